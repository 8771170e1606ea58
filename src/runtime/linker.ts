/**
 * Turns bytecodes into linked steps, the first time that they are to run.
 *
 * It follows the flow of control, so it never reads a method's trailer, and it works out the height of the stack at each
 * step. An instruction that would reach outside the method, its literals or its frame becomes an illegal step: the
 * interpreter and the JIT can then trust all the others.
 */
import { CONSTANTS, FullClosure, Op, Returned, type Decoder } from '../bytecode/instruction.js';
import { DECODERS } from '../bytecode/sets.js';
import { hasFields, hasFormat } from '../memory/memory.js';
import { Format } from '../memory/shape.js';
import { Code, CodeKind } from './code.js';
import { Selector } from './dispatch.js';
import { Step } from './step.js';

const MOST_SLOTS = 1024;
const MOST_CHARACTER = 0x3fffffff;

/** The pc of a method's first bytecode. */
export function firstPc(code: Code): number {
  return code.method.slots.length * code.vm.memory.dialect.wordSize + 1;
}

export function link(code: Code): Step {
  if (code.first !== null) return code.first;
  const first = new Linker(code).linkFrom(code.start, code.temporaryCount);
  const store = first.op === Op.Nothing && code.primitiveIndex !== 0 ? first.next : first;
  const storesLastTemporary = store.op === Op.StoreTemporary && store.c === 0 && store.a === code.temporaryCount - 1;
  code.takesError = code.primitiveIndex !== 0 && storesLastTemporary && store.a >= code.argumentCount;
  return (code.first = first);
}

/** The step for a pc in a method object's code or in any block within it. `height` serves if no path leads there. */
export function findStep(owner: Code, pc: number, height: number): Step | undefined {
  const offset = pc - firstPc(owner);
  if (offset < 0 || offset >= owner.end) return undefined;
  let code = owner;
  for (let inner: Code | undefined = owner; inner !== undefined;) {
    link((code = inner));
    inner = owner.blocks?.find((block) => block.outer === code && block.start <= offset && offset < block.end);
  }
  return owner.steps?.[offset] ?? new Linker(code).linkFrom(offset, height);
}

/** How many values a step takes from the stack, and how many it leaves there. */
function stackUse(step: Step): readonly [number, number] {
  switch (step.op) {
    case Op.StoreTemporary:
    case Op.StoreHomeTemporary:
    case Op.StoreField:
    case Op.StoreVariable:
    case Op.StoreRemote:
      return [1, 1 - step.c];
    case Op.Pop:
    case Op.JumpIfTrue:
    case Op.JumpIfFalse:
      return [1, 0];
    case Op.Duplicate:
      return [1, 2];
    case Op.MakeArray:
    case Op.MakeClosure:
      return [step.b, 1];
    case Op.MakeFullClosure:
      return [step.b + (step.c & FullClosure.ReceiverOnStack ? 1 : 0), 1];
    case Op.Send:
    case Op.SendSuper:
    case Op.Arithmetic:
    case Op.Identical:
    case Op.ClassOf:
    case Op.MakeBlockContext:
      return [step.b + 1, 1];
    case Op.SendDirected:
      return [step.b + 2, 1];
    case Op.Return:
    case Op.ReturnFromHome:
      return [step.a === Returned.Top ? 1 : 0, 0];
    case Op.Jump:
    case Op.Nothing:
    case Op.Illegal:
      return [0, 0];
    default:
      return [0, 1];
  }
}

class Linker {
  private readonly bytes: Uint8Array;
  private readonly decode: Decoder;
  private readonly firstPc: number;
  private readonly steps: (Step | undefined)[];
  private readonly pending: Step[] = [];

  constructor(private readonly code: Code) {
    const { method, owner, vm } = code;
    this.bytes = method.bytes;
    this.decode = DECODERS[vm.memory.dialect.methodHeader(method).bytecodeSet];
    this.firstPc = firstPc(code);
    this.steps = owner.steps ??= new Array<Step | undefined>(method.byteCount).fill(undefined);
  }

  linkFrom(offset: number, height: number): Step {
    const start = this.reach(offset, height);
    for (let step = this.pending.pop(); step !== undefined; step = this.pending.pop()) this.follow(step);
    return start;
  }

