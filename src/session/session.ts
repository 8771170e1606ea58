/**
 * One image, from a host's point of view: start it, ask it things, save it. The commands, the page and the library's
 * `Vm` are all built on this. It speaks in the VM's own values, and leaves the machine and the JIT in reach.
 *
 * The image runs only while a call is waiting for it. Calls may overlap: `run` goes on beside the others, and those take
 * their turns.
 */
import { Jit } from '../../jit/jit.js';
import type { JitOptions } from '../../jit/options.js';
import { JIT_MODULE, jitPlugin } from '../../jit/plugin.js';
import type { Image } from '../image/read.js';
import { ImageError } from '../memory/errors.js';
import type { Value } from '../memory/object.js';
import { Snapshots } from '../primitives/heap/snapshot.js';
import { Space } from '../primitives/heap/space.js';
import type { Primitives } from '../primitives/table.js';
import type { Host } from '../runtime/host/host.js';
import type { Machine, RunResult } from '../runtime/machine.js';
import { chainOf, describeStack } from './backtrace.js';
import { boot } from './boot.js';
import { QuitError, SmalltalkError } from './errors.js';
import { CompilerEvaluator, WorkspaceEvaluator, type Evaluator, type Send } from './evaluators.js';
import { Mirror } from './mirror.js';
import { userPriority } from './processes.js';
import { Pump } from './pump.js';
import { StartUp } from './start-up.js';
import { Supervisor, TIME_IS_UP } from './supervisor.js';
import { ImageText, withLineFeeds } from './text.js';
import { TranscriptCopier } from './transcript.js';
import { Traps, type Trouble } from './traps.js';

export interface SessionOptions {
  jit?: Partial<JitOptions>;
  /** In bytes. */
  memoryLimit?: number;
  /** The time on the host's clock at which whatever is under way fails. */
  deadline?: number;
}

export interface Limits {
  /** In milliseconds. */
  timeout?: number;
}

/** Each with its arguments, in order of preference. */
const SNAPSHOT_MESSAGES: [string, Value[]][] = [
  ['snapshot:andQuit:embedded:clearAllClassState:', [true, false, false, false]],
  ['snapshot:andQuit:', [true, false]],
  ['snapshot', []],
  ['snapshotPrimitive', []],
];
/** An image that insists on an answer would otherwise ask for ever. */
const MOST_DISMISSALS = 20;
/** Schedulers with more levels than this leave room between the user's priority and the next that has a name. */
const FEW_PRIORITIES = 8;

export class Session {
  readonly machine: Machine;
  readonly jit: Jit;
  readonly mirror: Mirror;
  readonly pump: Pump;
  private readonly startUp: StartUp;
  private readonly deadline: number;
  private tools: Tools | null = null;
  private started: Promise<void> | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  /** How many are in the queue. */
  private calls = 0;
  /** When the current call must be over. */
  private callDeadline = Infinity;
  /** The image is going through its start-up or shut-down, not doing what was asked of it. */
  private isHousekeeping = true;
  private readonly mishaps: Trouble[] = [];
  private readonly complaints = new Set<string>();
  private dismissals = 0;

  constructor(image: Image, host: Host, options: SessionOptions = {}) {
    const machine = (this.machine = boot(image, host));
    this.jit = new Jit(machine, options.jit ?? {});
    this.mirror = new Mirror(machine);
    const newSource = (text: string): Value => new ImageText(machine.memory, this.mirror).newSource(text);
    (machine.methods.primitives as Primitives).define(JIT_MODULE, jitPlugin(this.jit, newSource));
    this.pump = new Pump(machine);
    this.startUp = new StartUp(machine);
    this.deadline = options.deadline ?? Infinity;
    if (options.memoryLimit !== undefined) machine.state(Space).limit = options.memoryLimit;
  }

  get text(): ImageText {
    return this.equip().text;
  }

  /** Throws an ImageError if the image cannot evaluate source. */
  assertCompiler(): void {
    this.evaluator();
  }

