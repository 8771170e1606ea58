import { expect, test } from 'vitest';
import { probe } from './support.js';

test('a literal block given to a small method is never made', async () => {
  const vm = await probe(['sum: items | sum | sum := 0. items do: [:each | sum := sum + each]. ^sum']);
  await vm.heat('p sum: #(1 2 3)');
  expect(vm.unit('Probe>>sum:').source).not.toMatch(/newClosure|newContext|new StObject/);
  expect(await vm.print('p sum: #(1 2 3)')).toBe('6');
});

test('an exit amid inlined frames makes the closure and its variables as they stand', async () => {
  const vm = await probe(['sum: items | sum | sum := 0. items do: [:each | sum := sum + each]. ^sum']);
  await vm.heat('p sum: #(1 2 3)');
  expect(await vm.print('p sum: #(1 2 0.5 4)')).toBe('7.5');
  expect(vm.log).toContainEqual(expect.stringMatching(/^exit from Probe>>sum:: .* of \[\] in Probe>>sum:$/));
});

test('inlined frames show as contexts, with their temporaries', async () => {
  const vm = await probe([
    'outer: x | half | half := x / 2.0. ^(self inner: x) + 0',
    'inner: x ^#(1) detect: [:each | (self look: x) > 0] ifNone: [0]',
    `look: x | context | x > 0 ifTrue: [^1].
       a := OrderedCollection new. context := thisContext.
       [a add: context selector. context selector == #outer:] whileFalse: [context := context sender].
       b := context tempAt: 2. ^1`,
    'seen ^{a first. a at: 2. a at: a size - 1. a last. b}',
  ]);
  await vm.heat('p outer: 3');
  expect(vm.unit('Probe>>outer:').codes.size).toBeGreaterThan(3);
  expect(await vm.print('p outer: -3; seen')).toMatch(/#look: #inner: #inner: #outer: -1.5/);
});

test('a return from an inlined block leaves its home, and no further', async () => {
  const vm = await probe([
    'find: x #(1 2 3) do: [:each | each = x ifTrue: [^each * 10]]. ^0',
    'both: x ^(self find: x) + (self find: 3)',
  ]);
  await vm.heat('p both: i \\\\ 5');
  expect(vm.unit('Probe>>both:').source).not.toMatch(/startReturn/);
  expect(await vm.print('(0 to: 4) inject: 0 into: [:sum :x | sum * 100 + (p both: x)]')).toBe('3040506030');
});

test('a handler that was inlined is found', async () => {
  const vm = await probe(['divide: x ^[12 // x] on: ZeroDivide do: [:error | error return: -1]']);
  await vm.heat('p divide: 4');
  expect(vm.unit('Probe>>divide:').source).not.toMatch(/newClosure/);
  expect(await vm.print('(p divide: 0) @ (p divide: 6)')).toMatch(/^\(?-1@2\)?$/);
});

test('a block that escapes on a path first taken in compiled code shares its variables', async () => {
  const vm = await probe([
    'count: keep | n step | n := 0. step := [n := n + 1]. step value. keep ifTrue: [a := step]. step value. ^n',
    'again ^a value',
  ]);
  await vm.heat('p count: false');
  expect(await vm.print('(p count: true) * 10 + p again')).toBe('23');
});

test('floats in a loop are not boxed, though a temporary starts as nil', async () => {
  const vm = await probe(['run: n | sum t | sum := 0.0. 1 to: n do: [:i | t := i * 0.5. sum := sum + t]. ^sum']);
  await vm.heat('p run: 10', 20000);
  const loop = /( +)for \(; ; \) \{\n([^]*?)\n\1\}/.exec(vm.unit('Probe>>run:').source);
  expect(loop[2]).not.toMatch(/box\(/);
  expect(await vm.print('p run: 100')).toBe('2525.0');
});

test('a float that has an identity keeps it', async () => {
  const vm = await probe(['same: x | y z | y := x * x. z := y. a := y. ^a == z']);
  await vm.heat('p same: 1.5');
  expect(await vm.print('p same: 1.0e100')).toBe('true');
});

test('variables that trade places in a loop do so all at once', async () => {
  const vm = await probe([
    'turn: n | x y z t | x := 1. y := 2. z := 3. 1 to: n do: [:i | t := x. x := y. y := z. z := t]. ^x * 100 + (y * 10) + z',
  ]);
  await vm.heat('p turn: 3', 100);
  expect(await vm.print('p turn: 4')).toBe('231');
});
