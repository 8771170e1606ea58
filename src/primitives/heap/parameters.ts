/** `Smalltalk vmParameterAt:`. A parameter of machinery that this VM lacks, such as a young space, reads as 0. */
import { HeaderFlag, type Tuning } from '../../image/image.js';
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { StFloat, type Value } from '../../memory/object.js';
import { slotsFrom } from '../../memory/slots.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { Snapshots, adoptHeader } from './snapshot.js';
import { Space } from './space.js';

const PARAMETER_COUNT = 75;
/** Parameter 48 is the header's flags without the first two. */
const FLAG_SHIFT = 2;
const MOST_FLAGS = 127;

const enum Feature {
  MultipleBytecodeSets = 1,
  ReadOnlyObjects = 2,
}

interface Parameter {
  get(vm: Machine): number;
  /** Answers whether the value is acceptable. */
  set?(vm: Machine, value: number): boolean;
}

/** Saved with the image, for native VMs to heed. */
function tuning(name: keyof Tuning, most: number, unit = 1): Parameter {
  return {
    get: (vm) => vm.state(Snapshots).header.tuning[name] * unit,
    set(vm, value) {
      if (value / unit <= most) vm.state(Snapshots).header.tuning[name] = Math.ceil(value / unit);
      return value / unit <= most;
    },
  };
}

const FLAGS: Parameter = {
  get(vm) {
    const others = vm.state(Snapshots).header.flags & ~HeaderFlag.PreemptionDoesNotYield;
    return (others | (vm.scheduler.preemptionYields ? 0 : HeaderFlag.PreemptionDoesNotYield)) >>> FLAG_SHIFT;
  },
  set(vm, value) {
    if (value > MOST_FLAGS) return false;
    const { header } = vm.state(Snapshots);
    const flags = (value << FLAG_SHIFT) | (header.flags & (HeaderFlag.FullScreen | HeaderFlag.LittleEndianFloats));
    adoptHeader(vm, { ...header, flags, preemptionYields: (flags & HeaderFlag.PreemptionDoesNotYield) === 0 });
    return true;
  },
};

const liveBytes: Parameter = { get: (vm) => vm.state(Space).liveBytes };
const limit: Parameter = { get: (vm) => vm.state(Space).limit };

const PARAMETERS: Readonly<Record<number, Parameter | undefined>> = {
  1: liveBytes,
  2: liveBytes,
  3: limit,
  7: { get: (vm) => vm.state(Space).collections },
  8: { get: (vm) => Math.round(vm.state(Space).collectionMilliseconds) },
  23: tuning('extraMemory', 2 ** 32 - 1),
  40: { get: (vm) => vm.memory.dialect.wordSize },
  41: { get: (vm) => vm.state(Snapshots).header.formatNumber },
  // Stack pages. Images take any to mean Cog's primitives, the mirrors among them, and Cog's formats, which are odd.
  42: { get: (vm) => vm.state(Snapshots).header.formatNumber & 1 },
  43: tuning('stackPages', 0xffff),
  45: tuning('edenBytes', 2 ** 32 - 1),
  47: tuning('codeKilobytes', 0xffff, 1024),
  48: FLAGS,
  49: {
    ...tuning('externalSemaphores', 0xffff),
    // Any number can be signalled here. Images grow the table when this is too low, and take 0 for an error.
    get: (vm) => Math.max(256, vm.state(Snapshots).header.tuning.externalSemaphores),
  },
  54: { get: (vm) => vm.state(Space).bytesLeft },
  65: {
    get: (vm) => Feature.MultipleBytecodeSets | (vm.memory.dialect.family === 'spur' ? Feature.ReadOnlyObjects : 0),
  },
  67: limit,
};

/** Knobs of native collectors, which images turn as they start. They keep their values and have no effect. */
const KNOBS = [5, 6, 24, 25, 26, 55];

class Knobs {
  readonly values = new Map<number, Value>();
}

function valueAt(vm: Machine, index: number): Value {
  return vm.state(Knobs).values.get(index) ?? naturalOf(vm.memory, PARAMETERS[index]?.get(vm) ?? 0);
}

function allParameters(vm: Machine): Value {
  return vm.memory.newArray(slotsFrom(Array.from({ length: PARAMETER_COUNT }, (_, index) => valueAt(vm, index + 1))));
}

function parameterAt(vm: Machine, _receiver: Value, index: Value): Value | undefined {
  if (typeof index !== 'number') return vm.fail(PrimitiveError.BadArgument);
  return index >= 1 && index <= PARAMETER_COUNT ? valueAt(vm, index) : vm.fail(PrimitiveError.BadIndex);
}

/** Answers the former value. */
function setParameter(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  const former = parameterAt(vm, receiver, index);
  if (former === undefined || typeof index !== 'number') return undefined;
  const number = safeIntegerOf(vm.memory, value);
  if (KNOBS.includes(index)) {
    if (number === undefined && !(value instanceof StFloat)) return vm.fail(PrimitiveError.BadArgument);
    vm.state(Knobs).values.set(index, value);
    return former;
  }
  const set = PARAMETERS[index]?.set;
  if (set === undefined) return vm.fail(PrimitiveError.Inappropriate);
  return number !== undefined && number >= 0 && set(vm, number) ? former : vm.fail(PrimitiveError.BadArgument);
}

export const PARAMETER_PRIMITIVES: NumberedPrimitives = { 254: { 0: allParameters, 1: parameterAt, 2: setParameter } };
