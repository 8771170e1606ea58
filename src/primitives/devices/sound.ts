/** Sound output. The image asks how much room there is and fills it; room appears as the clock says that sound has played. */
import type { Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives, Plugin } from '../../runtime/primitive.js';
import { samplesOf } from '../media/forms.js';
import { OLD_RECORDING_PRIMITIVES, RECORDING_PLUGIN } from './recording.js';

/** Two samples of 16 bits, even for mono. */
const FRAME_BYTES = 4;
/** The least that is kept queued, to ride out a pause of the VM. */
const LEAD_MILLISECONDS = 100;
const MOST_BUFFER_FRAMES = 1 << 20;
const LOWEST_RATE = 3000;
const HIGHEST_RATE = 192000;

class Speaker {
  /** Zero while stopped. */
  bufferFrames = 0;
  rate = 0;
  stereo = true;
  semaphoreIndex = 0;
  /** The host's time at which the queued sound runs out. */
  private silentAt = 0;
  private announced = false;

  constructor(private readonly vm: Machine) {
    vm.watchers.add((now) => {
      if (this.semaphoreIndex === 0 || this.announced || !this.hasRoom(now)) return;
      this.announced = true;
      vm.signalExternal(this.semaphoreIndex);
    });
  }

  hasRoom(now: number): boolean {
    if (this.bufferFrames === 0) return false;
    const room = this.silentAt - now <= Math.max(LEAD_MILLISECONDS, this.millisecondsOf(this.bufferFrames));
    // An image that has been told of no room waits for the semaphore.
    if (!room) this.announced = false;
    return room;
  }

  play(samples: Int16Array<ArrayBuffer>): void {
    const { host } = this.vm;
    if (!this.stereo) for (let left = 0; left < samples.length; left += 2) samples[left + 1] = samples[left];
    this.silentAt = Math.max(this.silentAt, host.now()) + this.millisecondsOf(samples.length / 2);
    this.announced = false;
    if (samples.length > 0) host.sound?.play(samples, this.rate);
  }

  private millisecondsOf(frames: number): number {
    return (1000 * frames) / this.rate;
  }
}

function start(
  vm: Machine,
  receiver: Value,
  frames: Value,
  rate: Value,
  stereo: Value,
  semaphoreIndex: Value = 0,
): Value | undefined {
  if (vm.host.sound === undefined || typeof stereo !== 'boolean' || typeof semaphoreIndex !== 'number')
    return undefined;
  if (typeof frames !== 'number' || frames < 1 || frames > MOST_BUFFER_FRAMES) return undefined;
  if (typeof rate !== 'number' || rate < LOWEST_RATE || rate > HIGHEST_RATE) return undefined;
  Object.assign(vm.state(Speaker), { bufferFrames: frames, rate, stereo, semaphoreIndex });
  return receiver;
}

function stop(vm: Machine, receiver: Value): Value {
  Object.assign(vm.state(Speaker), { bufferFrames: 0, semaphoreIndex: 0 });
  return receiver;
}

function availableBytes(vm: Machine): Value | undefined {
  const speaker = vm.state(Speaker);
  if (speaker.bufferFrames === 0) return undefined;
  return speaker.hasRoom(vm.host.now()) ? speaker.bufferFrames * FRAME_BYTES : 0;
}

/** Answers the number of frames played. */
function playSamples(vm: Machine, _receiver: Value, frames: Value, buffer: Value, first: Value): Value | undefined {
  const speaker = vm.state(Speaker);
  const samples = samplesOf(buffer);
  if (speaker.bufferFrames === 0 || samples === undefined) return undefined;
  if (typeof frames !== 'number' || typeof first !== 'number' || frames < 0 || first < 1) return undefined;
  const end = 2 * (first - 1 + frames);
  if (end > samples.length) return undefined;
  speaker.play(samples.slice(2 * (first - 1), end));
  return frames;
}

function playSilence(vm: Machine): Value | undefined {
  const speaker = vm.state(Speaker);
  if (speaker.bufferFrames === 0) return undefined;
  speaker.play(new Int16Array(2 * speaker.bufferFrames));
  return speaker.bufferFrames;
}

function beep(vm: Machine, receiver: Value): Value {
  vm.host.sound?.beep();
  return receiver;
}

export const BEEP_PRIMITIVES: NumberedPrimitives = { 140: beep };

/** From before plugins. */
export const OLD_SOUND_PRIMITIVES: NumberedPrimitives = {
  170: start,
  171: start,
  172: stop,
  173: availableBytes,
  174: playSamples,
  175: playSilence,
  ...OLD_RECORDING_PRIMITIVES,
};

export const SOUND_PLUGIN: Plugin = {
  primitiveSoundStart: start,
  primitiveSoundStartWithSemaphore: start,
  primitiveSoundStop: stop,
  primitiveSoundAvailableSpace: availableBytes,
  primitiveSoundPlaySamples: playSamples,
  primitiveSoundPlaySilence: playSilence,
  ...RECORDING_PLUGIN,
};
