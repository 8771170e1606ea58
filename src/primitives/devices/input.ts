/**
 * The mouse and the keyboard, for both kinds of image.
 *
 * Later images fetch events. Earlier ones poll the devices' state, and would miss a click that came and went between two
 * polls; so for them events are played back in order, and each change of the buttons lasts until it must have been seen.
 * Those images also poll without pause when they have nothing to do, which is how the VM knows that it may sleep.
 */
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { Special } from '../../memory/special-objects.js';
import { Key, Modifier, type InputEvent } from '../../runtime/host/devices.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { millisecondClockAt } from '../platform/clocks.js';
import { toMacRoman } from './mac-roman.js';
import { Screen } from './screen.js';

const MOST_QUEUED = 4096;
/** A change of the buttons lasts for this long and for this many looks at them, unless later input has grown stale. */
const HOLD_MILLISECONDS = 60;
const HOLD_POLLS = 3;
const STALE_MILLISECONDS = 5000;
/** Editors look at a key and then ask which modifiers are down. For so many polls, the answer is those of that key. */
const KEY_POLLS = 8;
/** After so many polls without input or drawing, the VM sleeps at every few. */
const POLLS_BEFORE_REST = 1000;
const POLLS_BETWEEN_RESTS = 32;
const REST_MILLISECONDS = 20;
/** An image that uses up the VM's fuel more often than this between two rests is at work. */
const MOST_IDLE_REFUELS = 8;

const COMMAND_PERIOD = (Modifier.Command << 8) | 46;
const EVENT_SLOTS = 8;
const MAIN_WINDOW = 1;
const KEY_STATES = { character: 0, down: 1, up: 2 };
/** Images know the wheel as the arrow keys with Control. */
const WHEEL_KEYS = { up: Key.Up, down: Key.Down, left: Key.Left, right: Key.Right };

const enum EventType {
  None,
  Mouse,
  Keyboard,
}

interface Posted {
  event: Exclude<InputEvent, { type: 'wheel' }>;
  time: number;
  /** A character goes to whichever primitive asks first. */
  taken: boolean;
}

function enqueue(queue: Posted[], posted: Posted): void {
  if (queue.push(posted) > MOST_QUEUED) queue.shift();
}

/** As the polling primitives report a key. */
function keystrokeOf({ event }: Posted): number {
  return event.type === 'character' ? (event.modifiers << 8) | toMacRoman(event.code) : 0;
}

export class Input {
  interruptKey = COMMAND_PERIOD;
  /** In the table of external objects. Zero unless the image waits for events. */
  semaphoreIndex = 0;
  /** If set, takes all events: Smalltalk-80 has a way of its own to get them. */
  divert: ((event: InputEvent) => void) | null = null;
  // The devices as polling sees them.
  x = 0;
  y = 0;
  private buttons = 0;
  private modifiers = 0;

  private readonly events: Posted[] = [];
  private readonly unplayed: Posted[] = [];
  private readonly keys: Posted[] = [];
  private holdUntil = 0;
  private holdPolls = 0;
  private keyModifiers = 0;
  private keyPolls = 0;
  private quietPolls = 0;
  private refuelsAtRest = 0;
  private readonly screen: Screen;

  constructor(private readonly vm: Machine) {
    this.screen = vm.state(Screen);
  }

  /** For hosts, between runs. The VM should run again soon after. */
  post(event: InputEvent): void {
    this.quietPolls = 0;
    if (this.divert !== null) return this.divert(event);
    if (event.type === 'wheel') {
      const modifiers = event.modifiers | Modifier.Control;
      this.post({ type: 'character', code: WHEEL_KEYS[event.direction], modifiers });
      // Nobody is holding Control.
      const posted = this.unplayed[this.unplayed.length - 1];
      return enqueue(this.unplayed, { ...posted, event: { type: 'up', code: 0, modifiers: event.modifiers } });
    }
    const posted = { event, time: this.vm.host.now(), taken: false };
    // An image that waits for events looks for the interrupt key itself.
    const interrupts =
      this.semaphoreIndex === 0 && event.type === 'character' && keystrokeOf(posted) === this.interruptKey;
    if (interrupts && this.vm.scheduler.signalSpecial(Special.InterruptSemaphore)) return;
    enqueue(this.events, posted);
    enqueue(this.unplayed, posted);
    if (this.semaphoreIndex > 0) this.vm.signalExternal(this.semaphoreIndex);
  }

  /** Presses the image's interrupt key, whichever it is. */
  interrupt(): void {
    const key = { code: this.interruptKey & 255, modifiers: this.interruptKey >> 8 };
    this.post({ type: 'character', ...key });
    this.post({ type: 'up', code: key.code, modifiers: 0 });
  }

