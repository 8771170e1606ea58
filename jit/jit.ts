/**
 * When code is compiled, and when that is undone.
 *
 * Hot code first gets a compact translation. Polls then serve as samples, and the few functions that take a real share
 * of the work get a thorough one. A function that keeps taking exits is compiled again from the fuller profile, and in
 * the end without any. All of this goes by counts, not by a clock.
 */
import type { Compiler } from '../interpreter/compiler.js';
import { NEVER, type Interpreter } from '../interpreter/engine.js';
import type { Code } from '../src/runtime/code.js';
import type { Selector } from '../src/runtime/dispatch.js';
import type { CodeObserver, Machine } from '../src/runtime/machine.js';
import { nameOfCode } from '../src/runtime/names.js';
import type { Step } from '../src/runtime/step.js';
import { Dependencies } from './dependencies.js';
import { COMPACT, PLAIN, THOROUGH, type Effort } from './effort.js';
import { Cause, type Exit } from './exit.js';
import { DEFAULT_JIT_OPTIONS, noStatistics, type JitOptions, type JitStatistics } from './options.js';
import { Stress } from './stress.js';
import { supportFor, type Support } from './support.js';
import { Switches } from './switches.js';
import { Refusal, translate, type Translation } from './translation.js';
import { Unit, type UnitObserver } from './unit.js';

/**
 * The threshold is about where a compilation has paid for itself if the code runs as long again. Code that stays in use
 * for so many polls is likely to go on, and needs only a fraction of that.
 */
const WARM = { fraction: 8, polls: 120 };
const MOST_EXITS = 300;
const MOST_RECOMPILATIONS = 5;
/** A unit is very hot with the lower number of samples if it has this share of all since it was made, or else with the higher. */
const VERY_HOT = { samples: 12, share: 0.03, samplesRegardless: 150 };
/** Code that may not be compiled is considered again after so much more heat. */
const RESPITE = 1000;

/** What has become of a method, a block, or a step at which frames are taken up. */
export interface History {
  readonly code: Code;
  readonly start: Step | null;
  /** Installed, unless a lookup that it relies on has been flushed since it last ran. */
  unit: Unit | null;
  isVeryHot: boolean;
  isRefused: boolean;
  recompilations: number;
  /** Over all its units. */
  samples: number;
  exits: number;
  /** The number of all samples when its unit was made. */
  madeAt: number;
  /** The machine's count of polls when it first had some heat. */
  readonly warmSince: number;
}

export class Jit implements Compiler, CodeObserver, UnitObserver {
  options = DEFAULT_JIT_OPTIONS;
  stepThreshold = 0;
  /** Of all that has been hot. */
  readonly histories = new Map<Code | Step, History>();
  private readonly counts = noStatistics();
  private readonly engine: Interpreter;
  private readonly support: Support;
  private readonly switches = new Switches();
  private readonly dependencies = new Dependencies();
  private stress: Stress | null = null;
  private samples = 0;

  constructor(
    readonly vm: Machine,
    options: Partial<JitOptions>,
  ) {
    this.engine = vm.engine as Interpreter;
    this.support = supportFor(vm, () => this.stress?.strikes(vm.stack) ?? false);
    this.engine.compiler = vm.observer = this;
    this.configure(options);
  }

  get statistics(): JitStatistics {
    return { ...this.counts, contextsMade: this.vm.stack.contextsWritten };
  }

  /** Takes effect at once, also for running frames: a primitive that calls this answers by `vm.proceed`. */
  configure(changes: Partial<JitOptions>): void {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const options = { ...this.options, ...Object.fromEntries(given) };
    this.switches.setPatterns(options.skip, options.only);
    if (options.stress !== this.options.stress)
      this.stress = options.stress === null ? null : new Stress(options.stress);
    this.options = options;
    this.stepThreshold = Math.floor(options.threshold / WARM.fraction);
    this.obeySwitches();
  }

