/** Saving the running image. */
import { HeaderFlag, newHeader, type ImageHeader } from '../../image/image.js';
import { writeImage } from '../../image/write.js';
import { ImageError } from '../../memory/errors.js';
import { hasFields } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Special } from '../../memory/special-objects.js';
import { Context, pushOnto } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { Process } from '../../runtime/scheduler.js';
import { Space } from './space.js';

const enum Form {
  width = 'f1',
  height = 'f2',
}

const LARGEST_WINDOW = 0xffff;

export class Snapshots {
  /** That of the file that was loaded, with the image's changes: see `adoptHeader`. */
  header: ImageHeader = newHeader(0);
  /** Why the last snapshot failed, if it did. */
  failure: Error | null = null;

  constructor(private readonly vm: Machine) {}

  /** Puts a snapshot where it belongs, whole or not at all. Answers false, or throws, if it could not. */
  store = (bytes: Uint8Array): boolean => {
    const { files, system } = this.vm.host;
    if (files === undefined || system === undefined) return false;
    files.replace(system.imagePath, bytes);
    return true;
  };

  /** The file of an image that will resume `context` as it is. Every frame must be a context. */
  capture(context: StObject): Uint8Array {
    const { memory, scheduler } = this.vm;
    const process = scheduler.activeProcess;
    const before = process[Process.suspendedContext];
    process[Process.suspendedContext] = context;
    try {
      const header = { ...this.header, ...this.windowSize(), preemptionYields: scheduler.preemptionYields };
      return writeImage({ memory, header });
    } finally {
      process[Process.suspendedContext] = before;
    }
  }

  private windowSize(): Partial<ImageHeader> {
    const display = this.vm.memory.special(Special.Display);
    if (!hasFields(display, 3)) return {};
    const fits = (length: Value): length is number =>
      typeof length === 'number' && length > 0 && length <= LARGEST_WINDOW;
    const { [Form.width]: windowWidth, [Form.height]: windowHeight } = display;
    return fits(windowWidth) && fits(windowHeight) ? { windowWidth, windowHeight } : {};
  }
}

/** Sets a machine up as its image's header says, and starts to watch its memory. */
export function adoptHeader(vm: Machine, header: ImageHeader): void {
  vm.state(Snapshots).header = { ...header, tuning: { ...header.tuning } };
  vm.state(Space).queuesWeakObjects = (header.flags & HeaderFlag.NewFinalization) !== 0;
  vm.scheduler.preemptionYields = header.preemptionYields;
}

/** Answers `saved` here, and `resumed` in the saved image when that resumes. */
export function snapshot(vm: Machine, saved: Value, resumed: Value): Value | undefined {
  return vm.onHeap((context) => {
    const snapshots = vm.state(Snapshots);
    const space = vm.state(Space);
    // An ephemeron that fired now would be mourned here but never in the saved image, so none does.
    const collection = space.collect([], false);
    vm.later(() => space.announce(collection));
    const height = context[Context.stackPointer];
    pushOnto(context, resumed);
    try {
      if (!snapshots.store(snapshots.capture(context))) throw new ImageError('there is nowhere to save the image');
      snapshots.failure = null;
      return saved;
    } catch (error) {
      snapshots.failure = error as Error;
      return undefined;
    } finally {
      context[Context.stackPointer] = height;
    }
  });
}

export const SNAPSHOT_PRIMITIVES: NumberedPrimitives = { 97: (vm) => snapshot(vm, false, true) };
