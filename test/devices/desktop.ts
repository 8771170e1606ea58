/**
 * An image at a mock screen, keyboard, clipboard and loudspeaker.
 *
 * Its clock moves with the work that the VM counts, and leaps while the image is idle. So a run goes the same way
 * on any machine, and waiting costs nothing. Tests load this module bundled, which is many times faster: see open.ts.
 */
import { readFileSync } from 'node:fs';
import { readImage } from '../../src/image/read.js';
import { textOf } from '../../src/memory/text.js';
import { createNodeHost } from '../../src/node/host.js';
import { Input } from '../../src/primitives/devices/input.js';
import { Screen } from '../../src/primitives/devices/screen.js';
import { Button, Modifier, type Cursor } from '../../src/runtime/host/devices.js';
import { Session } from '../../src/session/session.js';

const START = Date.UTC(2020, 0, 1);
const MILLISECONDS_PER_LOOK = 0.02;
const MILLISECONDS_PER_REFUEL = 0.25;
const STEP_MILLISECONDS = 200;
const PATIENCE_MILLISECONDS = 120_000;
const BUTTONS = { red: Button.Red, yellow: Button.Yellow, blue: Button.Blue };

export class Desktop {
  readonly vm;
  readonly mirror;
  time = START;
  size = { width: 1024, height: 768 };
  /** What the host has been shown. */
  canvas = { width: 0, height: 0, pixels: new Uint8ClampedArray(0) };
  cursors: Cursor[] = [];
  clipboard = '';
  sounds: Int16Array[] = [];
  beeps = 0;
  /** How much of the time the image has slept. */
  slept = 0;
  private refuels = 0;

  constructor(imagePath: string, args: string[] = []) {
    const session = new Session(readImage(readFileSync(imagePath)), {
      ...createNodeHost({ imagePath, arguments: args }),
      now: () => this.look(),
      display: {
        size: () => this.size,
        show: (part, whole) => this.paint(part, whole),
        setCursor: (cursor) => this.cursors.push(cursor),
      },
      clipboard: { read: () => this.clipboard, write: (text) => (this.clipboard = text) },
      sound: { play: (samples) => this.sounds.push(samples), beep: () => this.beeps++ },
    });
    this.vm = session.machine;
    this.mirror = session.mirror;
  }

  /** Answers a list that gains an entry, with any string arguments, at each call of the matching methods. */
  watch(className: string, selectors: RegExp) {
    const calls: string[] = [];
    this.mirror.intercept(className, selectors, (_vm, _receiver, ...args) => {
      calls.push(args.map(textOf).filter(Boolean).join(' '));
      return undefined;
    });
    return calls;
  }

  async wait(milliseconds: number) {
    for (const end = this.time + milliseconds; this.time < end;) {
      const result = this.vm.run(50);
      if (result.state === 'quit') throw new Error('the image has quit');
      if (result.state === 'idle') {
        const rest = Math.max(Math.min(result.until, end) - this.time, 0);
        this.slept += rest;
        this.time += rest;
      }
      await new Promise(setImmediate);
    }
    this.vm.state(Screen).flush();
  }

  async until(condition: () => unknown) {
    for (const end = this.time + PATIENCE_MILLISECONDS; !condition(); await this.wait(STEP_MILLISECONDS)) {
      if (this.time > end) throw new Error(`never came true: ${condition}`);
    }
  }

  /** Waits until the image sleeps most of the time. */
  async settle() {
    let before = Infinity;
    await this.until(() => {
      const rested = this.slept - before > STEP_MILLISECONDS / 2;
      before = this.slept;
      return rested;
    });
  }

  post(event) {
    this.vm.state(Input).post(event);
  }

  async mouse(x: number, y: number, button?: keyof typeof BUTTONS) {
    this.post({ type: 'mouse', x, y, buttons: button === undefined ? 0 : BUTTONS[button], modifiers: 0 });
    await this.wait(STEP_MILLISECONDS);
  }

  async click(x: number, y: number, button: keyof typeof BUTTONS = 'red') {
    await this.mouse(x, y);
    await this.mouse(x, y, button);
    await this.mouse(x, y);
  }

  /** Presses at one point and lets go at another. */
  async drag([fromX, fromY]: number[], [toX, toY]: number[]) {
    await this.mouse(fromX, fromY);
    await this.mouse(fromX, fromY, 'red');
    await this.mouse(toX, toY, 'red');
    await this.mouse(toX, toY);
  }

  async type(text: string, modifiers = 0) {
    for (const character of text) {
      const code = character.codePointAt(0);
      this.post({ type: 'down', code, modifiers });
      this.post({ type: 'character', code, modifiers });
      this.post({ type: 'up', code, modifiers: 0 });
    }
    await this.wait(STEP_MILLISECONDS);
  }

  command(letter: string) {
    return this.type(letter, Modifier.Command);
  }

  /** The Display itself, whether or not it has been shown. */
  picture() {
    return this.vm.state(Screen).picture();
  }

  private look() {
    const refuels = this.vm?.polls ?? 0;
    this.time += MILLISECONDS_PER_LOOK + (refuels - this.refuels) * MILLISECONDS_PER_REFUEL;
    this.refuels = refuels;
    return this.time;
  }

  private paint({ left, top, width, height, pixels }, whole) {
    if (whole.width !== this.canvas.width || whole.height !== this.canvas.height) {
      this.canvas = { ...whole, pixels: new Uint8ClampedArray(4 * whole.width * whole.height) };
    }
    for (let row = 0; row < height; row++) {
      const line = pixels.subarray(4 * row * width, 4 * (row + 1) * width);
      this.canvas.pixels.set(line, 4 * ((top + row) * whole.width + left));
    }
  }
}
