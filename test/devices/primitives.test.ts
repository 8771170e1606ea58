import { describe, expect, test } from 'vitest';
import { Special } from '../../src/memory/special-objects.js';
import { Input } from '../../src/primitives/devices/input.js';
import { Screen } from '../../src/primitives/devices/screen.js';
import { Button, Key, Modifier } from '../../src/runtime/host/devices.js';
import { drawingMachine, wordsIn } from '../graphics/machine.js';
import { FAILS } from '../platform/machine.js';

const BEFORE_CLOSURES = 6502;

function desk(formatNumber?: number, globals?: string[]) {
  const seen = { time: 0, parts: [], cursors: [], sounds: [], clipboard: '' };
  const host = {
    now: () => seen.time,
    display: {
      size: () => ({ width: 640, height: 480 }),
      show: ({ left, top, width, height }) => seen.parts.push([left, top, width, height]),
      setCursor: (cursor) => seen.cursors.push(cursor),
    },
    clipboard: { read: () => seen.clipboard, write: (text) => (seen.clipboard = text) },
    sound: { play: (samples, rate) => seen.sounds.push([[...samples], rate]), beep() {} },
  };
  const machine = drawingMachine(host, formatNumber, globals);
  const { vm, specials, array } = machine;
  const semaphore = machine.semaphore();
  specials[Special.ExternalObjects] = array(semaphore);
  const input = vm.state(Input);
  return {
    ...machine,
    seen,
    signals: () => semaphore.f2,
    post: (event) => input.post({ modifiers: 0, ...event }),
    pass(milliseconds) {
      seen.time += milliseconds;
      for (const watcher of vm.watchers) watcher(seen.time);
    },
  };
}

describe('the display', () => {
  function displayed() {
    const machine = desk();
    const display = machine.form(8, 8, 32);
    machine.send(display, 102);
    machine.vm.state(Screen).flush();
    const fill = (destX, destY) =>
      machine.send(machine.bitBlt({ destForm: display, destX, destY, width: 2, height: 1 }), 96);
    return { ...machine, fill };
  }

  test('is shown whole at first, and then one rectangle a frame', () => {
    const { seen, fill, pass } = displayed();
    fill(1, 2);
    fill(7, 4);
    pass(1);
    expect(seen.parts).toEqual([[0, 0, 8, 8]]);
    pass(20);
    pass(20);
    expect(seen.parts.slice(1)).toEqual([[1, 2, 7, 3]]);
  });

  test('shows only what a deferring image names, and before that image draws again', () => {
    const { seen, fill, pass, call } = displayed();
    call(126, true);
    fill(0, 0);
    pass(20);
    expect(seen.parts).toHaveLength(1);
    call(127, -5, 3, 6, 1000);
    fill(0, 0);
    expect(seen.parts.slice(1)).toEqual([[0, 6, 3, 2]]);
  });

  test("has the host's size and Squeak's depths", () => {
    const { call } = desk();
    expect([call(106).f0, call(106).f1]).toEqual([640, 480]);
    expect([1, -16, 24, null].map((depth) => call(91, depth))).toEqual([true, true, false, FAILS]);
  });

  test('a cursor is black, white where only its mask is set, and clear elsewhere', () => {
    const { seen, send, form, memory } = desk();
    const shape = form(3, 1, 1, [0x80000000], memory.newPoint(-2, -9));
    send(shape, 101, form(3, 1, 1, [0xc0000000]));
    const [{ pixels, hotX, hotY }] = seen.cursors;
    expect([...pixels.slice(0, 8), pixels[11], hotX, hotY]).toEqual([0, 0, 0, 255, 255, 255, 255, 255, 0, 2, 0]);
    expect(send(form(3, 1, 8), 101)).toBe(FAILS);
  });
});

describe('input', () => {
  test('events come in order, each with a signal', () => {
    const { call, post, array, signals } = desk();
    const next = () => {
      const buffer = array(...Array(8).fill(null));
      call(94, buffer);
      return [buffer.slots[0], ...buffer.slots.slice(2, 6)];
    };
    call(93, 1);
    post({ type: 'mouse', x: 5, y: 6, buttons: Button.Red, modifiers: Modifier.Shift });
    post({ type: 'character', code: 0xe9 });
    post({ type: 'wheel', direction: 'down' });
    expect([next(), next(), next(), next()]).toEqual([
      [1, 5, 6, 4, 1],
      [2, 142, 0, 0, 0xe9],
      [2, Key.Down, 0, Modifier.Control, Key.Down],
      [0, 0, 0, 0, 0],
    ]);
    expect([signals(), call(108), call(94, array(1))]).toEqual([3, null, FAILS]);
  });

  test('a click between two polls is seen, where it happened', () => {
    const { call, post, pass } = desk();
    post({ type: 'mouse', x: 5, y: 6, buttons: Button.Yellow });
    post({ type: 'mouse', x: 50, y: 60, buttons: 0 });
    const polls = Array.from({ length: 12 }, () => (pass(20), `${call(90).f0} ${call(107)}`));
    expect([polls[0], polls.at(-1)]).toEqual(['5 2', '50 0']);
  });

  test('the modifiers of a key are down while the image looks at it', () => {
    const { call, post } = desk();
    post({ type: 'character', code: 112, modifiers: Modifier.Command });
    post({ type: 'up', code: 112 });
    post({ type: 'character', code: 97 });
    expect([109, 107, 108, 107].map((index) => call(index))).toEqual([0x870, 64, 0x870, 64]);
    expect([109, 107, 108, 108, 107].map((index) => call(index))).toEqual([97, 0, 97, null, 0]);
  });

  test('the interrupt key signals instead of typing', () => {
    const { call, post, specials, semaphore } = desk();
    const interrupts = (specials[Special.InterruptSemaphore] = semaphore());
    call(133, (Modifier.Control << 8) | 99);
    post({ type: 'character', code: 99, modifiers: Modifier.Control });
    expect([interrupts.f2, call(108)]).toEqual([1, null]);
  });
});