  /** Lets the image run as it likes until it quits, and answers its exit status. `observe` may throw to end the run. */
  async run(observe?: (result: RunResult) => void): Promise<number> {
    try {
      return await this.runUntil<never>((result) => void observe?.(result));
    } catch (error) {
      if (error instanceof QuitError) return error.status;
      throw error;
    }
  }

  /** Lets the image start up. Every call below does this first. */
  start(): Promise<void> {
    this.equip();
    return (this.started ??= this.settle(this.startUp));
  }

  /** Rejects with a SmalltalkError if there is no answer, and with a QuitError if the image quits. */
  send(receiver: Value, selector: string, args: Value[] = [], limits: Limits = {}): Promise<Value> {
    return this.inTurn(limits, () => this.sendNow(receiver, selector, args));
  }

  /** `name` is what syntax errors call the source. */
  async evaluate(text: string, limits: Limits = {}, name = 'expression'): Promise<Value> {
    const evaluator = this.evaluator();
    return this.inTurn(limits, () => evaluator.evaluate({ text, name, line: 1 }));
  }

  /** Takes a script, chunks or, in the bundled image, Tonel. */
  async fileIn(text: string, name: string, limits: Limits = {}): Promise<Value> {
    const evaluator = this.evaluator();
    return this.inTurn(limits, () => evaluator.fileIn({ text, name, line: 1 }));
  }

  async printString(value: Value, limits: Limits = {}): Promise<string> {
    const printed = this.text.read(await this.send(value, 'printString', [], limits));
    if (printed === undefined) throw new SmalltalkError('error', 'printString did not answer a string');
    return withLineFeeds(printed);
  }

  /** The printString of an expression's value. */
  async print(text: string, limits: Limits = {}): Promise<string> {
    return this.printString(await this.evaluate(text, limits), limits);
  }

  /** Has the image take a snapshot in its own way, with its shut-down before and its start-up after. Answers the file. */
  snapshot(): Promise<Uint8Array> {
    return this.inTurn({}, async () => {
      const { machine, mirror } = this;
      const smalltalk = mirror.global('Smalltalk') ?? null;
      const message = SNAPSHOT_MESSAGES.find(([selector]) => mirror.understands(smalltalk, selector));
      if (message === undefined) throw new ImageError('this image does not know how to save itself');
      const snapshots = machine.state(Snapshots);
      const { store } = snapshots;
      // Smalltalk-80 names a file for each snapshot.
      const { system } = machine.host;
      const imagePath = system?.imagePath ?? '';
      const taken: { bytes?: Uint8Array; restart?: StartUp } = {};
      snapshots.store = (bytes) => Boolean(Object.assign(taken, { bytes, restart: new StartUp(machine) }));
      this.isHousekeeping = true;
      try {
        await this.sendNow(smalltalk, ...message);
      } catch (error) {
        // Cuis saves from a process of its own, and terminates the one that asked.
        if (!(error instanceof SmalltalkError) || error.kind !== 'terminated') throw snapshots.failure ?? error;
      } finally {
        await this.settle(taken.restart ?? new StartUp(machine));
        snapshots.store = store;
        if (system !== undefined) system.imagePath = imagePath;
      }
      if (taken.bytes === undefined) throw snapshots.failure ?? new ImageError('the image did not save itself');
      return taken.bytes;
    });
  }

  /** Makes the current call fail. */
  interrupt(): void {
    if (this.calls === 0) return;
    this.equip().supervisor.isInterrupted = true;
    this.pump.wake();
  }

  /** Ends the session. Whatever is waiting, or is asked later, fails with a QuitError. */
  stop(): void {
    this.machine.quit(0);
    this.pump.end(new QuitError(0));
  }

  private async runUntil<Outcome>(check: (result: RunResult) => Outcome | undefined): Promise<Outcome> {
    const { machine, deadline } = this;
    return this.pump.until((result) => {
      if (machine.host.now() < deadline) return check(result);
      throw new SmalltalkError('timeout', TIME_IS_UP, describeStack(machine, chainOf(machine.activeContext)));
    }, deadline);
  }

