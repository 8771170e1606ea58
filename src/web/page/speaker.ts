/** Sound through Web Audio. Each piece is scheduled to start at the very sample where the one before it ends. */

const FULL_SCALE = 32768;
/** Sound that follows silence starts this much later, so that the next piece is in time. */
const LEAD_SECONDS = 0.04;
/** The VM's clock and the sound card's drift apart. A piece that would play later than this is dropped. */
const MOST_DELAY_SECONDS = 1;
const BEEP = { hertz: 880, seconds: 0.12, volume: 0.15, framesPerSecond: 22050 };

export class Speaker {
  private context: AudioContext | null = null;
  private nextFrame = 0;

  /** Browsers keep silent until the user has done something on the page. */
  wake(): void {
    if (this.context?.state === 'suspended') void this.context.resume();
  }

  play(samples: Int16Array, framesPerSecond: number): void {
    const context = this.contextAt(framesPerSecond);
    const frames = samples.length / 2;
    const now = context.currentTime * framesPerSecond;
    if (this.nextFrame <= now) this.nextFrame = Math.ceil(now + LEAD_SECONDS * framesPerSecond);
    if (this.nextFrame > now + MOST_DELAY_SECONDS * framesPerSecond) return;
    const buffer = context.createBuffer(2, frames, framesPerSecond);
    for (const side of [0, 1]) {
      const channel = buffer.getChannelData(side);
      for (let frame = 0; frame < frames; frame++) channel[frame] = samples[2 * frame + side] / FULL_SCALE;
    }
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start(this.nextFrame / framesPerSecond);
    this.nextFrame += frames;
  }

  beep(): void {
    const context = this.context ?? this.contextAt(BEEP.framesPerSecond);
    const end = context.currentTime + BEEP.seconds;
    const tone = new OscillatorNode(context, { frequency: BEEP.hertz });
    const volume = new GainNode(context);
    volume.gain.setValueAtTime(BEEP.volume, context.currentTime).linearRampToValueAtTime(0, end);
    tone.connect(volume).connect(context.destination);
    tone.start();
    tone.stop(end);
  }

  stop(): void {
    void this.context?.close();
    this.context = null;
    this.nextFrame = 0;
  }

  /** A context at another rate would resample each piece by itself, and click at the seams. */
  private contextAt(sampleRate: number): AudioContext {
    if (this.context?.sampleRate !== sampleRate) this.stop();
    return (this.context ??= new AudioContext({ sampleRate }));
  }
}
