/** Switching while the image runs. Whether a frame is compiled is read from V8's stack, not from the JIT's own books. */
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { hotMethods } from '../../jit/inspect.js';
import { Vm } from '../../src/index.js';
import { hasImage } from '../support/corpus.js';
import { BUNDLED_IMAGE, openSession } from '../support/session.js';

const FILE_IN = readFileSync(new URL('../../images/DoradoJit.st', import.meta.url), 'utf8');

const THRESHOLD = 1000;

function isCompiledOnStack(selector: string): boolean {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 30;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  return new RegExp(`dorado:/+jit/\\d+/\\w+/${selector}`).test(stack);
}

/**
 * The loops below are switched off in iteration 3000 and on in 6000. A time slice may end in any iteration, and the
 * interpreter then finishes that one, so each phase is probed over many.
 */
const isProbed = (index: number) => (index + 50) % 3000 < 60;
const phasesOf = (indices: number[]) => [
  ...new Set(
    indices.filter((each) => each > 10).map((each) => (each < 3000 ? 'before' : each < 6000 ? 'off' : 'on again')),
  ),
];

/** The switches are thrown by sends that every iteration makes, so no unseen path takes the frame out of its code. */
const LOOP = `
!Object methodsFor: 'test'!
loopOf: method
  | sum |
  sum := 0.
  1 to: 9000 do: [:index |
    self at: index switch: method.
    self probe: index.
    sum := sum + index].
  ^ sum!
at: index switch: method
  index = 3000 ifTrue: [method jitDisable].
  index = 6000 ifTrue: [method jitEnable]!
probe: index
  ^ index printString! !
`;

