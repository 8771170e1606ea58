/** Xerox published the first steps of its image, so that implementors could check theirs. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Op } from '../../src/bytecode/instruction.js';
import { textOf } from '../../src/memory/text.js';
import { firstPc } from '../../src/runtime/linker.js';
import { nameOfClass } from '../../src/runtime/names.js';
import { Mirror } from '../../src/session/mirror.js';
import { trace, type TraceEvent } from '../../src/session/trace.js';
import { IMAGES, hasImage } from '../support/corpus.js';
import { open } from './tiny-image.js';

/** Xerox's interpreter does these without a lookup, and lists them only when that fails. It never lists sends to super. */
const SHORT_CUTS = ['@', 'value', 'value:'];

function published(name: string): string[] {
  const lines = readFileSync(join(dirname(IMAGES.st80), name), 'latin1')
    .split('\n')
    .slice(1);
  return lines.map((line) => line.trim().replace(/^(Bytecode <\d+>).*/, '$1')).filter((line) => line !== '');
}

/** Our first steps in Xerox's words. `listed` has the cycles at which they list a send. */
function ours(withBytecodes: boolean, listed: Set<number>, lastCycle: number): string[] {
  const { vm, memory } = open(readFileSync(IMAGES.st80), {}, { enabled: false });
  // Primitive 18 is optional, and Xerox's refuses the largest coordinates. The image's own code then makes the point.
  const makePoint = new Mirror(vm).lookUp(0, '@')!.method;
  vm.methods.intercept(makePoint, (_vm, x, y) => (Math.max(x, y) < 16383 ? memory.newPoint(x, y) : undefined));
  const describeValue = (value) => {
    if (value === null || value === false || typeof value === 'number') return String(value ?? 'nil');
    const name = nameOfClass(memory.classOf(value));
    return `a${name.endsWith(' class') ? 'Metaclass' : name}`;
  };
  const primitiveLine = (method) => {
    const { primitive } = memory.dialect.methodHeader(method);
    return primitive < 256 ? `Primitive #${primitive}` : undefined;
  };
  const lineOf = (event: TraceEvent): string | undefined => {
    const { step, cycle } = event;
    const selector = textOf(step.value)!;
    const isHidden = SHORT_CUTS.includes(selector) && !listed.has(cycle);
    switch (event.type) {
      case 'bytecode':
        return withBytecodes ? `Bytecode <${step.code.method.bytes[step.pc - firstPc(step.code)]}>` : undefined;
      case 'send':
        if (isHidden || step.op === Op.SendSuper) return undefined;
        return [`[cycle=${cycle}] `, describeValue(event.receiver), selector, ...event.args.map(describeValue)].join(
          ' ',
        );
      case 'primitive':
      case 'failure':
        return isHidden ? undefined : primitiveLine(event.target.method);
      case 'return':
        return `^ (${step.op === Op.Return && step.code.outer ? 'block' : 'method'}) of ${describeValue(event.value)}`;
    }
  };
  const lines = [];
  trace(vm, 'everything', (event) => {
    if (event.cycle > lastCycle) vm.pause();
    else lines.push(lineOf(event));
  });
  while (vm.run(Infinity).state !== 'paused');
  return lines.filter((line) => line !== undefined);
}

const cyclesIn = (lines: string[]) =>
  new Set(lines.flatMap((line) => line.match(/(?<=^\[cycle=)\d+/) ?? []).map(Number));

describe.skipIf(!hasImage('st80'))("Xerox's traces", () => {
  test('the first 499 bytecodes, with their sends, primitives and returns, are those of trace2', () => {
    const expected = published('trace2');
    expect(expected.filter((line) => line.startsWith('Bytecode'))).toHaveLength(499);
    expect(ours(true, cyclesIn(expected), 499)).toEqual(expected);
  });

  test('the sends, primitives and returns of the first 1979 are those of trace3', () => {
    const expected = published('trace3');
    expect(expected.length).toBeGreaterThan(600);
    expect(ours(false, cyclesIn(expected), 1979)).toEqual(expected);
  });
});
