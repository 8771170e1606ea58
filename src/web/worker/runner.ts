/** Runs one image for the page. */
import { readImage } from '../../image/read.js';
import { Input } from '../../primitives/devices/input.js';
import { Snapshots } from '../../primitives/heap/snapshot.js';
import { QuitError, SmalltalkError } from '../../session/errors.js';
import { Session } from '../../session/session.js';
import { reasonOf, RESTING_LOAD } from '../protocol.js';
import type { Evaluation, Handlers, Questions, Send, Start, ToPage, ToWorker } from '../protocol.js';
import { Animation } from './animation.js';
import { buttonsFor } from './buttons.js';
import { PageHost } from './host.js';
import { methodQuestions } from './methods.js';

/** Input is heard only between runs of the machine, so none lasts longer than this. */
const TURN_MILLISECONDS = 8;
const REPORT_MILLISECONDS = 500;
/** Showing figures costs the browser more than a resting image does. */
const RESTING_REPORT_MILLISECONDS = 5000;

export class Runner {
  readonly session: Session;
  private readonly host: PageHost;
  /** Only the bundled image has one. */
  private readonly animation: Animation | null;
  private readonly questions: Questions;
  private turnStart: number | null = null;
  private busyTime = 0;
  private reported = { time: 0, busyTime: 0, frames: 0, load: 1 };

  constructor(
    private readonly send: Send<ToPage>,
    start: Start,
  ) {
    const host = (this.host = new PageHost(send, start));
    const jit = { ...start.jit, log: start.jitLog ? console.log : null };
    const session = (this.session = new Session(readImage(new Uint8Array(start.bytes)), host, { jit }));
    const { machine } = session;
    machine.state(Snapshots).store = (bytes) => host.saveImage(bytes);
    machine.watchers.add((now) => now - (this.turnStart ??= now) > TURN_MILLISECONDS && machine.pause());
    this.animation = Animation.isIn(session) ? new Animation(session) : null;
    this.questions = { evaluate: (source) => this.evaluate(source), ...methodQuestions(session.jit) };
  }

  readonly handlers: Omit<Handlers<ToWorker>, 'start'> = {
    input: (event) => {
      if (event.type === 'mouse') event.buttons = buttonsFor(this.session.mirror, event.buttons);
      this.session.machine.state(Input).post(event);
      this.session.pump.wake();
    },
    interrupt: () => {
      if (this.animation === null) this.session.machine.state(Input).interrupt();
      else this.session.interrupt();
      this.session.pump.wake();
    },
    room: (room) => (this.host.display.room = room),
    painted: () => this.host.display.painted(),
    clipboard: (text) => (this.host.clipboardText = text),
    files: (changes) => this.host.folderChanged(changes),
    jit: (enabled) => this.session.jit.configure({ enabled }),
    animate: (on) =>
      this.animation?.play(on).catch((error) => {
        if (error instanceof SmalltalkError) this.send('output', `The animation has stopped: ${error.report}\n`);
      }),
    question: async ({ id, kind, args }) => {
      try {
        this.send('answer', { id, result: await Reflect.apply(this.questions[kind], null, args) });
      } catch (error) {
        if (!(error instanceof QuitError)) this.send('answer', { id, error: reasonOf(error) });
      }
    },
  };

  /** Answers the image's status when it quits. */
  async run(): Promise<number> {
    const { host } = this;
    this.send('started', { studio: this.animation !== null });
    this.reported.time = host.now();
    const timer = setInterval(() => {
      host.flushFiles();
      this.report();
    }, REPORT_MILLISECONDS);
    try {
      return await this.session.run(() => this.turnEnded());
    } finally {
      clearInterval(timer);
      host.flushOutput();
      host.flushFiles();
    }
  }

  private turnEnded(): void {
    if (this.turnStart !== null) this.busyTime += this.host.now() - this.turnStart;
    this.turnStart = null;
    this.host.flushOutput();
  }

  private report(): void {
    const { host, busyTime, reported } = this;
    const [time, frames] = [host.now(), this.animation?.frames ?? host.display.updates];
    const elapsed = time - reported.time;
    const load = (busyTime - reported.busyTime) / elapsed;
    if (Math.max(load, reported.load) < RESTING_LOAD && elapsed < RESTING_REPORT_MILLISECONDS) return;
    this.send('figures', {
      load,
      framesPerSecond: (1000 * (frames - reported.frames)) / elapsed,
      compiled: this.session.jit.statistics.compiled,
    });
    this.reported = { time, busyTime, frames, load };
  }

  private async evaluate(source: string): Promise<Evaluation> {
    const { session, host } = this;
    const start = host.now();
    try {
      const text = await session.printString(await session.evaluate(source, {}, 'workspace'));
      return { text, failed: false, milliseconds: host.now() - start };
    } catch (error) {
      if (!(error instanceof SmalltalkError)) throw error;
      return { text: error.report, failed: true, milliseconds: host.now() - start };
    }
  }
}
