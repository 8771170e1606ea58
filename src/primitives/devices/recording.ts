/**
 * Sound input, with nothing plugged in: it delivers silence at the rate asked for. Images treat a failure here as a
 * programming error, and Scratch records merely to show how loud the room is.
 */
import type { Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives, Plugin } from '../../runtime/primitive.js';
import { samplesOf } from '../media/forms.js';

const HIGHEST_RATE = 192000;
/** Samples arrive in pieces of this length. */
const PIECE_MILLISECONDS = 50;
/** What the image has not fetched for so long is lost. */
const KEPT_MILLISECONDS = 1000;

class Recorder {
  /** Zero while stopped. */
  rate = 0;
  channels = 1;
  semaphoreIndex = 0;
  /** The host's time of the first sample that has not been fetched. */
  private fetchedUntil = 0;
  private arrivedUntil = 0;

  constructor(private readonly vm: Machine) {
    vm.watchers.add((now) => {
      if (this.rate === 0 || now < this.arrivedUntil + PIECE_MILLISECONDS) return;
      this.arrivedUntil = now;
      this.fetchedUntil = Math.max(this.fetchedUntil, now - KEPT_MILLISECONDS);
      vm.signalExternal(this.semaphoreIndex);
    });
  }

  start(rate: number, stereo: boolean, semaphoreIndex: number): void {
    Object.assign(this, { rate, channels: stereo ? 2 : 1, semaphoreIndex });
    this.fetchedUntil = this.arrivedUntil = this.vm.host.now();
  }

  /** Answers the number of samples stored. */
  fetch(room: Int16Array): number {
    const arrived = Math.floor(((this.arrivedUntil - this.fetchedUntil) * this.rate) / 1000);
    const frames = Math.max(Math.min(arrived, Math.floor(room.length / this.channels)), 0);
    this.fetchedUntil += (1000 * frames) / this.rate;
    room.fill(0, 0, frames * this.channels);
    return (frames * this.channels) | 0;
  }
}

function start(vm: Machine, receiver: Value, rate: Value, stereo: Value, semaphoreIndex: Value): Value | undefined {
  if (typeof rate !== 'number' || rate < 1 || rate > HIGHEST_RATE) return undefined;
  if (typeof stereo !== 'boolean' || typeof semaphoreIndex !== 'number') return undefined;
  vm.state(Recorder).start(rate, stereo, semaphoreIndex);
  return receiver;
}

function stop(vm: Machine, receiver: Value): Value {
  vm.state(Recorder).rate = 0;
  return receiver;
}

function actualRate(vm: Machine): Value | undefined {
  const { rate } = vm.state(Recorder);
  return rate === 0 ? undefined : vm.memory.newFloat(rate);
}

function recordSamples(vm: Machine, _receiver: Value, buffer: Value, first: Value): Value | undefined {
  const recorder = vm.state(Recorder);
  const samples = samplesOf(buffer);
  if (recorder.rate === 0 || samples === undefined || typeof first !== 'number') return undefined;
  return first >= 1 && first <= samples.length ? recorder.fetch(samples.subarray(first - 1)) : undefined;
}

/** Silence is the same at any level. */
function setLevel(_vm: Machine, receiver: Value, level: Value): Value | undefined {
  return typeof level === 'number' ? receiver : undefined;
}

export const OLD_RECORDING_PRIMITIVES: NumberedPrimitives = {
  190: start,
  191: stop,
  192: actualRate,
  193: recordSamples,
  194: setLevel,
};

export const RECORDING_PLUGIN: Plugin = {
  primitiveSoundStartRecording: start,
  primitiveSoundStopRecording: stop,
  primitiveSoundGetRecordingSampleRate: actualRate,
  primitiveSoundRecordSamples: recordSamples,
  primitiveSoundSetRecordLevel: setLevel,
};
