/** Which units rely on which lookups and methods. */
import type { Code } from '../src/runtime/code.js';
import type { Selector } from '../src/runtime/dispatch.js';
import type { Unit } from './unit.js';

export class Dependencies {
  /** The units that have not been retired. */
  readonly units = new Set<Unit>();
  /** An entry stays when its set is empty, as frames may still be running a unit that was in it. */
  private readonly dependents = new WeakMap<Selector | Code, Set<Unit>>();

  add(unit: Unit): void {
    this.units.add(unit);
    for (const subject of subjectsOf(unit)) {
      const units = this.dependents.get(subject);
      if (units === undefined) this.dependents.set(subject, new Set([unit]));
      else units.add(unit);
    }
  }

  remove(unit: Unit): void {
    this.units.delete(unit);
    for (const subject of subjectsOf(unit)) this.dependents.get(subject)?.delete(unit);
  }

  /** Undefined if nothing has ever relied on the subject. */
  on(subject: Selector | Code): Unit[] | undefined {
    const units = this.dependents.get(subject);
    return units && [...units];
  }
}

function subjectsOf(unit: Unit): (Selector | Code)[] {
  return [...unit.codes, ...unit.lookups.map((lookup) => lookup.selector)];
}
