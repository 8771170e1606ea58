import { expect, test } from 'vitest';
import { matcherFor, patternFor } from '../../jit/switches.js';

const NAMES = [
  'Integer>>benchFib',
  'Integer>>*',
  'Integer>>\\\\',
  'Integer>>>>',
  'Integer>>|',
  'Integer class>>new',
  'SmallInteger>>+',
  'Array>>at:',
  'Array>>at:put:',
];

test.each([
  ['Integer>>benchFib', ['Integer>>benchFib']],
  [' Integer >> #benchFib ', ['Integer>>benchFib']],
  ['Integer>>bench', []],
  ['integer>>benchFib', []],
  ['Integer>>new', []],
  ['Integer  class>>#new', ['Integer class>>new']],
  ['* class>>*', ['Integer class>>new']],
  ['*>>new', ['Integer class>>new']],
  ['*Integer>>+', ['SmallInteger>>+']],
  ['Integer>>*', NAMES.slice(0, 5)],
  ['Integer>>\\*', ['Integer>>*']],
  ['Integer>>\\\\', ['Integer>>\\\\']],
  ['Integer>>#>>', ['Integer>>>>']],
  ['Integer>>|', ['Integer>>|']],
  ['A*y>>at:*', ['Array>>at:', 'Array>>at:put:']],
  ['Array>>at:*t:', ['Array>>at:put:']],
  ['Arra.>>at:', []],
  ['*', NAMES],
])('%s', (pattern, expected) => {
  expect(NAMES.filter(matcherFor(pattern))).toEqual(expected);
});

test.each(['', 'Integer', 'benchFib*', '>>x', 'Integer>>', 'Integer>>#', 'Integer>x', 'A B>>x', 'A>>at: put:'])(
  '"%s" is malformed',
  (pattern) => {
    expect(() => matcherFor(pattern)).toThrow(/is not a pattern like Class>>selector/);
  },
);

test('each name has a pattern of its own', () => {
  for (const name of NAMES) expect(NAMES.filter(matcherFor(patternFor(name)))).toEqual([name]);
});
