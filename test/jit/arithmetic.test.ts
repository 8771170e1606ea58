import { describe, expect, test } from 'vitest';
import { bigintOf } from '../../src/memory/integers.js';
import { nameOfClass } from '../../src/runtime/names.js';
import { hasImage } from '../support/corpus.js';
import { openSession } from '../support/session.js';

const OPERATORS = '+ - * / < = \\\\ // bitShift: bitAnd: bitOr: bitXor: quo:'.split(' ');
const EDGES = [0, 1, 7, 2n ** 30n - 1n, 2n ** 30n, 2n ** 31n, 2n ** 53n - 1n];
const INTEGERS = EDGES.flatMap((edge) => (edge === 0 ? ['0'] : [`${edge}`, `-${edge}`]));
const CONSTANTS = ['8', '7', '-3', '-40', '4294967295'];

/** What each site is shown before it is compiled. */
const DIETS = {
  narrow: ['6', '3'],
  wide: ['6000000000', '3'],
  float: ['6.5', '3.5'],
  mixed: ['6', '3.5'],
};

/** Heats a block on one pair of operands, then answers what it makes of all pairs. */
function script(operator: string, [left, right]: string[], constant?: string) {
  const all = `#(${INTEGERS.join(' ')} ${operator.startsWith('bit') ? '' : '-0.0 2.5'})`;
  const rights =
    constant !== undefined ? '#(1)' : operator === 'bitShift:' ? '#(0 1 -1 22 30 31 32 -31 -32 -70 62)' : all;
  return `| f try out |
    f := [:a :b | a ${operator} ${constant ?? 'b'}].
    try := [:a :b | [f value: a value: b] on: Error do: [:e | nil]].
    1 to: 30 do: [:i | try value: ${left} value: ${right}].
    out := WriteStream on: (Array new: 1000).
    ${all} do: [:a | ${rights} do: [:b | out nextPut: (try value: a value: b)]].
    out contents`;
}

async function answersOf(session, source: string) {
  const plain = (value) => {
    if (typeof value !== 'object' || value === null) return value;
    return [nameOfClass(value.shape.classObject), bigintOf(session.machine.memory, value) ?? value.value];
  };
  return (await session.evaluate(source)).slots.map(plain);
}

describe.each(['bundled', 'cuis5-32'] as const)('in %s, compiled arithmetic agrees with the interpreter', (image) => {
  test.skipIf(image !== 'bundled' && !hasImage(image))('at the edges, whatever the profile', async () => {
    const interpreter = await openSession(image, { jit: { enabled: false } });
    const jit = await openSession(image, { jit: { threshold: 20, only: ['*>>DoIt*'] } });
    // Cuis is slow to compile each script, and differs only in the range of SmallIntegers.
    for (const operator of image === 'bundled' ? OPERATORS : ['+', '-', '*', '/', '//', 'bitShift:', 'quo:']) {
      const isForIntegers = operator.startsWith('bit');
      const diets = Object.values(DIETS).slice(0, image !== 'bundled' ? 1 : isForIntegers ? 2 : 4);
      const scripts = diets.map((diet) => script(operator, diet));
      if (isForIntegers || operator === '//' || operator === '\\\\') {
        const constants = CONSTANTS.filter((each) => operator !== 'bitShift:' || each.length < 4);
        for (const constant of constants)
          scripts.push(...diets.slice(0, 2).map((diet) => script(operator, diet, constant)));
      }
      for (const each of scripts) expect(await answersOf(jit, each), each).toEqual(await answersOf(interpreter, each));
    }
    expect(jit.jit.statistics.compiled).toBeGreaterThan(30);
  });
});
