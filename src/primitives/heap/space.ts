/**
 * Keeps an image within its memory limit, and decides when to collect.
 *
 * Allocation is not counted: that would tax every `new`. Instead the host's gauge is read every few milliseconds. It
 * counts garbage and other users of the engine, so it only tells when the image *may* have reached its limit. A
 * collection then measures what is really alive.
 */
import { collect, survives, type Collection } from '../../memory/collect.js';
import { VmError } from '../../memory/errors.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format, type Shape } from '../../memory/shape.js';
import { elementFootprint } from '../../memory/sizes.js';
import { Special } from '../../memory/special-objects.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError } from '../../runtime/primitive.js';
import { Listings } from './enumeration.js';
import { Mourners, rootsOf } from './roots.js';

const MEGABYTE = 2 ** 20;
export const DEFAULT_MEMORY_LIMIT = 1024 * MEGABYTE;
/** Up to this many elements, an allocation need not ask: between two looks at the gauge, such cannot add up to much. */
export const SMALL_ALLOCATION = 512;
/** Larger ones bring the next look forward, as if each so many bytes were an activation. */
const BYTES_PER_FUEL = 256;
/** Up to this many bytes, that is all they do. */
const MEDIUM_BYTES = 65536;
/** V8's arrays end a little below 2^27 elements. */
const MOST_SLOTS = 2 ** 27 - 2 ** 10;
const MOST_ELEMENTS = 2 ** 31 - 1;

/** The part of the engine's heap that an image may fill. The rest is for the reserve, garbage and walks. */
const SHARE_OF_CAPACITY = 0.5;
/** The part of that heap that is not for lasting objects at all. */
const ENGINE_BYTES = 80 * MEGABYTE;
/** What an image may use beyond its limit, as a part of that, to deal with having reached it. */
const RESERVE = 0.25;
/** The least growth, as a part of the limit, that is worth another collection. */
const LEAST_GROWTH = 1 / 16;
/** Without a gauge, the image is taken to fill memory as fast as it possibly could. */
const MOST_BYTES_PER_MILLISECOND = 0.5 * MEGABYTE;

/** What the VM keeps for each selector that has been sent. */
const SELECTOR_BYTES = 1024;

/** Weak slots are cleared unasked when the image has run for this many times as long as the last collection took. */
const RUN_PER_COLLECTION = 100;
const LEAST_RUN_MILLISECONDS = 1000;
/** A longer gap between two looks at the clock was spent idle. */
const LONGEST_BUSY_GAP = 10;

/** The image went on allocating after it was told that space is low, or had not asked to be told. */
export class OutOfMemoryError extends VmError {
  override name = 'OutOfMemoryError';
}

/** The size of heap that the engine needs for a limit. */
export function capacityFor(limit: number): number {
  return limit / SHARE_OF_CAPACITY + ENGINE_BYTES;
}

export class Space {
  /** If set, is called instead of signalling the image that space is low, while every frame is a context. */
  onLowSpace: ((culprit: StObject) => void) | null = null;
  /** The image wants its low-space semaphore signalled when fewer bytes are left. 0 if it does not. */
  threshold = 0;
  /** Whether weak objects that lose something are queued like ephemerons. */
  queuesWeakObjects = false;
  /** As of the last collection. */
  liveBytes = 0;
  collections = 0;
  collectionMilliseconds = 0;

  /** The process that has allocated most of late, if any one has outdone all others together. */
  private suspect: StObject | null = null;
  private suspectsLead = 0;
  private lastReading = 0;
  /** What was alive when the image was told that space is low, as long as it stays so. */
  private warnedAt: number | null = null;
  private wanted = DEFAULT_MEMORY_LIMIT;
  /** The gauge's lowest reading since the last collection. */
  private lowestReading = 0;
  private busyMilliseconds = 0;
  private lastLook = 0;
  private weakSlotsDue = LEAST_RUN_MILLISECONDS;
  private isCollectionPending = false;

  constructor(private readonly vm: Machine) {
    vm.watchers.add((now) => this.watch(now));
  }

  /** In bytes. It reads lower than it was set if the engine could not hold that much. */
  get limit(): number {
    return Math.min(
      this.wanted,
      Math.floor(((this.vm.host.memory?.capacity ?? Infinity) - ENGINE_BYTES) * SHARE_OF_CAPACITY),
    );
  }

  set limit(bytes: number) {
    this.wanted = bytes;
  }

  get bytesLeft(): number {
    return Math.max(0, this.limit - this.liveBytes);
  }

  /** Whether so many more bytes fit even if all that was allocated since the last collection is alive. */
  surelyFits(bytes: number): boolean {
    return this.liveBytes + this.growth() + bytes <= this.limit;
  }

  /** Every frame must be a context. `held` is kept alive. The caller must then `announce` the outcome. */
  collect(held: Value[], fireEphemerons: boolean): Collection {
    const { vm } = this;
    const start = vm.host.now();
    let selectors = 0;
    const inspect = (): void => {
      vm.state(Listings).retain(survives);
      if (!survives(this.suspect)) this.suspect = null;
      selectors = vm.dispatch.forgetSelectors(survives);
    };
    const collection = collect(vm.memory, [...rootsOf(vm), ...held], { fireEphemerons, inspect });
    const duration = vm.host.now() - start;
    this.collections++;
    this.collectionMilliseconds += duration;
    this.weakSlotsDue = this.busyMilliseconds + Math.max(LEAST_RUN_MILLISECONDS, duration * RUN_PER_COLLECTION);
    this.liveBytes = collection.liveBytes + selectors * SELECTOR_BYTES;
    this.lowestReading = this.lastReading = this.reading();
    vm.pollSoon();
    return collection;
  }