describe.each(['bundled', 'cuis5', 'cuis3', 'scratch'] as const)('from Smalltalk in %s', (name) => {
  test.skipIf(name !== 'bundled' && !hasImage(name))('a method goes off and on in the middle of its loop', async () => {
    const session = await openSession(name, { jit: { threshold: THRESHOLD } });
    if (name !== 'bundled') await session.fileIn(FILE_IN, 'DoradoJit.st');
    await session.fileIn(LOOP, 'loop.st');
    const compiledAt: number[] = [];
    session.mirror.intercept('Object', /^probe:$/, (_vm, _receiver, index) => {
      if (isProbed(index as number) && isCompiledOnStack('loopOf:')) compiledAt.push(index as number);
      return null;
    });
    const method = '(Object compiledMethodAt: #loopOf:)';
    expect(await session.print(`${method} isJitted`)).toBe('false');
    expect(await session.print(`${method} jitSource`)).toBe('nil');
    expect(await session.print(`nil loopOf: ${method}`)).toBe('40504500');
    expect(phasesOf(compiledAt)).toEqual(['before', 'on again']);
    expect(await session.print(`${method} isJitted`)).toBe('true');
    expect(await session.print(`${method} jitSource`)).toMatch(/^'\/\/ Object>>loopOf:.*\n(\/\/.*\n)*function \(depth/);
    expect(await session.print(`${method} jitDisable isJitted`)).toBe('false');
    session.stop();
  });
});

describe('from the library', () => {
  async function load(jit = {}) {
    const errors: string[] = [];
    const vm = await Vm.load(readFileSync(BUNDLED_IMAGE), {
      jit: { threshold: THRESHOLD, ...jit },
      onErrorOutput: (text) => errors.push(text),
    });
    await vm.fileIn(`
      !Object methodsFor: 'test'!
      spin | count | count := 0. [self goesOn: count] whileTrue: [count := count + 1]. ^ count!
      goesOn: count <primitive: 'goesOn' module: 'Test'> ^ self primitiveFailed! !`);
    return { vm, errors };
  }

  test('a method goes off and on while a call waits for its loop', async () => {
    const { vm } = await load();
    let [count, goesOn] = [0, true];
    let tell: ((isCompiled: boolean) => void) | null = null;
    vm.definePrimitive('Test', 'goesOn', (_receiver, iteration) => {
      count = iteration as number;
      tell?.(isCompiledOnStack('spin'));
      tell = null;
      return goesOn;
    });
    const isCompiledAfter = async (iterations: number) => {
      for (const end = count + iterations; count < end;) await setImmediate();
      return new Promise((resolve) => (tell = resolve));
    };
    /** A slice may end anywhere, and the interpreter then takes the frame up until it is back at the top of the loop. */
    const becomesCompiled = async () => {
      for (let attempt = 0; attempt < 100; attempt++) if (await isCompiledAfter(5000)) return true;
      return false;
    };

    const answer = vm.evaluate('nil spin');
    expect(await becomesCompiled()).toBe(true);
    vm.jitDisable('Object>>#spin');
    expect([vm.isJitted('Object>>spin'), await isCompiledAfter(0), await isCompiledAfter(5000)]).toEqual([
      false,
      false,
      false,
    ]);
    vm.jitEnable('Object>>sp*');
    expect(await becomesCompiled()).toBe(true);
    expect(vm.jitSource('Object>>spin')).toContain('// Object>>spin from pc');
    goesOn = false;
    expect(await answer).toBe(count);
  });

  test('a primitive that throws the switch does not return into compiled code', async () => {
    const { vm } = await load();
    const compiledAt: number[] = [];
    vm.definePrimitive('Test', 'goesOn', (_receiver, count) => {
      if (isProbed(count as number) && isCompiledOnStack('spin')) compiledAt.push(count as number);
      if (count === 2999) vm.jitDisable('Object>>spin');
      if (count === 5999) vm.jitEnable('Object>>spin');
      return count !== 9000;
    });
    expect(await vm.evaluate('nil spin')).toBe(9000);
    expect(phasesOf(compiledAt)).toEqual(['before', 'on again']);
  });

  test('the latest switch wins, over the options too', async () => {
    const { vm, errors } = await load({ skip: ['Integer>>bench*'] });
    const compiles = async () => (await vm.evaluate('18 benchFib. (Integer >> #benchFib) isJitted')) as boolean;
    expect(await compiles()).toBe(false);
    vm.jitEnable('Integer>>*');
    expect(await compiles()).toBe(true);
    await vm.evaluate('(Integer >> #benchFib) jitDisable');
    expect(await compiles()).toBe(false);
    vm.jitEnable('Integer>>*');
    expect(await compiles()).toBe(true);
    expect(errors).toEqual([]);
  });

  test('a pattern holds for a method that comes later, after a warning', async () => {
    const { vm, errors } = await load();
    vm.jitDisable('Integer>>later');
    expect(errors).toEqual(['warning: no method matches Integer>>later\n']);
    await vm.evaluate("Integer compile: 'later ^ self + 1'. 1 to: 5000 do: [:each | each later]");
    expect([vm.isJitted('Integer>>later'), vm.isJitted('UndefinedObject>>DoIt')]).toEqual([false, true]);
    expect(() => vm.jitDisable('later')).toThrow(RangeError);
  });
});

test('a method that is switched off loses its blocks and its place in others', async () => {
  const session = await openSession();
  const { jit } = session;
  await session.fileIn(
    `!Integer methodsFor: 'test'!
    inner ^ self even ifTrue: [1] ifFalse: [2]!
    outer | sum | sum := 0. 1 to: self do: [:each | sum := sum + each inner]. ^ sum!
    withBlock ^ (1 to: self) inject: 0 into: [:sum :each | sum + each]! !`,
    'methods.st',
  );
  const warm = () => session.print('1 to: 300 do: [:each | 1000 outer. 100 withBlock]. 1000 outer');
  const builtIn = () => [...jit.units].flatMap(({ codes }) => [...codes].map(({ home }) => home.selectorSymbol));
  const uses = (selector: string) => builtIn().filter((each) => session.text.read(each) === selector).length;

  const source = () => session.print('(Integer >> #outer) jitSource');
  for (let round = 0; round < 100 && !(await source()).includes('inlines Integer>>inner'); round++) await warm();
  expect(await source()).toContain('inlines Integer>>inner');
  expect(uses('withBlock')).toBeGreaterThan(0);
  await session.evaluate('(Integer >> #inner) jitDisable. (Integer >> #withBlock) jitDisable');
  expect([uses('inner'), uses('withBlock')]).toEqual([0, 0]);
  expect(await warm()).toBe('1500');
  expect([uses('inner'), uses('withBlock')]).toEqual([0, 0]);
  expect(hotMethods(jit)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'Integer>>outer', tier: 'optimized', allowed: true }),
      expect.objectContaining({ name: 'Integer>>inner', tier: 'interpreted', allowed: false }),
    ]),
  );
});

test('the primitives fail for what is not a method', async () => {
  const session = await openSession();
  await session.evaluate("Object compile: 'off <primitive: ''primitiveDisable'' module: ''DoradoJit''> ^ #failed'");
  expect(await session.print("#(3 nil 'text') collect: [:each | each off]")).toBe('#(#failed #failed #failed)');
});
