/** Whatever bytes a method holds, running it ends in an answer, a Smalltalk error or a VmError. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { VmError } from '../../src/memory/errors.js';
import type { StObject } from '../../src/memory/object.js';
import { SmalltalkError } from '../../src/session/errors.js';
import { dorado } from '../support/cli.js';
import { openSession } from '../support/session.js';

/** DORADO_FUZZ=3000 makes a long run. */
const RUNS = Number(process.env.DORADO_FUZZ ?? 15);
const SEED = Number(process.env.DORADO_SEED ?? 1);
/** Damage often makes an endless loop. It does not matter whether this also cuts short one that would have ended. */
const LIMITS = { timeout: 100 };

const VICTIM = `victim: n | sum block |
  sum := x + 0.5. block := [:each | each > 9 ifTrue: [^sum]. sum := sum + each].
  1 to: n do: [:i | (Array with: i with: y) do: block].
  ^{sum. super hash = 0. thisContext == nil. [:a | [a + n]] value: 1}`;

describe.each([
  ['interpreted', { enabled: false }],
  ['compiled', { threshold: 0 }],
])('%s', (_, jit) => {
  async function withVictim() {
    const session = await openSession('bundled', { jit, memoryLimit: 64 * 2 ** 20 });
    const method = await session.evaluate(`Point compile: '${VICTIM}'. Point compiledMethodAt: #victim:`);
    return { session, method: method as StObject, original: (method as StObject).bytes.slice() };
  }

  test('randomly damaged bytecodes do no worse', async () => {
    let subject = await withVictim();
    const change = fc.tuple(fc.nat(subject.original.length - 1), fc.nat(255));
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
      const { session, method, original } = subject;
      method.bytes.set(original);
      for (const [index, byte] of changes) method.bytes[index] = byte;
      session.machine.methods.changed(method);
      try {
        await session.send(session.machine.memory.newPoint(1, 2), 'victim:', [3], LIMITS);
      } catch (error) {
        if (error instanceof SmalltalkError) return;
        subject = await withVictim();
        if (!(error instanceof VmError)) throw error;
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, includeErrorInReport: true });
  });
});

test.each([
  ['a bytecode that does not exist', 254],
  ['a pop from an empty stack', 216],
  ['a literal that does not exist', 63],
  ['a temporary that does not exist', 70],
  ['a jump past the end', 183],
])('%s ends the command in a line that names the method', async (_, byte) => {
  const script = `| method | Point compile: 'broken ^x + y'. method := Point compiledMethodAt: #broken.
    method at: method initialPC put: ${byte}. (1 @ 2) broken`;
  const { status, stderr } = await dorado(['eval', script]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*malformed bytecode at pc \d+ of Point>>broken\n/)]);
  expect(stderr).not.toMatch(/\.c?js:\d/);
});