  private reach(offset: number, height: number): Step {
    const { code } = this;
    const pc = this.firstPc + offset;
    if (offset < code.start || offset >= code.end || height > MOST_SLOTS)
      return new Step(code, Op.Illegal, -1, 0, 0, pc, pc);
    let step = this.steps[offset];
    if (step === undefined) {
      const { op, a, b, c, end } = this.decode(this.bytes, offset);
      step = this.steps[offset] = new Step(code, op, a, b, c, pc, this.firstPc + end);
      code.stepCount++;
      if (end > code.end || !this.resolve(step)) step.op = Op.Illegal;
    } else if (step.code !== code) return new Step(code, Op.Illegal, -1, 0, 0, pc, pc);
    if (step.height < 0 || height < step.height) {
      step.height = height;
      this.pending.push(step);
    }
    code.frameSize = Math.max(code.frameSize, height + 1);
    return step;
  }

  private follow(step: Step): void {
    const [taken, left] = stackUse(step);
    if (taken > step.height || !this.slotExists(step)) step.op = Op.Illegal;
    const height = step.height - taken + left;
    const after = step.nextPc - this.firstPc;
    switch (step.op) {
      case Op.Illegal:
      case Op.Return:
      case Op.ReturnFromHome:
        return;
      case Op.Jump:
      case Op.JumpIfTrue:
      case Op.JumpIfFalse:
        step.target = this.reach(step.a, height);
        if (step.target.pc <= step.pc) step.target.loopEnd = Math.max(step.target.loopEnd, step.pc);
        if (step.op !== Op.Jump) step.next = this.reach(after, height);
        return;
      default:
        step.next = this.reach(step.op === Op.MakeClosure ? after + step.c : after, height);
    }
  }

  private slotExists(step: Step): boolean {
    switch (step.op) {
      case Op.PushTemporary:
      case Op.StoreTemporary:
        return step.a < (this.code.vm.memory.dialect.closures ? step.height : this.code.temporaryCount);
      case Op.PushRemote:
      case Op.StoreRemote:
        return step.b < step.height;
      case Op.PushHomeTemporary:
      case Op.StoreHomeTemporary:
        return step.a < this.code.owner.temporaryCount;
      default:
        return true;
    }
  }

  /** Replaces indices by what they stand for. Answers whether the operands make sense. */
  private resolve(step: Step): boolean {
    const { code } = this;
    const { memory, dispatch } = code.vm;
    switch (step.op) {
      case Op.PushConstant:
        step.value = CONSTANTS[step.a];
        step.op = Op.PushLiteral;
        return true;
      case Op.PushInteger:
        step.value = step.a;
        step.op = Op.PushLiteral;
        return step.a >= memory.minInteger && step.a <= memory.maxInteger;
      case Op.PushCharacter:
        step.op = Op.PushLiteral;
        if (step.a < 0 || step.a > MOST_CHARACTER) return false;
        step.value = memory.character(step.a);
        return true;
      case Op.PushLiteral:
        return this.takeLiteral(step);
      case Op.PushVariable:
      case Op.StoreVariable:
        return this.takeLiteral(step) && hasFields(step.value, 2);
      case Op.PushField:
      case Op.StoreField:
        code.fieldCount = Math.max(code.fieldCount, step.a + 1);
        return step.a >= 0;
      case Op.PushTemporary:
      case Op.StoreTemporary:
        if (code.kind === CodeKind.BlockContext) {
          step.op = step.op === Op.PushTemporary ? Op.PushHomeTemporary : Op.StoreHomeTemporary;
        }
        return step.a >= 0;
      case Op.PushContext:
        if (this.blockContextAfter(step.pc - this.firstPc) !== undefined) step.op = Op.PushHome;
        return true;
      case Op.SendSpecial:
        return this.resolveSpecialSend(step);
      case Op.Send:
      case Op.SendDirected:
      case Op.SendSuper:
        if (!this.takeLiteral(step)) return false;
        step.selector =
          step.op === Op.SendSuper ? new Selector(step.value, step.b, code) : dispatch.selector(step.value, step.b);
        return true;
      case Op.MakeClosure: {
        const start = step.nextPc - this.firstPc;
        if (memory.closureShape === null || step.c <= 0 || start + step.c > code.end) return false;
        step.block = this.block(CodeKind.EmbeddedBlock, start, start + step.c, step.a, step.b);
        return true;
      }
      case Op.MakeFullClosure:
        return memory.fullClosureShape !== null && this.takeLiteral(step) && this.resolveFullBlock(step);
      case Op.ReturnFromMethod:
      case Op.ReturnFromBlock:
        step.value = step.a === Returned.Constant ? CONSTANTS[step.b] : null;
        step.op = step.op === Op.ReturnFromMethod && code.kind !== CodeKind.Method ? Op.ReturnFromHome : Op.Return;
        return true;
      case Op.CallPrimitive:
        step.op = Op.Nothing;
        return step.pc === this.firstPc;
      default:
        return true;
    }
  }

