/** Keeps the code of each method object: makes it when the method is first needed, and renews it when that changes. */
import { hasFormat } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { textOf } from '../memory/text.js';
import { Code, CodeKind } from './code.js';
import { Context } from './context.js';
import { entryFor } from './entries.js';
import { readField } from './fields.js';
import { findStep, firstPc } from './linker.js';
import type { Machine } from './machine.js';
import { Marker, QUICK_CONSTANTS, primitiveFor, type Primitive, type PrimitiveTable } from './primitive.js';
import type { Step } from './step.js';

const enum Method {
  code = 'f3',
}

export function quickPrimitive(index: number): Primitive {
  if (index === Marker.AnswerSelf) return (_vm, receiver) => receiver;
  if (index < Marker.FirstField) return () => QUICK_CONSTANTS[index - Marker.FirstConstant];
  const field = index - Marker.FirstField;
  return (vm, receiver) => {
    const value = readField(vm, receiver, field);
    return value !== undefined ? value : vm.onHeap(() => readField(vm, receiver, field));
  };
}

export class Methods {
  private readonly interceptions = new WeakMap<StObject, Primitive>();

  constructor(
    private readonly vm: Machine,
    readonly primitives: PrimitiveTable,
  ) {}

  /** Null if the method has never been needed. */
  knownCodeOf(method: StObject): Code | null {
    return method[Method.code] as unknown as Code | null;
  }

  codeOf(method: StObject): Code {
    const known = this.knownCodeOf(method);
    if (known !== null) return known;
    const code = new Code(this.vm, CodeKind.Method, method, null);
    method[Method.code] = code as unknown as Value;
    this.describe(code);
    return code;
  }

  /** The step at which a context of this method carries on. `height` is the context's stack pointer. */
  stepAt(method: StObject, pc: number, height: number): Step | undefined {
    const code = this.codeOf(method);
    return code.steps?.[pc - firstPc(code)] ?? findStep(code, pc, height);
  }

  /** The primitive number of the method that a context runs; 0 for a block's context. */
  markerOf(context: StObject): number {
    const method = context[Context.method];
    if (!hasFormat(method, Format.Method)) return 0;
    return this.vm.memory.dialect.closures && context[Context.closure] !== null
      ? 0
      : this.codeOf(method).primitiveIndex;
  }

  /** Answers whether closures of a full block may bring `count` values. The first to ask decides. */
  expectCopies(block: Code, count: number): boolean {
    if (block.copiedCount < 0 && block.argumentCount + count <= block.temporaryCount) block.copiedCount = count;
    return block.copiedCount === count;
  }

  /** To be called when a method's header, literals or bytes have changed. Frames may have to leave: see `proceed`. */
  changed(method: StObject): void {
    const code = this.knownCodeOf(method);
    if (code === null) return;
    const { vm } = this;
    if (code.first !== null) vm.mustLeave = true;
    vm.dispatch.flushCode(code);
    for (const each of [code, ...(code.blocks ?? [])]) {
      vm.observer?.codeChanged(each);
      each.method = method;
      each.first = null;
      each.stepCount = 0;
    }
    code.steps = null;
    this.describe(code);
  }

  /** Runs `primitive` in place of the method's own. The method's bytecodes run if it fails. */
  intercept(method: StObject, primitive: Primitive | undefined): void {
    if (primitive === undefined) this.interceptions.delete(method);
    else this.interceptions.set(method, primitive);
    this.changed(method);
  }

  /** The primitive that a method's header or first literal names, if this VM has it. */
  primitiveOf(method: StObject): Primitive | undefined {
    const { primitive: index, argumentCount } = this.vm.memory.dialect.methodHeader(method);
    if (index >= Marker.AnswerSelf && index <= Marker.LastField) return quickPrimitive(index);
    if (index !== Marker.Named || !this.vm.memory.dialect.namedPrimitives) {
      return primitiveFor(this.primitives.numbered(index), argumentCount);
    }
    const description = method.slots[1];
    if (!hasFormat(description, Format.Pointers)) return undefined;
    const name = textOf(description.slots[1]);
    if (name === undefined) return undefined;
    return primitiveFor(this.primitives.named(textOf(description.slots[0]) ?? '', name), argumentCount);
  }

  private describe(code: Code): void {
    const { method } = code;
    const header = this.vm.memory.dialect.methodHeader(method);
    const outer = method.slots[method.slots.length - 1];
    const isBlock = header.bytecodeSet === 'sista' && hasFormat(outer, Format.Method);
    code.kind = isBlock ? CodeKind.FullBlock : CodeKind.Method;
    code.argumentCount = code.keptSlots = header.argumentCount;
    code.temporaryCount = Math.max(header.temporaryCount, header.argumentCount);
    code.end = method.byteCount;
    code.primitiveIndex = isBlock ? 0 : header.primitive;
    code.primitive = null;
    code.entry = code.body;
    if (isBlock) {
      if (code.outer === null) code.copiedCount = -1;
      const outerCode = outer === method ? null : this.codeOf(outer);
      code.outer = outerCode?.home === code ? null : outerCode;
      return;
    }
    const interception = this.interceptions.get(method);
    if (interception !== undefined) code.primitiveIndex = Marker.Named;
    if (code.primitiveIndex === 0 || code.primitiveIndex === Marker.Handler) return;
    code.primitive = interception ?? this.primitiveOf(method) ?? null;
    code.entry = entryFor(code);
  }
}
