/** Clocks and facts about the platform, on a host whose time the test sets. */
import { expect, test } from 'vitest';
import { naturalOf } from '../../src/memory/integers.js';
import { Special } from '../../src/memory/special-objects.js';
import { FAILS, machineOn } from './machine.js';

const START = Date.UTC(2001, 0, 1);
/** A hundred years, of which 25 were leap years. */
const SECONDS_SINCE_1901 = (100 * 365 + 25) * 86400;
const OFFSET = -3 * 3600;

function machine(formatNumber?: number) {
  const clock = { time: START };
  const system = {
    imagePath: '/images/café.image',
    workingDirectory: '/home',
    arguments: ['-s', 'né'],
    operatingSystem: 'linux',
    processor: 'x86_64',
    locale: 'pt-BR',
    environment: { NAME: 'value' },
    utcOffset: () => OFFSET,
  };
  return { ...machineOn({ now: () => clock.time, system }, formatNumber), clock };
}

test.each([6504, 6521, 68021])('clocks count from 1901, in UTC or locally, in format %i', (formatNumber) => {
  const { ask } = machine(formatNumber);
  expect(ask(137)).toBe(SECONDS_SINCE_1901 + OFFSET);
  expect([ask(240), ask(241)]).toEqual([SECONDS_SINCE_1901 * 1e6, (SECONDS_SINCE_1901 + OFFSET) * 1e6]);
  expect(ask('.primitiveUtcWithOffset')).toEqual([START * 1000, OFFSET]);
});

test('the millisecond clock starts from zero and wraps within the small integers', () => {
  const { ask, clock } = machine(6502);
  expect(ask(135)).toBe(0);
  clock.time += 2 ** 29 - 0.5;
  expect(ask(135)).toBe(2 ** 29 - 1);
  clock.time += 7;
  expect(ask(135)).toBe(6);
});

test('the timer is set by either clock, and stopped by nil', () => {
  const { ask, vm, memory, specials, semaphore, clock } = machine();
  const timer = semaphore();
  ask(135);
  clock.time += 100;
  expect([ask(136, timer, 250), vm.wakeAt, specials[Special.TimerSemaphore]]).toEqual(['self', START + 250, timer]);
  ask(242, timer, naturalOf(memory, (SECONDS_SINCE_1901 + 2) * 1e6));
  expect(vm.wakeAt).toBeCloseTo(START + 2000, 1);
  expect([ask(136, 'no semaphore', 1), ask(136, timer, null), ask(242, timer, -1)]).toEqual([FAILS, FAILS, FAILS]);
  expect([ask(136, null, 0), vm.wakeAt, specials[Special.TimerSemaphore]]).toEqual(['self', Infinity, null]);
});

test('an image learns its path, its arguments and its platform', () => {
  const { ask } = machine();
  expect([1, 2, 3, 4].map((index) => ask(149, index))).toEqual(['/images/café.image', '-s', 'né', null]);
  expect([1001, 1002, 9999, null].map((index) => ask(149, index))).toEqual(['unix', 'linux', FAILS, FAILS]);
  expect([ask(142), ask(121, 'other.image'), ask(121)]).toEqual(['/images/', 'self', '/home/other.image']);
  expect(['NAME', 'toString'].map((name) => ask('.primitiveGetenv', name))).toEqual(['value', null]);
});

test('an image learns its locale', () => {
  const { ask } = machine();
  const facts = ['Language', 'Country', 'DecimalSymbol', 'TimezoneOffset'];
  expect(facts.map((name) => ask(`LocalePlugin.primitive${name}`))).toEqual(['pt', 'BR', ',', -180]);
});
