/** Trace events as lines of text. Objects are described without running any of the image's code. */
import { Op } from '../bytecode/instruction.js';
import { bigintOf } from '../memory/integers.js';
import { hasFields, type Memory } from '../memory/memory.js';
import { StFloat, type StObject, type Value } from '../memory/object.js';
import { Binding } from '../memory/special-objects.js';
import { textOf } from '../memory/text.js';
import { CodeKind } from '../runtime/code.js';
import { firstPc } from '../runtime/linker.js';
import { nameOfClass, nameOfCode, ownNameOf, soleInstanceOf } from '../runtime/names.js';
import { Marker } from '../runtime/primitive.js';
import type { Step } from '../runtime/step.js';
import type { TraceEvent } from './trace.js';

export const TRACE_KINDS = ['sends', 'bytecodes'] as const;
export type TraceKind = (typeof TRACE_KINDS)[number];

const LONGEST_TEXT = 40;
/** Deeper frames are told by number, so that a runaway recursion does not fill each line with spaces. */
const DEEPEST_INDENT = 40;
const CYCLE_WIDTH = 7;

/** Undefined if a trace of that kind leaves the event out. */
export function traceLine(event: TraceEvent, kind: TraceKind): string | undefined {
  if (event.type === 'bytecode' && kind === 'sends') return undefined;
  const { depth, cycle } = event;
  const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `(${depth}) ` : '');
  return `${String(cycle).padStart(CYCLE_WIDTH)}  ${indent}${describeEvent(event)}`;
}

function describeEvent(event: TraceEvent): string {
  const { step } = event;
  const { memory } = step.code.vm;
  switch (event.type) {
    case 'bytecode': {
      const start = firstPc(step.code);
      const bytes = step.code.method.bytes.subarray(step.pc - start, step.nextPc - start);
      return `${step.pc} <${bytes.join(' ')}> ${describeStep(memory, step)}`;
    }
    case 'send': {
      const selector = printable(textOf(step.value) ?? '?');
      const keywords = selector.match(/[^:]+:/g) ?? [selector];
      const parts = event.args.map((argument, index) => `${keywords[index] ?? ''} ${describe(memory, argument)}`);
      const method = event.target.kind === CodeKind.Redirection ? 'no method' : printable(nameOfCode(event.target));
      return `${describe(memory, event.receiver)} ${parts.join(' ') || selector}  (${method})`;
    }
    case 'primitive': {
      const index = event.target.primitiveIndex;
      const isQuick = index >= Marker.AnswerSelf && index <= Marker.LastField;
      return `  ^ ${describe(memory, event.value)}${isQuick ? '' : `  (primitive ${index})`}`;
    }
    case 'failure':
      return `  primitive ${event.target.primitiveIndex} fails`;
    case 'return': {
      const origin = step.code.kind === CodeKind.Method ? '' : step.op === Op.Return ? '  (block)' : '  (non-local)';
      return `^ ${describe(memory, event.value)}${origin}`;
    }
  }
}

function describeStep(memory: Memory, step: Step): string {
  const store = step.c === 0 ? 'store into' : 'pop into';
  const variable = (): string => printable(textOf((step.value as StObject)[Binding.key]) ?? 'a variable');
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
      return 'return';
    case Op.ReturnFromHome:
      return 'return from the method';
    case Op.Nothing:
      return 'nothing';
    case Op.Illegal:
      return 'illegal';
    default:
      return `send ${describe(memory, step.value)}`;
  }
}

/** One line, whatever the image's text holds. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function shortened(text: string): string {
  return printable(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text);
}

function describe(memory: Memory, value: Value): string {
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
