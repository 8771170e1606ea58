/**
 * The mouse and the keyboard as a stream of 16-bit words: four bits of type, and twelve of parameter. The image's input
 * process is signalled once for each, and keeps the devices' state for the controllers, which poll it.
 *
 * So a click could come and go between two polls. Each change therefore lasts until the image has looked
 * often enough for every controller to have seen it, and later events wait their turn.
 */
import { naturalOf } from '../../memory/integers.js';
import { hasFields } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Point } from '../../memory/special-objects.js';
import { Key, Modifier, type InputEvent } from '../../runtime/host/devices.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { Input } from '../devices/input.js';
import { elapsed } from '../platform/clocks.js';

const enum Word {
  Delay = 0x0000,
  X = 0x1000,
  Y = 0x2000,
  On = 0x3000,
  Off = 0x4000,
  /** Two words of time follow. */
  Time = 0x5000,
  MostParameter = 0xfff,
}

/** Switches other than the keys that type. The buttons are in the order of their bits in `Button`. */
const enum Switch {
  FirstButton = 128,
  LeftShift = 136,
  Control = 138,
}

const BUTTON_COUNT = 3;
const HOLD_LOOKS = 150;
/** A loop that sleeps between its looks, or works for so many of the machine's polls, is the only one looking. */
const SLOW_LOOP_POLLS = 4;
const SLOW_LOOK_WORTH = 30;
const MOST_PENDING = 4096;
const COMMAND_KEYS = Modifier.Control | Modifier.Command;
const CONTROL_C = 99;
const PERIOD = 46;
const EDITING_KEYS: readonly number[] = [Key.Backspace, Key.Tab, Key.Return, Key.Escape, Key.Delete];

/** Moves need not wait for moves, nor keys for keys. */
type Change = 'move' | 'click' | 'key';
type MouseEvent = Extract<InputEvent, { type: 'mouse' }>;

export class InputWords {
  /** The top left corner of the cursor, which is what these images mean by the mouse's position. */
  x = 0;
  y = 0;
  /** From the cursor's hot spot, where the host's pointer is, to that corner. */
  cursorOffset = { x: 0, y: 0 };
  /** Whether the image has set its timer since it last looked. */
  hasSlept = false;
  readonly semaphore: { value: Value } = { value: null };
  readonly words: number[] = [];

  private readonly pending: InputEvent[] = [];
  private readonly switchesOn = new Set<number>();
  private readonly input: Input;
  private lastMouse = { x: 0, y: 0, buttons: 0 };
  /** As the image has them. */
  private buttons = 0;
  private lastChange: Change = 'move';
  private looksOwed = 0;
  private pollsAtLook = 0;
  private lastTime = 0;

  constructor(private readonly vm: Machine) {
    this.input = vm.state(Input);
    this.input.divert = (event) => this.accept(event);
    vm.roots.add(this.semaphore);
    vm.watchers.add(() => this.deliver());
  }

  /** To be called whenever the image polls the devices. An image that does nothing else is put to sleep. */
  look(): void {
    const { polls } = this.vm;
    const isSlow = this.hasSlept || polls - this.pollsAtLook >= SLOW_LOOP_POLLS;
    this.hasSlept = false;
    this.pollsAtLook = polls;
    this.looksOwed = Math.max(0, this.looksOwed - (isSlow ? SLOW_LOOK_WORTH : 1));
    this.input.poll(this.pending.length > 0 || this.looksOwed > 0);
  }

  /** May switch process. */
  deliver(): void {
    const { pending } = this;
    while (pending.length > 0 && this.semaphore.value !== null) {
      const [event] = pending;
      const change = event.type !== 'mouse' ? 'key' : event.buttons === this.buttons ? 'move' : 'click';
      if (this.looksOwed > 0 && (change === 'click' || change !== this.lastChange)) return;
      pending.shift();
      this.lastChange = change;
      this.looksOwed = HOLD_LOOKS;
      if (event.type === 'mouse') this.moveMouse(event);
      else if (event.type === 'character') this.type(event.code, event.modifiers);
    }
  }

