/** Trace events as lines of text. */
import { Op } from '../bytecode/instruction.js';
import { textOf } from '../memory/text.js';
import { CodeKind } from '../runtime/code.js';
import { describe, instructionLine, isQuick, printable } from '../runtime/listing.js';
import { nameOfCode } from '../runtime/names.js';
import type { TraceEvent } from './trace.js';

export const TRACE_KINDS = ['sends', 'bytecodes'] as const;
export type TraceKind = (typeof TRACE_KINDS)[number];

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
    case 'bytecode':
      return instructionLine(step);
    case 'send': {
      const selector = printable(textOf(step.value) ?? '?');
      const keywords = selector.match(/[^:]+:/g) ?? [selector];
      const parts = event.args.map((argument, index) => `${keywords[index] ?? ''} ${describe(memory, argument)}`);
      const method = event.target.kind === CodeKind.Redirection ? 'no method' : printable(nameOfCode(event.target));
      return `${describe(memory, event.receiver)} ${parts.join(' ') || selector}  (${method})`;
    }
    case 'primitive': {
      const origin = isQuick(event.target) ? '' : `  (primitive ${event.target.primitiveIndex})`;
      return `  ^ ${describe(memory, event.value)}${origin}`;
    }
    case 'failure':
      return `  primitive ${event.target.primitiveIndex} fails`;
    case 'return': {
      const origin = step.code.kind === CodeKind.Method ? '' : step.op === Op.Return ? '  (block)' : '  (non-local)';
      return `^ ${describe(memory, event.value)}${origin}`;
    }
  }
}
