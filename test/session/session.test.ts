import { expect, test } from 'vitest';
import { QuitError } from '../../src/session/errors.js';
import { openSession } from '../support/session.js';

test.each([
  ['error', 'self halt'],
  ['error', '[1/0] fork. Semaphore new wait'],
  ['syntax', '3 +'],
  ['terminated', 'Processor activeProcess terminate'],
  ['deadlock', 'Smalltalk at: #Gate put: Semaphore new. Gate wait'],
  ['deadlock', 'Processor activeProcess suspend'],
])('a failure of kind %s leaves the image usable: %s', async (kind, source) => {
  const session = await openSession();
  await expect(session.evaluate(source)).rejects.toMatchObject({ kind });
  expect(await session.evaluate('3 + 4')).toBe(7);
});

test.each([
  '[1 to: 100 do: [:each | (Delay forMilliseconds: 1) wait]. gate signal] fork',
  '[gate signal] forkAt: Processor userBackgroundPriority',
])('a wait that can end is no deadlock: %s', async (signaller) => {
  const session = await openSession();
  expect(await session.evaluate(`gate := Semaphore new. ${signaller}. gate wait. 1`)).toBe(1);
});

test('a deadlock is found while timers keep other processes going', async () => {
  const session = await openSession();
  await session.evaluate('[[(Delay forMilliseconds: 5) wait] repeat] fork');
  await expect(session.evaluate('Semaphore new wait')).rejects.toMatchObject({ kind: 'deadlock' });
});

test('a time limit tells where the code was, and runs its ensure: blocks', async () => {
  const session = await openSession();
  const { host } = session.machine;
  const { now } = host;
  const year = 365 * 24 * 3600 * 1000;
  host.now = () => now() + (session.written.output === '' ? 0 : year);
  await session.evaluate("Object compile: 'spin Transcript show: 1 printString. [true] whileTrue'");
  const failure = await session.evaluate('[nil spin] ensure: [x := 5]', { timeout: year / 2 }).catch((error) => error);
  expect(failure.kind).toBe('timeout');
  expect(failure.smalltalkStack).toContain('UndefinedObject(Object)>>spin');
  expect(await session.evaluate('x')).toBe(5);
});

test('an ensure: block that never ends does not hold up the error', async () => {
  const session = await openSession();
  await expect(session.evaluate("[self error: 'first'] ensure: [[true] whileTrue]")).rejects.toThrow('first');
  expect(await session.evaluate('1')).toBe(1);
});

test('the middle of a deep stack is left out', async () => {
  const session = await openSession();
  await session.evaluate("Integer compile: 'dive ^ self = 0 ifTrue: [self zork] ifFalse: [(self - 1) dive]'");
  const { smalltalkStack } = await session.evaluate('1000 dive').catch((error) => error);
  expect(smalltalkStack).toHaveLength(41);
  expect(smalltalkStack[30]).toBe('... 963 more');
});

test('calls take their turns, and an interrupt ends only the current one', async () => {
  const session = await openSession();
  session.interrupt();
  expect(await session.evaluate('x := 1')).toBe(1);
  const calls = ['[true] whileTrue', 'x := x + 1', 'x * 10'].map((source) => session.evaluate(source));
  session.interrupt();
  expect(await Promise.allSettled(calls)).toMatchObject([
    { reason: { kind: 'interrupted' } },
    { value: 2 },
    { value: 20 },
  ]);
});

test('once the image has quit, every call says so', async () => {
  const session = await openSession();
  const running = session.run();
  await expect(session.evaluate('Smalltalk exit: 4')).rejects.toEqual(new QuitError(4));
  expect(await running).toBe(4);
  await expect(session.evaluate('1')).rejects.toMatchObject({ status: 4 });
});