  /** Switches a method, or all that match a pattern, whatever the options say. It takes effect like `configure`. */
  switchMethod(subject: Code | string, isOn: boolean): void {
    this.switches.set(subject, isOn);
    this.obeySwitches();
  }

  allows(code: Code): boolean {
    return this.options.enabled && this.switches.allows(code);
  }

  /** The compiled functions, retired ones aside. */
  get units(): ReadonlySet<Unit> {
    return this.dependencies.units;
  }

  offer(code: Code): void {
    const { threshold } = this.options;
    const warm = this.stepThreshold;
    if (code.heat <= warm) code.compileAt = warm;
    else if (code.heat <= threshold && !this.hasLasted(code, null))
      code.compileAt = Math.min(code.heat + (warm >> 2), threshold);
    else code.compileAt = this.provide(this.historyOf(code, null)) ? NEVER : code.heat + RESPITE;
  }

  offerStep(step: Step): void {
    if (step.resumptions <= this.options.threshold && !this.hasLasted(step.code, step)) return;
    if (!this.provide(this.historyOf(step.code, step))) step.resumptions = this.stepThreshold - RESPITE;
  }

  exited(unit: Unit, exit: Exit): void {
    const history = this.historyOfUnit(unit);
    const reason = exit.cause === Cause.Unseen ? 'a path not seen before' : 'a failed check';
    this.options.log?.(`exit from ${unit.name}: ${reason} at pc ${exit.step.pc} of ${nameOfCode(exit.step.code)}`);
    this.counts.exits++;
    history.exits++;
    exit.count++;
    if (++unit.exitCount < (this.stress === null ? MOST_EXITS : Stress.MOST_EXITS)) return;
    if (unit.isRetired || unit.request.isTotal) return;
    for (const each of unit.exits) each.learn();
    history.recompilations++;
    this.retire(unit, 'it takes too many exits');
  }

  sampled(unit: Unit): void {
    const history = this.historyOfUnit(unit);
    this.samples++;
    history.samples++;
    unit.samples++;
    if (history.isVeryHot || history.samples < VERY_HOT.samples) return;
    const share = unit.samples / (this.samples - history.madeAt);
    if (share < VERY_HOT.share && history.samples < VERY_HOT.samplesRegardless) return;
    // A block is best inlined into the code that makes it, and a loop is soon entered from the start again.
    for (let code: Code | null = history.code; code !== null; code = code.outer)
      this.promote(this.historyOf(code, null));
    this.promote(history);
  }

  selectorFlushed(selector: Selector): void {
    this.affect(this.dependencies.on(selector), (unit) => this.withdraw(unit));
  }

  lookupsFlushed(): void {
    this.affect([...this.units], (unit) => this.withdraw(unit));
  }

  codeChanged(code: Code): void {
    this.affect(this.dependencies.on(code), (unit) => this.retire(unit, `${nameOfCode(code)} has changed`));
  }

  assumptionsChanged(reason: string): void {
    this.affect([...this.units], (unit) => this.retire(unit, reason));
  }

  private affect(units: Unit[] | undefined, action: (unit: Unit) => void): void {
    if (units === undefined || this.counts.compiled === 0) return;
    this.vm.mustLeave = true;
    units.forEach(action);
  }

  private historyOf(code: Code, start: Step | null): History {
    let history = this.histories.get(start ?? code);
    if (history === undefined) {
      const counts = { recompilations: 0, samples: 0, exits: 0, madeAt: 0, warmSince: this.vm.polls };
      history = { code, start, unit: null, isVeryHot: false, isRefused: false, ...counts };
      this.histories.set(start ?? code, history);
    }
    return history;
  }

  private hasLasted(code: Code, start: Step | null): boolean {
    return this.vm.polls - this.historyOf(code, start).warmSince > WARM.polls;
  }

  private historyOfUnit({ request }: Unit): History {
    return this.historyOf(request.code, request.start);
  }

