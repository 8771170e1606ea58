import { expect, test } from 'vitest';
import { probe } from './support.js';

test('a method is compiled once it is hot, and thoroughly once it is very hot', async () => {
  const vm = await probe(['twice: x ^(self once: x) + (self once: x)', 'once: x ^x perform: #negated']);
  await vm.heat('p twice: 1', 20);
  expect(vm.unit('Probe>>twice:')).toBeUndefined();
  await vm.heat('p twice: 1', 1);
  expect(vm.unit('Probe>>twice:').request.effort.isThorough).toBe(false);
  await vm.heat('p twice: 1');
  expect(vm.unit('Probe>>twice:').request.effort.isThorough).toBe(true);
});

test('a long loop moves into compiled code', async () => {
  const vm = await probe(['loop | sum | sum := 0. 1 to: 5000 do: [:i | sum := sum + i]. ^sum']);
  expect(await vm.print('p loop')).toBe('12502500');
  expect(vm.log).toContainEqual(expect.stringMatching(/^compiled Probe>>loop from pc \d+/));
});

test('code that keeps taking an exit is compiled again without it', async () => {
  const vm = await probe(['sign: x ^x < 0 ifTrue: [-1] ifFalse: [1]', 'safe: i ^#(1 2) at: i']);
  await vm.heat('p sign: 1; safe: 1', 50);
  await vm.heat('p sign: -1. [p safe: 3] on: Error do: [:e | nil]', 400);
  const exits = () => vm.log.filter((line) => line.startsWith('exit from Probe')).length;
  const before = exits();
  await vm.heat('p sign: -1. [p safe: 3] on: Error do: [:e | nil]', 100);
  expect(before).toBeGreaterThan(0);
  expect(exits()).toBe(before);
});

test('redefining an inlined method reaches the frame that is running', async () => {
  const vm = await probe([
    'step: i ^1',
    'run | sum | sum := 0. 1 to: 400000 do: [:i | sum := sum + (self step: i). self at: i]. ^sum',
    "at: i i \\\\ 100000 = 0 ifTrue: [self class compile: 'step: i ^', (i // 100000 + 1) printString]",
  ]);
  expect(await vm.print('p run')).toBe('1000000');
  expect(vm.log).toContainEqual(expect.stringMatching(/^invalidated Probe>>run from pc/));
});

test('a flush that changes nothing costs no compilation', async () => {
  const vm = await probe(['ask ^self answer', 'answer ^42', 'flush <primitive: 89> ^self error']);
  await vm.heat('p ask', 50);
  const unit = vm.unit('Probe>>ask');
  await vm.heat('p flush; ask', 3);
  expect(vm.unit('Probe>>ask')).toBe(unit);
  expect(unit.isRetired).toBe(false);
});

test('a compiled store is refused once its receiver is read-only', async () => {
  const vm = await probe([
    'set: x a := x',
    'a ^a',
    'lock: flag <primitive: 164> ^self error',
    'attemptToAssign: value withIndex: index ^nil',
  ]);
  await vm.heat('p set: 1');
  expect(await vm.print('p lock: true; set: 2; a')).toBe('1');
  expect(await vm.print('p lock: false; set: 3; a')).toBe('3');
});

test('making, evaluating and returning through a block write out no frame', async () => {
  const vm = await probe([
    'find: x self each: [:e | e = x ifTrue: [^e]]. ^0',
    'each: block a := block. block value: 1; value: 2',
  ]);
  await vm.heat('p find: 2', 100);
  const before = vm.jit.statistics.contextsMade;
  await vm.heat('p find: 2', 20000);
  expect(vm.jit.statistics.contextsMade - before).toBeLessThan(10000);
});

test('names from the image stay text in generated code', async () => {
  const selector = '"*/\n}); throw 1; //\\`${x}';
  const vm = await probe(['odd ^self perform: a', 'key: s a := s', 'model ^self printString size']);
  await vm.evaluate(
    `p key: (s := '${selector}' asSymbol). Probe addSelector: s withMethod: (Probe compiledMethodAt: #model) copy`,
  );
  await vm.heat('p odd', 50);
  expect(vm.unit(`Probe>>${selector}`).source).not.toContain('throw');
  expect(await vm.print('p odd')).toBe('7');
});
