/** Turns a translation into source text, and that into a function. */
import { generate } from 'astring';
import type { FunctionExpression, Statement } from 'estree';
import { CodeKind } from '../src/runtime/code.js';
import { structure } from './structure.js';
import type { Support } from './support.js';
import { identifier, statement } from './syntax.js';
import type { Translation } from './translation.js';
import { BATCH } from './walk.js';

/** A unit of depth stands for about so many of V8's registers, and a frame has about so many besides its variables. */
const REGISTERS_PER_DEPTH = 12;
const FIXED_REGISTERS = 12;

/** A function that neither calls nor loops need not poll. A block does, to show whether it is very hot. */
export function pollsOnEntry({ request, callCount }: Translation): boolean {
  return request.start === null && (callCount > 0 || request.code.kind !== CodeKind.Method);
}

export function print(translation: Translation): string {
  const { builder, exits } = translation;
  const parameters = translation.parameters.map((variable) => variable.node);
  const prologue: Statement[] = [];
  if (pollsOnEntry(translation)) {
    prologue.push(statement`if (--vm.fuel < depth) return interrupted(depth, ${parameters})`);
  }
  if (builder.variables.length > 0) {
    const declarations = builder.variables.map(({ node }) => ({ type: 'VariableDeclarator' as const, id: node }));
    prologue.push({ type: 'VariableDeclaration', kind: 'var', declarations });
  }
  if (translation.countsBatches) prologue.push(statement`var batch = ${BATCH}`);
  if (translation.callCount > 0) {
    const passed = exits.reduce((most, exit) => Math.max(most, exit.variables.length), 0);
    const registers = FIXED_REGISTERS + parameters.length + builder.variables.length + passed;
    prologue.push(statement`depth += ${Math.ceil(registers / REGISTERS_PER_DEPTH)}`);
  }
  const whole: FunctionExpression = {
    type: 'FunctionExpression',
    params: [identifier('depth'), ...parameters],
    body: { type: 'BlockStatement', body: prologue.concat(structure(builder.blocks)) },
  };
  return generate(whole);
}

/**
 * `name` is the image's text, so it goes in only as a string literal and, reduced to harmless characters, as the source
 * URL. Profilers take a function's name from the property that it is defined for. The parentheses make V8 compile it at
 * once, instead of parsing it twice.
 */
export function instantiate(
  source: string,
  name: string,
  serial: number,
  scope: Support,
  translation: Translation,
): unknown {
  const { names, values } = translation.builder.constants;
  const url = `dorado://jit/${serial}/${name.replace('>>', '/').replace(/[^\w:/]+/g, '_')}`;
  const text = `'use strict'; return {${JSON.stringify(name)}: (${source})};\n//# sourceURL=${url}`;
  const factory = new Function([...Object.keys(scope), ...names].join(), text);
  return factory(...Object.values(scope), ...values)[name];
}