  /** Installs a unit, new or withdrawn, and answers whether there is one. */
  private provide(history: History): boolean {
    if (history.isRefused || !this.allows(history.code)) return false;
    const { dispatch } = this.vm;
    const stale = history.unit?.lookups.find(
      ({ selector, shape, target }) => dispatch.target(selector, shape) !== target,
    );
    if (stale !== undefined)
      this.retire(history.unit as Unit, `${nameOfCode(stale.target)} is no longer what a send finds`);
    history.unit ??= this.compile(history);
    history.unit?.install();
    return history.unit !== null;
  }

  private compile(history: History): Unit | null {
    const { code, start } = history;
    const { options, counts, stress, vm } = this;
    const began = vm.host.now();
    try {
      const translation = translate({
        code,
        start,
        effort: this.effortFor(history),
        isTotal: options.threshold === 0 || history.recompilations >= MOST_RECOMPILATIONS,
        mayInline: (other) => this.switches.allows(other),
        wantsExit: stress && (() => stress.wantsExit()),
      });
      const unit = new Unit(this.engine, translation, this.support, this, ++counts.compiled);
      this.dependencies.add(unit);
      this.count(translation);
      history.madeAt = this.samples;
      options.log?.(`compiled ${unit.name}: ${reasonToCompile(history)}`);
      return unit;
    } catch (error) {
      // V8 reports so when its own stack is too small for the nesting.
      if (!(error instanceof Refusal || error instanceof RangeError)) throw error;
      counts.refused++;
      history.isRefused = true;
      options.log?.(`refused ${nameOfCode(code)}: ${error.message}`);
      return null;
    } finally {
      counts.compileMilliseconds += vm.host.now() - began;
    }
  }

  private effortFor({ isVeryHot }: History): Effort {
    if (isVeryHot) return THOROUGH;
    if (this.options.threshold === 0) return this.stress?.wantsMoreEffort() ? COMPACT : PLAIN;
    return this.stress?.wantsMoreEffort() ? THOROUGH : COMPACT;
  }

  private count({ sites, inlinedSends }: Translation): void {
    const { counts } = this;
    counts.inlinedSends += inlinedSends;
    for (const { shapeCount } of sites) {
      if (shapeCount === 0) counts.megamorphicSites++;
      else if (shapeCount === 1) counts.monomorphicSites++;
      else counts.polymorphicSites++;
    }
  }

  private promote(history: History): void {
    const { unit, code } = history;
    if (history.isVeryHot) return;
    history.isVeryHot = true;
    if (unit === null || unit.request.effort === THOROUGH) return;
    unit.isOutdone = true;
    this.retire(unit, null);
    if (history.start === null) this.offer(code);
  }

  /** Takes a unit out of use until it is next wanted. Most flushes change nothing, and then it is put back. */
  private withdraw(unit: Unit): void {
    unit.uninstall();
    if (unit.request.start === null) unit.request.code.compileAt = 0;
  }

  /** `reason` is null if there is nothing wrong with the unit. */
  private retire(unit: Unit, reason: string | null): void {
    if (unit.isRetired) return;
    this.withdraw(unit);
    unit.isRetired = true;
    this.dependencies.remove(unit);
    this.historyOfUnit(unit).unit = null;
    if (reason === null) return;
    this.counts.invalidated++;
    this.options.log?.(`invalidated ${unit.name}: ${reason}`);
  }

  private obeySwitches(): void {
    this.affect([...this.units], (unit) => {
      const culprit = [...unit.codes].find((code) => !this.allows(code));
      if (culprit !== undefined) this.retire(unit, `${nameOfCode(culprit.home)} is switched off`);
    });
    for (const { code, start, unit } of this.histories.values()) {
      if (unit !== null) continue;
      if (start === null) code.compileAt = 0;
      else start.resumptions = Math.max(start.resumptions, this.stepThreshold);
    }
  }
}

function reasonToCompile({ isVeryHot, recompilations, start }: History): string {
  if (recompilations > 0) return 'its profile has grown';
  if (isVeryHot) return 'it is very hot';
  return start === null ? 'it is hot' : 'frames often go on from there';
}
