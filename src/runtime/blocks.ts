/** Making blocks, and finding the code that evaluating one runs. */
import { hasFormat, type Memory } from '../memory/memory.js';
import { StObject, type Value } from '../memory/object.js';
import { Format, type Shape } from '../memory/shape.js';
import { NO_SLOTS } from '../memory/slots.js';
import { CodeKind, type Code } from './code.js';
import { BlockContext, Context, isBlockContext, isContext, isRunning } from './context.js';
import type { Machine } from './machine.js';

export const enum Closure {
  outerContext = 'f0',
  /** The pc of its body, or its CompiledBlock. */
  start = 'f1',
  argumentCount = 'f2',
  /** Of a full closure only. */
  receiver = 'f3',
  /** Hidden from the image; null until known. */
  code = 'f5',
}

/** `receiver` is ignored unless the block is a full one. */
export function newClosure(block: Code, outerContext: Value, receiver: Value, copied: Value[]): StObject {
  const { memory } = block.vm;
  const isFull = block.kind === CodeKind.FullBlock;
  const closure = new StObject((isFull ? memory.fullClosureShape : memory.closureShape) as Shape, copied);
  closure[Closure.outerContext] = outerContext;
  closure[Closure.start] = block.origin;
  closure[Closure.argumentCount] = block.argumentCount;
  if (isFull) closure[Closure.receiver] = receiver;
  closure[Closure.code] = block as unknown as Value;
  return closure;
}

/** `maker` is the context in which the block is written. */
export function newBlockContext(memory: Memory, maker: StObject, argumentCount: number, startPc: number): StObject {
  const block = new StObject(memory.blockContextShape as Shape, NO_SLOTS);
  block[Context.pc] = block[BlockContext.startPc] = startPc;
  block[Context.stackPointer] = 0;
  block[BlockContext.argumentCount] = argumentCount;
  block[BlockContext.home] = isBlockContext(maker) ? maker[BlockContext.home] : maker;
  return block;
}

/** To be called before a named field of an object is changed. It does nothing unless that is a closure. */
export function forgetBlock(object: StObject): void {
  if (object.shape.format === Format.Closure) object[Closure.code] = null;
}

/** Undefined unless the value is a well-formed closure. */
export function codeOfClosure(vm: Machine, closure: Value): Code | undefined {
  if (!(closure instanceof StObject)) return undefined;
  const { format, fixed } = closure.shape;
  if (format === Format.Closure && closure[Closure.code] !== null) return closure[Closure.code] as unknown as Code;
  if (format > Format.Closure || fixed < 3 || fixed !== closure.shape.inlined) return undefined;
  const code = findBlock(vm, closure);
  if (code?.argumentCount !== closure[Closure.argumentCount] || code.copiedCount !== closure.slots.length)
    return undefined;
  if (format === Format.Closure) closure[Closure.code] = code as unknown as Value;
  return code;
}

function findBlock(vm: Machine, closure: StObject): Code | undefined {
  const start = closure[Closure.start];
  if (hasFormat(start, Format.Method)) {
    const code = vm.methods.codeOf(start);
    const fits = code.kind === CodeKind.FullBlock && closure.shape.fixed > 3;
    return fits && vm.methods.expectCopies(code, closure.slots.length) ? code : undefined;
  }
  return blockStartingAt(vm, closure[Closure.outerContext], start, CodeKind.EmbeddedBlock);
}

function blockStartingAt(vm: Machine, outer: Value, pc: Value, kind: CodeKind): Code | undefined {
  if (!isContext(outer) || typeof pc !== 'number') return undefined;
  const method = outer[Context.method];
  if (!hasFormat(method, Format.Method)) return undefined;
  const step = vm.methods.stepAt(method, pc, 0);
  return step?.code.kind === kind && step.code.first === step ? step.code : undefined;
}

/** Undefined unless the value is a well-formed BlockContext of so many arguments that is not being evaluated. */
export function codeOfBlockContext(vm: Machine, block: Value, argumentCount: number): Code | undefined {
  if (!isContext(block) || block[Context.sender] !== null || isRunning(block)) return undefined;
  const home = block[BlockContext.home];
  const code = blockStartingAt(vm, home, block[BlockContext.startPc], CodeKind.BlockContext);
  if (code?.argumentCount !== argumentCount || block[BlockContext.argumentCount] !== argumentCount) return undefined;
  return (home as StObject).slots.length >= code.owner.temporaryCount ? code : undefined;
}

/** The receiver of the method in which a block is written. `block` is what its entry was given. */
export function receiverOfBlock(code: Code, block: StObject): Value {
  if (code.kind === CodeKind.FullBlock) return block[Closure.receiver];
  const outer = code.kind === CodeKind.BlockContext ? block[BlockContext.home] : block[Closure.outerContext];
  return (outer as StObject)[Context.receiver];
}

/** The context of the method in which a closure or a BlockContext was made, if it has one. */
export function homeOf(block: StObject): StObject | null {
  if (block.shape.format === Format.Context) {
    const home = block[BlockContext.home];
    return isContext(home) ? home : null;
  }
  for (let closure: Value = block; closure instanceof StObject;) {
    const outer: Value = closure[Closure.outerContext];
    if (!isContext(outer)) return null;
    closure = outer[Context.closure];
    if (closure === null) return outer;
  }
  return null;
}
