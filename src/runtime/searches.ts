/**
 * Remembers what the classes held when lookups searched them. Early images flush every lookup whenever they install a
 * method, which is twice for each do-it; comparing the classes with these copies tells which few that really concerns.
 */
import { hasFields } from '../memory/memory.js';
import { StObject, type Value } from '../memory/object.js';
import { Behavior, MethodDictionary } from '../memory/special-objects.js';

interface Copy {
  readonly superclass: Value;
  readonly selectors: readonly Value[];
  readonly methods: readonly Value[];
}

export class Searches {
  private readonly copies = new Map<StObject, Copy>();
  /** Null if the change is not one of single methods. */
  private changed: Set<Value> | null = new Set();

  /** To be called for each class that a lookup searches. */
  note(holder: StObject): void {
    const { [Behavior.superclass]: superclass, [Behavior.methods]: dictionary } = holder;
    const values = hasFields(dictionary, 2) ? dictionary[MethodDictionary.values] : null;
    const copy = this.copies.get(holder);
    if (!(values instanceof StObject) || (copy !== undefined && copy.superclass !== superclass)) {
      this.changed = null;
      return;
    }
    const selectors = (dictionary as StObject).slots;
    if (copy === undefined || this.compare(copy, selectors, values.slots)) {
      this.copies.set(holder, { superclass, selectors: selectors.slice(), methods: values.slots.slice() });
    }
  }

  /** The selectors whose methods have changed since the last call, or null if any lookup may have. */
  takeChanges(): Set<Value> | null {
    for (const holder of this.copies.keys()) {
      if (holder.shape.fixed < 3) return null;
      this.note(holder);
    }
    const { changed } = this;
    if (changed !== null) this.changed = new Set();
    return changed;
  }

  /** Answers whether anything differs. */
  private compare(copy: Copy, selectors: readonly Value[], methods: readonly Value[]): boolean {
    let differs = false;
    for (let index = Math.max(selectors.length, copy.selectors.length) - 1; index >= 0; index--) {
      if (selectors[index] === copy.selectors[index] && methods[index] === copy.methods[index]) continue;
      this.changed?.add(selectors[index]).add(copy.selectors[index]);
      differs = true;
    }
    return differs;
  }
}
