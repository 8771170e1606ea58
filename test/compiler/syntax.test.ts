import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { librarySources } from '../../scripts/steps/image.js';
import { compileMethod, compileScript } from '../../src/compiler/compile.js';
import { readDefinitions } from '../../src/compiler/files.js';
import { scanNumber } from '../../src/compiler/numbers.js';
import { CompileError, LINE_BREAK } from '../../src/compiler/source.js';

const source = (text: string) => ({ text, name: 'a.st', line: 1 });

/** Reads and compiles a whole file, and answers the error if there is one. */
function errorIn(text: string): CompileError | undefined {
  try {
    for (const definition of readDefinitions(source(text))) {
      if (definition.kind === 'script') compileScript(definition.source);
      if (definition.kind === 'method') compileMethod(definition.source);
    }
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

describe('a syntax error', () => {
  test.each([
    ['3 + )', '1:5: expected an expression but found )', false],
    ['3 4', '1:3: expected a period or a message but found 4', false],
    ['(3 + 4', '1:7: expected ) before the end', true],
    ["1.\n'open", '2:1: this string never ends', true],
    ['1.\r\r"open', '3:1: this comment never ends', true],
    ['#(1 2', '1:6: expected ) before the end', true],
    ['#[256]', '1:3: expected a byte or ] but found 256', false],
    ['[:a | a := 1]', '1:7: cannot assign to the argument a', false],
    ['self := 1', '1:1: cannot assign to self', false],
    ['[| a a |]', '1:6: a is declared twice', false],
    ['^1. 2', '1:5: nothing can follow a return', false],
    ['3; foo', '1:2: a cascade must follow a message', false],
    ['2r102', '1:1: expected a digit in radix 2', false],
    ['1e999999999', '1:1: this exponent is too large', false],
    ["'😀' \u0000", '1:5: unexpected character U+0000', false],
    ['('.repeat(5000), '1:201: this is nested too deeply', false],
    ["1!\n!A methodsFor: 'x'!\nfoo\n\t^ ]! !", '4:4: expected an expression but found ]', false],
    ['Class { #name : #A }\nA >> foo [\n  | nil |\n]', '3:5: nil cannot be declared', false],
  ])('%#: in %.30j', (text, complaint, incomplete) => {
    const error = errorIn(text);
    expect([error?.message.split('\n')[0], error?.incomplete]).toEqual([`a.st:${complaint}`, incomplete]);
  });

  test('quotes its line, with a caret that tabs do not move', () => {
    expect(errorIn('1.\r\n\t2 + + 3.\r\n4')?.message.split('\n').slice(1)).toEqual(['\t2 + + 3.', '\t    ^']);
  });
});

describe('files', () => {
  test('chunks keep their categories, stamps and doubled bangs', () => {
    const text =
      "\uFEFF#!/usr/bin/env dorado\r!A class methodsFor: 'it''s' stamp: 'x 1/2/2003'!\rone ^'!!'!\rtwo ^$!!! !\r3!";
    const heading = { kind: 'method', className: 'A', classSide: true, category: "it's", stamp: 'x 1/2/2003' };
    expect(readDefinitions(source(text))).toMatchObject([
      { ...heading, source: { text: "one ^'!'", line: 3 } },
      { ...heading, source: { text: 'two ^$!', line: 4 } },
      { kind: 'script', source: { text: '3', line: 5 } },
    ]);
  });

  test('a bang in a string or a comment does not make a script into chunks', () => {
    const text = '| a | a := \'Hi!\'. "Yes!" a , $! asString';
    expect(readDefinitions(source(text))).toEqual([{ kind: 'script', source: source(text) }]);
  });

  test('a Tonel method ends at its own bracket', () => {
    const text = 'Extension { #name : #A }\nA >> + b [\n\t"]" ^ #(] $]) , \']\' , [$[] ]\nA class >> c [ ]';
    expect(readDefinitions(source(text))).toMatchObject([
      { source: { text: '+ b\n\t"]" ^ #(] $]) , \']\' , [$[]', line: 2 } },
      { classSide: true, source: { text: 'c', line: 4 } },
    ]);
  });
});

describe('fuzzed source', () => {
  const settings = { seed: 1980, numRuns: 1500 };

  function compilesOrPointsIntoIt(text: string) {
    const error = errorIn(text);
    if (error === undefined) return;
    const line = text.split(LINE_BREAK)[error.line - 1];
    expect(error.column).toBeLessThanOrEqual([...line].length + 1);
    expect(error.message).toMatch(/^a\.st:\d+:\d+: [^]+\n[ \t]*\^$/);
  }

  const token = fc.constantFrom(
    ...`a b A self super nil thisContext at: ifTrue: ifNil: to: by: do: whileTrue repeat := _ ^ . ; | || : ( ) [ ] { } #( #[ # #a
      $ ' " ! 1 -1 0 1.5 16r e s2 + - < > >> primitive: Class methodsFor: é 😀`.split(/\s+/),
    ...['\n', '\r', '[:a |', "'s'"],
  );

  test('of any tokens compiles, or is refused with a place in it', () => {
    const soup = fc.array(fc.tuple(token, fc.constantFrom('', ' ', ' ')), { maxLength: 14 });
    fc.assert(
      fc.property(soup, (pieces) => compilesOrPointsIntoIt(pieces.flat().join(''))),
      settings,
    );
  });

  test('of any characters does too', () => {
    fc.assert(fc.property(fc.string({ unit: 'binary' }), compilesOrPointsIntoIt), settings);
  });

  test('and so does a damaged file of the library', () => {
    const files = librarySources({ withTests: true }).filter(({ text }) => text.length < 2500);
    const damage = fc.tuple(fc.constantFrom(...files), fc.nat(2500), fc.nat(6), token);
    const damaged = damage.map(([{ text }, at, count, insert]) => {
      const start = at % text.length;
      return text.slice(0, start) + insert + text.slice(start + count);
    });
    fc.assert(fc.property(damaged, compilesOrPointsIntoIt), { ...settings, numRuns: 400 });
  });

  test('that spells a float is read as JavaScript reads it', () => {
    const spelling = fc.tuple(fc.nat(), fc.bigInt(0n, 10n ** 25n), fc.integer({ min: -340, max: 310 }));
    const property = fc.property(spelling, ([whole, fraction, exponent]) => {
      const text = `${whole}.${fraction}e${exponent}`;
      expect(scanNumber(text, 0)).toEqual({ literal: { kind: 'float', value: Number(text) }, end: text.length });
    });
    fc.assert(property, settings);
  });
});