  private accept(event: InputEvent): void {
    if (event.type !== 'mouse' && event.type !== 'character') return;
    const isCommand = event.type === 'character' && (event.modifiers & COMMAND_KEYS) !== 0;
    // The interrupt is for images that have stopped looking, so it waits for nothing.
    if (isCommand && (event.code === CONTROL_C || event.code === PERIOD)) return this.type(CONTROL_C, event.modifiers);
    if (event.type === 'mouse') {
      // The controller that is to get a click must have the cursor first.
      const { x, y, buttons } = this.lastMouse;
      if (event.buttons !== buttons && (event.x !== x || event.y !== y)) this.pending.push({ ...event, buttons });
      this.lastMouse = event;
    }
    if (this.pending.push(event) > MOST_PENDING) this.pending.shift();
    this.deliver();
  }

  private moveMouse({ x, y, buttons, modifiers }: MouseEvent): void {
    const coordinate = (value: number): number => Math.max(0, Math.min(value, Word.MostParameter));
    this.x = coordinate(x | 0) + this.cursorOffset.x;
    this.y = coordinate(y | 0) + this.cursorOffset.y;
    this.stamp();
    this.emit(Word.X | coordinate(this.x), Word.Y | coordinate(this.y));
    this.set(Switch.LeftShift, (modifiers & Modifier.Shift) !== 0);
    for (let bit = 0; bit < BUTTON_COUNT; bit++) this.set(Switch.FirstButton + bit, ((buttons >> bit) & 1) !== 0);
    this.buttons = buttons;
  }

  /** The host has applied the shift key already, and the image would apply it again. It tells only with Control. */
  private type(code: number, modifiers: number): void {
    if ((code < 32 || code > 126) && !EDITING_KEYS.includes(code)) return;
    const control = (modifiers & COMMAND_KEYS) !== 0;
    const key = control ? String.fromCharCode(code).toLowerCase().charCodeAt(0) : code;
    this.stamp();
    this.set(Switch.LeftShift, control && (modifiers & Modifier.Shift) !== 0);
    this.set(Switch.Control, control);
    this.emit(Word.On | key, Word.Off | key);
    this.set(Switch.Control, false);
  }

  private set(key: number, on: boolean): void {
    if (on === this.switchesOn.has(key)) return;
    if (on) this.switchesOn.add(key);
    else this.switchesOn.delete(key);
    this.emit((on ? Word.On : Word.Off) | key);
  }

  private stamp(): void {
    const now = elapsed(this.vm);
    if (now - this.lastTime <= Word.MostParameter) this.emit(Word.Delay | (now - this.lastTime));
    else this.emit(Word.Time, now >>> 16, now & 0xffff);
    this.lastTime = now;
  }

  private emit(...words: number[]): void {
    const { scheduler } = this.vm;
    const semaphore = this.semaphore.value;
    if (!scheduler.isSemaphore(semaphore)) return;
    for (const word of words) {
      this.words.push(word);
      scheduler.signal(semaphore);
    }
  }

  /** The image has a new input process, which knows nothing of the devices. */
  restart(semaphore: Value): void {
    this.semaphore.value = semaphore;
    this.words.length = 0;
    this.switchesOn.clear();
  }
}

function mousePoint(vm: Machine): Value | undefined {
  const input = vm.state(InputWords);
  const point = vm.memory.newPoint(input.x, input.y);
  input.look();
  return vm.proceed(point);
}

/** No host lets a program move its pointer, so the cursor is there only until the mouse is next heard of. */
function placeCursor(vm: Machine, receiver: Value, point: Value): Value | undefined {
  if (!hasFields(point, 2)) return undefined;
  const { [Point.x]: x, [Point.y]: y } = point;
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  Object.assign(vm.state(InputWords), { x, y });
  return receiver;
}

function setSemaphore(vm: Machine, receiver: Value, semaphore: Value): Value | undefined {
  if (semaphore !== null && !vm.scheduler.isSemaphore(semaphore)) return undefined;
  vm.state(InputWords).restart(semaphore);
  return receiver;
}

function nextWord(vm: Machine): Value | undefined {
  const word = vm.state(InputWords).words.shift();
  return word === undefined ? undefined : naturalOf(vm.memory, word);
}

export const INPUT_WORD_PRIMITIVES: NumberedPrimitives = {
  90: mousePoint,
  91: placeCursor,
  // The host draws the cursor, and always where the mouse is.
  92: (_vm, receiver, linked) => (typeof linked === 'boolean' ? receiver : undefined),
  93: setSemaphore,
  // This asks for a least time between moves. Hosts report at most one a frame.
  94: (_vm, receiver, interval) => (typeof interval === 'number' ? receiver : undefined),
  95: nextWord,
};
