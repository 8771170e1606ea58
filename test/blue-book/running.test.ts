import { expect, test } from 'vitest';
import { traceLine } from '../../src/session/trace-lines.js';
import { trace } from '../../src/session/trace.js';
import { NIL, TinyImage, open, small } from './tiny-image.js';

/** `Result _ 3 twice: [:each | each + 1]. Result _ Result + (Result @ 2) y + 16383. self quit` */
function program(): Uint8Array {
  const image = new TinyImage();
  image.primitive('value:', 81, 1);
  image.primitive('@', 18, 1);
  image.primitive('quit', 113, 0);
  image.define('y', image.method(6, 1, [], [0, 0, 0]));
  image.define('+', image.method(7, 1, [small((1 << 8) | 1), NIL], [112, 124]));
  image.define('twice:', image.method(1, 1, [], [16, 16, 112, 202, 202, 124]));
  const literals = [image.global('Result', NIL), small(3), image.symbol('twice:'), small(16383), image.symbol('quit')];
  const block = [137, 118, 200, 164, 5, 104, 16, 118, 176, 125];
  return image.file(literals, [33, ...block, 226, 136, 119, 187, 207, 176, 35, 176, 130, 0xc0, 112, 212, 163, 254]);
}

test.each([{ enabled: false }, {}, { threshold: 0 }])('a program runs with the JIT options %o', (jit) => {
  const { vm, global } = open(program(), {}, jit);
  expect(vm.run(Infinity)).toEqual({ state: 'quit', status: 0 });
  expect(global('Result')).toBe(7);
});

function traced(kind: 'sends' | 'bytecodes'): string[] {
  const { vm } = open(program(), {}, { enabled: false });
  const lines = [];
  trace(vm, 'everything', (event) => lines.push(traceLine(event, kind)));
  vm.run(Infinity);
  return lines.filter((line) => line !== undefined).map((line) => line.trimStart());
}

test('a trace of sends tells methods, blocks and primitives apart', () => {
  expect(traced('sends')).toEqual([
    '6  3 twice: a BlockContext  (Object>>twice:)',
    '10    a BlockContext value: 3  (Object>>value:)',
    '15      ^ 4  (block)',
    '16    a BlockContext value: 4  (Object>>value:)',
    '21      ^ 5  (block)',
    '22    ^ 5',
    '25  5 @ 2  (Object>>@)',
    '25    ^ a Point  (primitive 18)',
    '26  a Point y  (Object>>y)',
    '26    ^ 2',
    '29  7 + 16383  (Object>>+)',
    '29    primitive 1 fails',
    '31    ^ 7',
    '34  nil quit  (Object>>quit)',
  ]);
});

test('a trace of bytecodes has the pc, the bytes and the meaning of each', () => {
  expect(traced('bytecodes').slice(0, 8)).toEqual([
    '1  13 <33> push 3',
    '2  14 <137> push thisContext',
    '3  15 <118> push 1',
    '4  16 <200> send #blockCopy:',
    '5  17 <164 5> jump to 24',
    '6  24 <226> send #twice:',
    '6  3 twice: a BlockContext  (Object>>twice:)',
    '7    3 <16> push temporary 0',
  ]);
});