  /** The slots of the next event, as primitive 94 reports them. */
  nextEvent(): number[] {
    let posted = this.events.shift();
    while (posted?.taken) posted = this.events.shift();
    if (posted === undefined) return [EventType.None, 0, 0, 0, 0, 0, 0, 0];
    const { event } = posted;
    const time = millisecondClockAt(this.vm, posted.time);
    if (event.type === 'mouse') {
      return [EventType.Mouse, time, event.x | 0, event.y | 0, event.buttons, event.modifiers, 0, MAIN_WINDOW];
    }
    posted.taken = true;
    const { code, type, modifiers } = event;
    return [EventType.Keyboard, time, toMacRoman(code), KEY_STATES[type], modifiers, code, 0, MAIN_WINDOW];
  }

  pollButtons(): number {
    this.poll();
    if (this.holdPolls === HOLD_POLLS) this.holdUntil = this.vm.host.now() + HOLD_MILLISECONDS;
    if (this.holdPolls > 0) this.holdPolls--;
    if (this.keyPolls === 0 || this.buttons !== 0) return (this.modifiers << 3) | this.buttons;
    this.keyPolls--;
    return this.keyModifiers << 3;
  }

  pollKeyboard(take: boolean): number | null {
    this.poll();
    const { keys } = this;
    while (keys[0]?.taken) keys.shift();
    this.keyPolls = keys.length === 0 ? 0 : KEY_POLLS;
    if (keys.length === 0) return null;
    this.keyModifiers = keys[0].event.modifiers;
    this.quietPolls = 0;
    keys[0].taken = take;
    return keystrokeOf(keys[0]);
  }

  /** `isBusy` says that input is waiting elsewhere. */
  poll(isBusy = false): void {
    if (this.unplayed.length > 0) this.playBack(this.vm.host.now());
    if (isBusy || this.screen.changed || this.unplayed.length > 0) this.quietPolls = 0;
    this.screen.changed = false;
    if (++this.quietPolls >= POLLS_BEFORE_REST) this.rest();
  }

  private playBack(now: number): void {
    const { unplayed, keys } = this;
    while (unplayed.length > 0) {
      const posted = unplayed[0];
      const { event } = posted;
      const stale = now > posted.time + STALE_MILLISECONDS;
      if (!stale && (this.holdPolls > 0 || now < this.holdUntil)) return;
      unplayed.shift();
      this.modifiers = event.modifiers;
      if (event.type === 'character') enqueue(keys, posted);
      if (event.type !== 'mouse') continue;
      if (event.buttons !== this.buttons) this.holdPolls = HOLD_POLLS;
      this.x = event.x | 0;
      this.y = event.y | 0;
      this.buttons = event.buttons;
    }
  }

  /** An image that works between its polls is not made to wait. */
  private rest(): void {
    const { vm } = this;
    const busy = vm.polls - this.refuelsAtRest > MOST_IDLE_REFUELS;
    this.refuelsAtRest = vm.polls;
    this.quietPolls -= POLLS_BETWEEN_RESTS;
    this.screen.flush();
    vm.idle(busy ? 0 : REST_MILLISECONDS);
  }
}

function mousePoint(vm: Machine): Value | undefined {
  const input = vm.state(Input);
  input.poll();
  return vm.proceed(vm.memory.newPoint(input.x, input.y));
}

function nextEvent(vm: Machine, receiver: Value, buffer: Value): Value | undefined {
  if (!hasFormat(buffer, Format.Pointers) || buffer.slots.length < EVENT_SLOTS) return undefined;
  const event = vm.state(Input).nextEvent();
  for (let index = 0; index < EVENT_SLOTS; index++) buffer.slots[index] = event[index];
  return receiver;
}

function setInputSemaphore(vm: Machine, receiver: Value, index: Value): Value | undefined {
  if (typeof index !== 'number') return undefined;
  vm.state(Input).semaphoreIndex = index;
  return receiver;
}

function setInterruptKey(vm: Machine, receiver: Value, keystroke: Value): Value | undefined {
  if (typeof keystroke !== 'number') return undefined;
  vm.state(Input).interruptKey = keystroke;
  return receiver;
}

export const INPUT_PRIMITIVES: NumberedPrimitives = {
  90: mousePoint,
  93: setInputSemaphore,
  94: nextEvent,
  107: (vm) => vm.proceed(vm.state(Input).pollButtons()),
  108: (vm) => vm.proceed(vm.state(Input).pollKeyboard(true)),
  109: (vm) => vm.proceed(vm.state(Input).pollKeyboard(false)),
  133: setInterruptKey,
};