  /** Waits for the end of a start-up. What goes wrong in it is reported, and the image is used as it is. */
  private async settle(startUp: StartUp): Promise<void> {
    await this.runUntil((result) => startUp.isOver(result) || undefined);
    await this.flushTranscript();
    for (const trouble of this.mishaps.splice(0)) {
      this.notice(`while the image started: ${(await this.equip().supervisor.explain(trouble)).report}`);
    }
    this.isHousekeeping = false;
  }

  private inTurn<Outcome>({ timeout = Infinity }: Limits, action: () => Promise<Outcome>): Promise<Outcome> {
    const turn = this.queue.then(async () => {
      await this.start();
      this.callDeadline = Math.min(this.deadline, this.machine.host.now() + timeout);
      try {
        return await action();
      } finally {
        this.callDeadline = Infinity;
        await this.flushTranscript();
      }
    });
    const end = (): void => {
      this.calls--;
      this.equip().supervisor.isInterrupted = false;
    };
    this.calls++;
    this.queue = turn.then(end, end);
    return turn;
  }

  /**
   * A workspace's code keeps the image's own user interface from running beside it. One level above that interface has
   * the same effect, and lets it run whenever the code waits.
   */
  private readonly sendNow: Send = (receiver, selector, args, diagnose) => {
    const { supervisor, evaluator } = this.equip();
    const hasRoom = this.machine.scheduler.readyLists.length > FEW_PRIORITIES;
    const isRaised = this.isHousekeeping || (hasRoom && !(evaluator instanceof WorkspaceEvaluator));
    const priority = userPriority(this.machine) + (isRaised ? 1 : 0);
    return supervisor.send({ receiver, selector, args, priority, deadline: this.callDeadline, diagnose });
  };

  private async flushTranscript(): Promise<void> {
    const transcript = this.equip().transcript.unfinished;
    if (transcript !== undefined) await this.sendNow(transcript, 'endEntry', []).catch(() => undefined);
  }

  private evaluator(): Evaluator {
    const { evaluator } = this.equip();
    if (evaluator === null) throw new ImageError('this image has no compiler');
    return evaluator;
  }

  private notice(line: string): void {
    // An image starts up again after each snapshot, with the same complaints.
    if (this.isHousekeeping && this.complaints.has(line)) return;
    if (this.isHousekeeping) this.complaints.add(line);
    this.machine.host.stdio?.writeError(new TextEncoder().encode(`${line}\n`));
  }

  private showTranscript(piece: string): void {
    const { stdio } = this.machine.host;
    if (this.isHousekeeping) return;
    const bytes = new TextEncoder().encode(piece);
    if (this.tools?.evaluator?.isWarning) stdio?.writeError(bytes);
    else stdio?.writeOutput(bytes);
  }

  /** Sets the traps. An image that is only `run` never gets them, and so behaves as on any other VM. */
  private equip(): Tools {
    if (this.tools !== null) return this.tools;
    const { machine, mirror } = this;
    const isAttended = machine.host.display !== undefined;
    const text = new ImageText(machine.memory, mirror);
    const supervisor = new Supervisor(machine, this.pump, mirror, text, isAttended);
    const transcript = new TranscriptCopier(mirror, text, (piece) => this.showTranscript(piece));
    const Kind = [WorkspaceEvaluator, CompilerEvaluator].find((each) => each.suits(mirror));
    transcript.install();
    new Traps(machine, mirror, text, {
      isWatching: () => !isAttended || machine.scheduler.activeProcess === supervisor.task?.process,
      dismisses: (question) => {
        if (!this.isHousekeeping || ++this.dismissals > MOST_DISMISSALS) return false;
        this.notice(question);
        return true;
      },
      stopped: (trouble) => (supervisor.task === null ? this.mishaps.push(trouble) : supervisor.fail(trouble)),
      notice: (line) => this.notice(line),
      lookedAtInput: () => supervisor.countLook(),
    }).install();
    const evaluator = Kind === undefined ? null : new Kind(machine, mirror, text, this.sendNow);
    return (this.tools = { text, supervisor, transcript, evaluator });
  }
}

interface Tools {
  text: ImageText;
  supervisor: Supervisor;
  transcript: TranscriptCopier;
  evaluator: Evaluator | null;
}
