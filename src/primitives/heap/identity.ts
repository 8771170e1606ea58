/**
 * Changing objects' identities under a running machine: memory/become.ts does the change, and this tells the caches and
 * the compiled code that depend on what was changed. Every frame must be a context.
 */
import { forwardReferences, forwarded, swapContents, type Forwarding } from '../../memory/become.js';
import { isMethodDictionary, mayBeClass } from '../../memory/classes.js';
import { hasFormat } from '../../memory/memory.js';
import { Header, StObject, type HeapValue, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { forgetBlock } from '../../runtime/blocks.js';
import { isContext } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { Listings } from './enumeration.js';
import { Mourners, rootsOf } from './roots.js';

/** The field in which a method object keeps its code. */
const CODE = 'f3';

/** How much the machine may have assumed about an object. Each includes those before. */
const enum Stake {
  None,
  Lookups,
  Everything,
}

function stakeIn({ memory }: Machine, value: Value): Stake {
  if (!(value instanceof StObject)) return Stake.None;
  if (value === memory.specialObjects || mayBeClass(memory, value)) return Stake.Everything;
  return value.shape.format === Format.Method || isMethodDictionary(memory, value) ? Stake.Lookups : Stake.None;
}

function revise(vm: Machine, stake: Stake): void {
  if (stake === Stake.None) return;
  if (stake === Stake.Lookups) return vm.dispatch.flushChanged();
  vm.dispatch.flushAll();
  vm.memory.findKnownShapes();
  vm.observer?.assumptionsChanged('become: of a class or a special object');
}

/** Whether two objects can trade contents amid running frames, which take the shapes of what they hold for granted. */
export function canSwapInPlace(vm: Machine, a: StObject, b: StObject): boolean {
  const { shape } = a;
  if (shape !== b.shape || shape.guarded) return false;
  return stakeIn(vm, a) === Stake.None && stakeIn(vm, b) === Stake.None;
}

/** Makes the references to each of a pair refer to the other. `held` is updated like any root. */
export function exchange(vm: Machine, pairs: readonly (readonly [HeapValue, HeapValue])[], held: Value[]): void {
  let stake = Stake.None;
  // A float is another kind of JavaScript object, and compiled code has its value built in: its references must move.
  let moves = new Map<HeapValue, Value>();
  for (const [a, b] of pairs) {
    if (moves.has(a) || moves.has(b)) {
      forward(vm, moves, held);
      moves = new Map();
    }
    if (a instanceof StObject && b instanceof StObject) {
      stake = Math.max(stake, stakeIn(vm, a), stakeIn(vm, b));
      swap(vm, a, b);
    } else {
      moves.set(a, b).set(b, a);
      [a.header, b.header] = [b.header, a.header];
    }
  }
  if (moves.size > 0) forward(vm, moves, held);
  revise(vm, stake);
}

function swap(vm: Machine, a: StObject, b: StObject): void {
  swapContents(a, b);
  const methods = [a, b].filter((object) => object.shape.format === Format.Method);
  // Closures and contexts find their code through a method's identity, so that is what the code stays with.
  if (methods.length === 2) [a[CODE], b[CODE]] = [b[CODE], a[CODE]];
  for (const method of methods) {
    const code = vm.methods.knownCodeOf(method);
    if (code !== null) code.method = method;
    vm.methods.changed(method);
  }
}

/** Makes the references to each key refer to its value, `vm.activeContext` included. */
export function forward(vm: Machine, targets: Forwarding, held: Value[]): void {
  const sources = [...targets.keys()];
  const { objects, holders } = forwardReferences(vm.memory, targets, [...rootsOf(vm), ...held]);
  for (const root of vm.roots) root.value = forwarded(targets, root.value);
  const active = forwarded(targets, vm.activeContext);
  if (isContext(active)) vm.activeContext = active;
  const mourners = vm.state(Mourners);
  mourners.queue = mourners.queue.map((each) => forwarded(targets, each)).filter((each) => each instanceof StObject);
  vm.state(Listings).retain((object) => !targets.has(object));

  let stake = Stake.None;
  for (const [source, target] of targets) {
    stake = Math.max(stake, stakeIn(vm, source), stakeIn(vm, target));
    // Either may be a selector.
    vm.dispatch.flushSelector(source);
    vm.dispatch.flushSelector(target);
  }
  for (const holder of holders) {
    if (holder.shape.format === Format.Method) vm.methods.changed(holder);
    else if (holder === vm.memory.specialObjects) stake = Stake.Everything;
    else forgetBlock(holder);
  }
  // A closure has its code from the method of its outer context.
  if (sources.some((source) => hasFormat(source, Format.Method))) {
    for (const object of objects) if (object instanceof StObject) forgetBlock(object);
  }
  revise(vm, stake);
  vm.pollSoon();
}

/** Gives `target` the hash of `source`, or none if that has none yet. */
export function copyHash(source: HeapValue, target: HeapValue): void {
  const bits = Header.HasHash | Header.Hash;
  target.header = (target.header & ~bits) | (source.header & bits);
}
