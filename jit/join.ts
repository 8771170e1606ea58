/** Where paths meet: operands that differ between them are moved into common variables. */
import type { Expression } from 'estree';
import type { Builder } from './builder.js';
import type { Path } from './graph.js';
import { Kind, NIL, Operand, commonType, type Type, type Variable, type Virtual } from './operand.js';
import { assignment } from './syntax.js';

/** Goes on from the meeting of some paths, which have equally many operands. */
export function join(builder: Builder, paths: readonly Path[]): void {
  if (paths.length === 1) return builder.resume(paths[0]);
  for (const path of paths) clearDeadCells(builder, path.operands);
  const count = paths[0].operands.length;
  const typeAt = (index: number): Type => paths.map((path) => path.operands[index].type).reduce(commonType);
  const isSettled = (index: number): boolean => {
    const first = paths[0].operands[index];
    const isBare = first.type.kind === Kind.Float;
    return paths.every(
      ({ operands }) => first.isSameAs(operands[index]) && isBare === (operands[index].type.kind === Kind.Float),
    );
  };

  // Boxing one operand boxes its copies, which may unsettle those.
  for (let index = 0; index < count; index++) {
    if (isSettled(index) || typeAt(index).kind === Kind.Float) continue;
    let hasBoxed = false;
    for (const path of paths) {
      builder.resume(path);
      const operand = path.operands[index];
      path.operands[index] = builder.boxed(operand);
      hasBoxed ||= operand.type.kind === Kind.Float && operand.variable !== null;
    }
    if (hasBoxed) index = -1;
  }

  const joined = paths[0].operands.map((operand, index) => {
    if (!isSettled(index)) return null;
    return operand.variable === null ? operand : Operand.in(operand.variable, typeAt(index));
  });
  const search = builder.markUsed(joined.filter((operand) => operand !== null));
  const moved: number[] = [];
  for (let index = 0; index < count; index++) {
    if (joined[index] !== null) continue;
    const twin = moved.find((other) => paths.every(({ operands }) => operands[other].isSameAs(operands[index])));
    if (twin !== undefined) {
      joined[index] = joined[twin];
      continue;
    }
    const incoming = paths.map((path) => path.operands[index].variable);
    joined[index] = Operand.in(claim(builder, search, incoming), typeAt(index));
    moved.push(index);
  }

  const operands = joined as Operand[];
  for (const path of paths) {
    builder.resume(path);
    move(builder, moved, operands);
  }
  builder.resume({ block: builder.newBlock(paths.map((path) => path.block)), operands });
}

/** Picks a variable that the search has not found: if possible one that already has the value. */
export function claim(builder: Builder, search: number, candidates: readonly (Variable | null)[]): Variable {
  const variable =
    candidates.find((each) => each !== null && each.foundBy !== search && each.pins === 0) ??
    builder.unmarked(search, () => true);
  variable.foundBy = search;
  return variable;
}

/** Moves the operands at some indices into the variables that `targets` has for them, as if all at once. */
export function move(builder: Builder, indices: readonly number[], targets: readonly Operand[]): void {
  const moves: { to: Expression; from: Expression }[] = [];
  for (const index of indices) {
    const source = builder.operands[index];
    const from = source.type.kind === Kind.Float ? builder.number(source) : builder.value(source);
    const to = (targets[index].variable as Variable).node;
    if (from !== to) moves.push({ to, from });
  }
  while (moves.length > 0) {
    const ready = moves.findIndex(({ to }) => !moves.some(({ from }) => from === to));
    if (ready >= 0) {
      const [{ to, from }] = moves.splice(ready, 1);
      builder.emit(assignment(to, from));
      continue;
    }
    const saved = moves[0].to;
    const spare = builder.unmarked(builder.markUsed([...builder.operands, ...targets]), () => true).node;
    builder.emit(assignment(spare, saved));
    for (const each of moves) if (each.from === saved) each.from = spare;
  }
}

/** Forgets the contents of virtual objects that nothing refers to any more. */
export function clearDeadCells(builder: Builder, operands: Operand[]): void {
  if (builder.virtuals.length === 0) return;
  const live = new Set<Virtual>();
  for (const { virtual } of operands) if (virtual !== null) live.add(virtual);
  const liveCells = new Set([...live].filter(({ size }) => size > 0).map(({ cells }) => cells));
  let hasCleared = false;
  for (const { cells, size } of builder.virtuals) {
    if (liveCells.has(cells)) continue;
    for (let index = cells; index < cells + size && index < operands.length; index++) {
      hasCleared ||= operands[index].virtual !== null;
      operands[index] = NIL;
    }
  }
  if (hasCleared) clearDeadCells(builder, operands);
}
