/** Bytecodes and objects as text, for traces and listings. None of the image's code runs for it. */
import { Op, Returned } from '../bytecode/instruction.js';
import { bigintOf } from '../memory/integers.js';
import { hasFields, hasFormat, type Memory } from '../memory/memory.js';
import { StFloat, type StObject, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Binding } from '../memory/special-objects.js';
import { textOf } from '../memory/text.js';
import type { Code } from './code.js';
import { firstPc, link } from './linker.js';
import { nameOfClass, ownNameOf, soleInstanceOf } from './names.js';
import { Marker, QUICK_CONSTANTS } from './primitive.js';
import type { Step } from './step.js';

const LONGEST_TEXT = 40;
/** Room for the bytes of most instructions. */
const BYTES_WIDTH = 13;

/** Such a method answers a field or a constant, and may have no bytecodes at all. */
export function isQuick({ primitiveIndex }: Code): boolean {
  return primitiveIndex >= Marker.AnswerSelf && primitiveIndex <= Marker.LastField;
}

/** The steps that can be reached, in order. Those of a block follow the step that makes it. */
export function stepsOf(code: Code): Step[] {
  if (isQuick(code)) return [];
  link(code);
  const own = (code.owner.steps ?? []).filter((step): step is Step => step?.code === code);
  return own.flatMap((step, index) => {
    // The body of a BlockContext comes after the jump that passes over it.
    const maker = own[index - 1]?.op === Op.MakeBlockContext ? own[index - 1] : step;
    const block = step.op === Op.MakeBlockContext ? null : maker.block;
    return block?.outer === code ? [step, ...stepsOf(block)] : [step];
  });
}

/** A line for each instruction, with blocks indented. */
export function listBytecodes(method: Code): string {
  const steps = stepsOf(method);
  const pcWidth = String(steps.reduce((most, { pc }) => Math.max(most, pc), 0)).length;
  const indentOf = ({ outer }: Code): string => (outer === null ? '' : `  ${indentOf(outer)}`);
  const lines = steps.map((step) => {
    const meaning = indentOf(step.code) + describeStep(method.vm.memory, step);
    return `${String(step.pc).padStart(pcWidth)} ${bytesOf(step).padEnd(BYTES_WIDTH)} ${meaning}`;
  });
  return (method.primitiveIndex === 0 ? lines : [describePrimitive(method), ...lines]).join('\n');
}

export function instructionLine(step: Step): string {
  return `${step.pc} ${bytesOf(step)} ${describeStep(step.code.vm.memory, step)}`;
}

function bytesOf({ code, pc, nextPc }: Step): string {
  const start = firstPc(code);
  return `<${code.method.bytes.subarray(pc - start, nextPc - start).join(' ')}>`;
}

function describePrimitive(code: Code): string {
  const { primitiveIndex: index, method, vm } = code;
  const description = method.slots[1];
  if (index === Marker.Named && hasFormat(description, Format.Pointers)) {
    return `primitive ${describe(vm.memory, description.slots[1] ?? null)} of ${describe(vm.memory, description.slots[0] ?? null)}`;
  }
  if (!isQuick(code)) return `primitive ${index}`;
  if (index >= Marker.FirstField) return `quick return of field ${index - Marker.FirstField}`;
  if (index === Marker.AnswerSelf) return 'quick return of self';
  return `quick return of ${describe(vm.memory, QUICK_CONSTANTS[index - Marker.FirstConstant])}`;
}

function describeStep(memory: Memory, step: Step): string {
  const store = step.c === 0 ? 'store into' : 'pop into';
  const variable = (): string => printable(textOf((step.value as StObject)[Binding.key]) ?? 'a variable');
  const returned = (): string =>
    step.a === Returned.Top ? '' : step.a === Returned.Self ? ' self' : ` ${describe(memory, step.value)}`;
  switch (step.op) {
    case Op.PushSelf:
      return 'push self';
    case Op.PushLiteral:
      return `push ${describe(memory, step.value)}`;
    case Op.PushTemporary:
    case Op.PushHomeTemporary:
      return `push temporary ${step.a}`;
    case Op.PushField:
      return `push field ${step.a}`;
    case Op.PushVariable:
      return `push ${variable()}`;
    case Op.PushRemote:
      return `push element ${step.a} of temporary ${step.b}`;
    case Op.PushContext:
    case Op.PushHome:
      return 'push thisContext';
    case Op.PushProcess:
      return 'push the active process';
    case Op.StoreTemporary:
    case Op.StoreHomeTemporary:
      return `${store} temporary ${step.a}`;
    case Op.StoreField:
      return `${store} field ${step.a}`;
    case Op.StoreVariable:
      return `${store} ${variable()}`;
    case Op.StoreRemote:
      return `${store} element ${step.a} of temporary ${step.b}`;
    case Op.Pop:
      return 'pop';
    case Op.Duplicate:
      return 'duplicate';
    case Op.MakeArray:
      return `make an array of ${step.a}`;
    case Op.MakeClosure:
    case Op.MakeFullClosure:
      return 'make a closure';
    case Op.Jump:
      return `jump to ${step.target.pc}`;
    case Op.JumpIfTrue:
    case Op.JumpIfFalse:
      return `jump to ${step.target.pc} if ${step.op === Op.JumpIfTrue}`;
    case Op.SendSuper:
    case Op.SendDirected:
      return `send ${describe(memory, step.value)} to super`;
    case Op.Return:
      return `return${returned()}`;
    case Op.ReturnFromHome:
      return `return${returned()} from the method`;
    case Op.Nothing:
      return 'nothing';
    case Op.Illegal:
      return 'illegal';
    default:
      return `send ${describe(memory, step.value)}`;
  }
}

/** One line, whatever the image's text holds. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function shortened(text: string): string {
  return printable(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text);
}

export function describe(memory: Memory, value: Value): string {
  if (value === null) return 'nil';
  if (typeof value !== 'object') return String(value);
  if (value instanceof StFloat) return String(value.value).replace(/^-?\d+$/, '$&.0');
  const code = memory.codeOfCharacter(value);
  if (code !== undefined)
    return code > 32 && code < 127 ? `$${String.fromCharCode(code)}` : `(Character value: ${code})`;
  const className = printable(nameOfClass(memory.classOf(value)));
  const integer = bigintOf(memory, value);
  if (integer !== undefined && BigInt.asIntN(128, integer) === integer) return String(integer);
  if (/Symbol$/.test(className) && textOf(value) !== undefined) return `#${shortened(textOf(value) as string)}`;
  if (value.shape.classObject === memory.stringShape.classObject) return `'${shortened(textOf(value) ?? '')}'`;
  const isClass = className.endsWith(' class') && ownNameOf(value) !== undefined;
  if (isClass || (hasFields(value, 3) && soleInstanceOf(value) !== undefined)) return printable(nameOfClass(value));
  return `${/^[AEIOU]/.test(className) ? 'an' : 'a'} ${className}`;
}