describe('the clipboard', () => {
  test.each([
    ['UTF-8 with closures', undefined, [], [0xc3, 0xa9, 10]],
    ['Mac Roman and returns before them', BEFORE_CLOSURES, [], [142, 13]],
    ['UTF-8 for an early image that knows it', BEFORE_CLOSURES, ['UTF8'], [0xc3, 0xa9, 13]],
  ])('holds %s', (_name, formatNumber, globals, bytes) => {
    const { seen, call } = desk(formatNumber, globals);
    seen.clipboard = 'é\n';
    const string = call(141);
    seen.clipboard = '';
    call(141, string);
    expect([[...string.bytes], seen.clipboard]).toEqual([bytes, 'é\n']);
  });
});

describe("the host's fonts", () => {
  const type = {
    measure: (text, { size }) => ({ width: [...text].length * 1.4, height: size }),
    draw: () => Uint8ClampedArray.of(0, 51, 255),
  };

  test('measure UTF-8, whole and by character', () => {
    const { call, bitmap } = drawingMachine({ now: () => 0, type });
    const edges = bitmap([9, 9, 9, 9]);
    call('UnicodePlugin.primitiveSetFont', 'Serif', 20, false, false, true);
    const { f0, f1 } = call('UnicodePlugin.primitiveMeasureString', 'Да');
    const count = call('UnicodePlugin.primitiveGetXRanges', 'Да', edges);
    expect([f0, f1, count, wordsIn(edges)]).toEqual([3, 20, 2, [0, 1, 1, 3]]);
  });

  test.each([
    [true, false, [0xff0000ff, 0xff3300cc, 0xffff0000]],
    [false, true, [0, 0, 0xffff0000]],
  ])('draw in ink on paper (smooth: %s, transparent: %s)', (smooth, transparent, pixels) => {
    const { call, bitmap } = drawingMachine({ now: () => 0, type });
    const bits = bitmap([9, 9, 9]);
    call('UnicodePlugin.primitiveSetFont', 'Serif', 1, false, false, smooth);
    call('UnicodePlugin.primitiveSetColors', 255, 0, 0, 0, 0, 255, transparent);
    call('UnicodePlugin.primitiveDrawString', 'Да', 3, 1, bits);
    expect([wordsIn(bits), call('UnicodePlugin.primitiveDrawString', 'Да', 3, 2, bits)]).toEqual([pixels, FAILS]);
  });

  test('are not pretended where there are none', () => {
    expect(desk().call('UnicodePlugin.primitiveMeasureString', 'a')).toBe(FAILS);
  });
});

describe('sound', () => {
  test('is taken a little ahead of the clock, with a signal when there is room again', () => {
    const { call, bitmap, pass, signals, seen } = desk();
    const room = () => call('SoundPlugin.primitiveSoundAvailableSpace');
    expect(room()).toBe(FAILS);
    call('SoundPlugin.primitiveSoundStartWithSemaphore', 800, 8000, true, 1);
    for (let count = 0; count < 2; count++) {
      expect(room()).toBe(3200);
      call('SoundPlugin.primitiveSoundPlaySamples', 800, bitmap(Array(800).fill(0)), 1);
    }
    pass(50);
    expect([room(), signals()]).toEqual([0, 0]);
    pass(50);
    pass(1);
    expect([room(), signals(), seen.sounds.length]).toEqual([3200, 1, 2]);
  });

  test.each([
    [true, [-1, 2, 3, 4]],
    [false, [-1, -1, 3, 3]],
  ])('reaches the host as frames of two samples (stereo: %s)', (stereo, samples) => {
    const { call, bitmap, seen } = desk();
    const play = (...args) => call('SoundPlugin.primitiveSoundPlaySamples', ...args);
    const buffer = bitmap([0, 0x0002ffff, 0x00040003]);
    call('SoundPlugin.primitiveSoundStart', 800, 8000, stereo);
    expect([play(2, buffer, 2), play(3, buffer, 2), play(1, buffer, 0)]).toEqual([2, FAILS, FAILS]);
    expect(seen.sounds).toEqual([[samples, 8000]]);
  });

  test('records silence at the rate asked for', () => {
    const { call, bitmap, pass, signals } = desk();
    const buffer = bitmap(Array(300).fill(-1));
    const record = () => call('SoundPlugin.primitiveSoundRecordSamples', buffer, 1);
    call('SoundPlugin.primitiveSoundStartRecording', 8000, false, 1);
    expect([record(), call('SoundPlugin.primitiveSoundGetRecordingSampleRate').value]).toEqual([0, 8000]);
    pass(100);
    expect([signals(), record(), record(), record(), buffer.words.some(Boolean)]).toEqual([1, 600, 200, 0, false]);
    call('SoundPlugin.primitiveSoundStopRecording');
    expect(record()).toBe(FAILS);
  });
});