  private takeLiteral(step: Step): boolean {
    const literals = this.code.method.slots;
    if (step.a < 0 || step.a + 1 >= literals.length) return false;
    step.value = literals[step.a + 1];
    return true;
  }

  private resolveSpecialSend(step: Step): boolean {
    const special = this.code.vm.dispatch.specialSelector(step.a);
    if (special === undefined) return false;
    step.selector = special.selector;
    step.value = special.selector.symbol;
    step.op = special.op;
    step.a = special.operand;
    step.b = special.selector.argumentCount;
    if (step.op !== Op.MakeBlockContext) return true;
    // thisContext and the number of arguments are pushed just before, the latter by one byte or two.
    const offset = step.pc - this.firstPc;
    const push = [2, 3].map((back) => this.steps[offset - back]).find((each) => each?.op === Op.PushHome);
    const body = push && this.blockContextAfter(push.pc - this.firstPc);
    if (body === undefined) step.op = Op.Send;
    else {
      step.block = this.block(CodeKind.BlockContext, body.start, body.end, body.argumentCount, 0);
      this.code.sharesTemporaries = this.code.kind === CodeKind.Method;
      if (this.code.sharesTemporaries) this.code.keptSlots = this.code.temporaryCount;
    }
    return true;
  }

  /** Recognizes `thisContext blockCopy: n`, followed by a jump over the block's body. */
  private blockContextAfter(offset: number): { start: number; end: number; argumentCount: number } | undefined {
    const { code, bytes } = this;
    const { memory, dispatch } = code.vm;
    if (memory.dialect.closures || memory.blockContextShape === null) return undefined;
    const count = this.decode(bytes, offset + 1);
    const send = this.decode(bytes, count.end);
    if (send.op !== Op.SendSpecial || dispatch.specialSelector(send.a)?.op !== Op.MakeBlockContext) return undefined;
    const jump = this.decode(bytes, send.end);
    if (jump.op !== Op.Jump || jump.end !== send.end + 2 || jump.a <= jump.end || jump.a > code.end) return undefined;
    const literal = count.op === Op.PushLiteral ? code.method.slots[count.a + 1] : null;
    const argumentCount = count.op === Op.PushInteger ? count.a : literal;
    if (typeof argumentCount !== 'number' || argumentCount < 0 || argumentCount > MOST_SLOTS) return undefined;
    return { start: jump.end, end: jump.a, argumentCount };
  }

  private resolveFullBlock(step: Step): boolean {
    if (!hasFormat(step.value, Format.Method)) return false;
    const block = this.code.vm.methods.codeOf(step.value);
    if (block.kind !== CodeKind.FullBlock || !this.code.vm.methods.expectCopies(block, step.b)) return false;
    block.origin = step.value;
    step.block = block;
    return true;
  }

  /** Closures keep hold of their code, so a method that is linked again gets the same blocks where it can. */
  private block(kind: CodeKind, start: number, end: number, argumentCount: number, copiedCount: number): Code {
    const { owner, vm } = this.code;
    const blocks = (owner.blocks ??= []);
    let block = blocks.find(
      (each) => each.start === start && each.argumentCount === argumentCount && each.copiedCount === copiedCount,
    );
    if (block === undefined) blocks.push((block = new Code(vm, kind, owner.method, owner)));
    block.outer = this.code;
    block.start = start;
    block.end = end;
    block.origin = this.firstPc + start;
    block.argumentCount = argumentCount;
    block.copiedCount = copiedCount;
    block.temporaryCount = argumentCount + copiedCount;
    block.keptSlots = kind === CodeKind.BlockContext ? 0 : argumentCount;
    return block;
  }
}