  /** Tells the image what a collection found, which may switch process. */
  announce({ bereaved, fired }: Collection): void {
    const { vm } = this;
    if (bereaved.length > 0 || fired.length > 0) {
      const mourners = vm.state(Mourners);
      mourners.queue = [...new Set([...mourners.queue, ...fired, ...(this.queuesWeakObjects ? bereaved : [])])];
      vm.scheduler.signalSpecial(Special.FinalizationSemaphore);
    }
    if (this.liveBytes + this.threshold > this.limit) this.runLow();
    else this.warnedAt = null;
  }

  /** However far the image has overshot between two looks, it is warned before it is ended. */
  private runLow(): void {
    const { memory, scheduler } = this.vm;
    const isListening = this.threshold > 0 && scheduler.isSemaphore(memory.special(Special.LowSpaceSemaphore));
    const culprit = this.suspect ?? scheduler.activeProcess;
    this.suspect = null;
    this.suspectsLead = 0;
    if (isListening || this.onLowSpace !== null) this.warnedAt ??= this.liveBytes;
    if (this.liveBytes > Math.max(this.warnedAt ?? 0, this.limit) + this.limit * RESERVE) {
      throw new OutOfMemoryError(`out of memory: the image needs more than ${Math.round(this.limit / MEGABYTE)} MB`);
    }
    if (this.onLowSpace !== null) this.onLowSpace(culprit);
    else if (isListening) {
      this.threshold = 0;
      const { slots } = memory.specialObjects;
      if (slots[Special.ProcessSignallingLowSpace] === null) slots[Special.ProcessSignallingLowSpace] = culprit;
      scheduler.signalSpecial(Special.LowSpaceSemaphore);
    }
  }

  private reading(): number {
    return this.vm.host.memory?.used() ?? this.busyMilliseconds * MOST_BYTES_PER_MILLISECOND;
  }

  /** At most how much the living objects have grown since the last collection. */
  private growth(): number {
    const reading = this.reading();
    this.blame(Math.max(0, reading - this.lastReading));
    this.lastReading = reading;
    this.lowestReading = Math.min(this.lowestReading, reading);
    return reading - this.lowestReading;
  }

  /** The process that runs when space is found low may be any, such as the timer's. So this keeps a running vote. */
  private blame(bytes: number): void {
    const { leaving, activeProcess } = this.vm.scheduler;
    const process = leaving ?? activeProcess;
    const vote = process === this.suspect ? bytes : -bytes;
    this.suspectsLead = Math.min(this.suspectsLead + vote, this.limit * RESERVE);
    if (this.suspectsLead >= 0) return;
    this.suspect = process;
    this.suspectsLead = -this.suspectsLead;
  }

  /** Garbage that was there at the lowest reading may since have given way to living objects, unseen by the gauge. */
  private headroom(): number {
    const garbage = this.lowestReading - this.liveBytes - ENGINE_BYTES;
    const hidden = this.vm.host.memory === undefined ? 0 : Math.max(0, garbage);
    return Math.max(this.bytesLeft - hidden, Math.min(this.bytesLeft, ENGINE_BYTES));
  }

  private watch(now: number): void {
    this.busyMilliseconds += Math.min(now - this.lastLook, LONGEST_BUSY_GAP);
    this.lastLook = now;
    const mayBeFull = this.growth() > Math.max(this.headroom() - this.threshold, this.limit * LEAST_GROWTH);
    const isWeakDue = this.vm.memory.hasWeakness && this.busyMilliseconds > this.weakSlotsDue;
    if (this.isCollectionPending || !(mayBeFull || isWeakDue)) return;
    this.isCollectionPending = true;
    this.vm.later(() => {
      this.isCollectionPending = false;
      this.announce(this.collect([], true));
    });
  }
}

/**
 * Answers from a primitive what `make` does, or fails if so many bytes would take the image over its limit. `held` is
 * what `make` needs that only the primitive's caller has.
 */
export function withRoom(
  vm: Machine,
  bytes: number,
  make: () => Value | undefined,
  held: Value[] = [],
): Value | undefined {
  if (bytes <= MEDIUM_BYTES) {
    vm.fuel -= Math.ceil(bytes / BYTES_PER_FUEL);
    return make();
  }
  const space = vm.state(Space);
  const attempt = (): Value | undefined => {
    vm.pollSoon();
    try {
      return make();
    } catch (error) {
      if (error instanceof RangeError) return vm.fail(PrimitiveError.NoMemory);
      throw error;
    }
  };
  if (bytes > space.limit) return vm.fail(PrimitiveError.NoMemory);
  if (bytes <= space.limit * LEAST_GROWTH ** 2 || space.surelyFits(bytes)) return attempt();
  return vm.onHeap(() => {
    const collection = space.collect(held, true);
    // A failed primitive's method must start before any other process runs.
    vm.later(() => space.announce(collection));
    return bytes <= space.bytesLeft ? attempt() : vm.fail(PrimitiveError.NoMemory);
  });
}

/** Answers from a primitive a new object with `size` indexed elements, or fails if that does not fit. */
export function instantiateLarge(vm: Machine, shape: Shape, size: number): Value | undefined {
  if (size > (shape.format <= Format.Context ? MOST_SLOTS : MOST_ELEMENTS)) return vm.fail(PrimitiveError.NoMemory);
  return withRoom(vm, size * elementFootprint(shape.format), () => vm.memory.instantiate(shape, size), [
    shape.classObject,
  ]);
}
