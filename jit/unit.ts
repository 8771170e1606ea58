/** One compiled function, and what must be known of it while it runs. */
import type { Interpreter } from '../interpreter/engine.js';
import type { Value } from '../src/memory/object.js';
import type { Code, Entry } from '../src/runtime/code.js';
import { nameOfCode } from '../src/runtime/names.js';
import type { Continuation, Step } from '../src/runtime/step.js';
import { Cause, type Exit } from './exit.js';
import { instantiate, pollsOnEntry, print } from './print.js';
import type { Support } from './support.js';
import type { Lookup, Request, Translation } from './translation.js';

/** No real depth. A function that is called with it polls and returns at once. */
const REHEARSAL = 0x3fffffff;
/** Enough for V8 to start noting what a function does. */
const REHEARSALS = 48;

export interface UnitObserver {
  /** A failed assumption has led to an exit. */
  exited(unit: Unit, exit: Exit): void;
  /** The fuel ran out in this function, which is thus likely to be where the time goes. */
  sampled(unit: Unit): void;
}

export class Unit {
  readonly request: Request;
  readonly name: string;
  readonly source: string;
  readonly exits: readonly Exit[];
  readonly lookups: readonly Lookup[];
  readonly codes: ReadonlySet<Code>;
  readonly sites: readonly { step: Step; shapeCount: number }[];
  exitCount = 0;
  samples = 0;
  /** It has been withdrawn for good, though frames may still be running it. */
  isRetired = false;
  /** Frames that are looping in it should move on to its successor. */
  isOutdone = false;
  private readonly compiled: unknown;

  constructor(
    private readonly engine: Interpreter,
    translation: Translation,
    support: Support,
    observer: UnitObserver,
    readonly serial: number,
  ) {
    const { request, exits, vm } = translation;
    const { code, start } = request;
    this.request = request;
    this.name = nameOfCode(code) + (start === null ? '' : ` from pc ${start.pc}`);
    this.source = print(translation);
    this.exits = exits;
    this.lookups = translation.lookups;
    this.codes = translation.codes;
    this.sites = translation.sites;

    const leave = (index: number, depth: number, ...values: Value[]): Value | undefined => {
      const exit = exits[index];
      if (exit.cause >= Cause.Unseen) observer.exited(this, exit);
      return exit.leave(engine, depth, values);
    };
    const poll = (depth: number): boolean => {
      observer.sampled(this);
      return vm.poll(depth) || this.isOutdone;
    };
    const interrupted = (depth: number, receiver: Value, ...args: Value[]): Value | undefined => {
      if (depth === REHEARSAL) return null;
      observer.sampled(this);
      if (!vm.poll(depth)) return code.body(depth + 2, receiver, ...args);
      // The interpreter makes the frame, polls again, and writes it out.
      vm.fuel = 0;
      return engine.interpreted.call(code, depth, receiver, ...args);
    };
    this.compiled = instantiate(this.source, this.name, serial, { ...support, leave, poll, interrupted }, translation);
    if (pollsOnEntry(translation)) this.rehearse();
  }

  install(): void {
    const { code, start } = this.request;
    if (start === null) code.setBody(this.compiled as Entry);
    else start.continuation = this.compiled as Continuation;
  }

  uninstall(): void {
    const { code, start } = this.request;
    if (start === null) code.setBody(this.engine.interpreted);
    else start.continuation = null;
  }

  /** V8 throws its optimized code away on reaching a call that it has never seen made, as a poll's may well be. */
  private rehearse(): void {
    const { code } = this.request;
    const { fuel } = code.vm;
    for (let count = 0; count < REHEARSALS; count++) (this.compiled as Entry).call(code, REHEARSAL, null);
    code.vm.fuel = fuel;
  }
}
