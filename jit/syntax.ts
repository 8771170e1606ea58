/**
 * JavaScript as ESTree, built from templates: js`${a} + ${b}`. acorn parses each template once. What fills its holes is
 * always a node or a number, never text, so nothing from an image can become code.
 */
import { parse } from 'acorn';
import type { Expression, ExpressionStatement, Identifier, Program, Statement } from 'estree';

type Hole = Expression | Statement | number | readonly Expression[];
type Filler = (holes: readonly Hole[]) => unknown;

const HOLE = /^\$(\d+)$/;
const fillers = new WeakMap<TemplateStringsArray, Filler>();

export function identifier(name: string): Identifier {
  return { type: 'Identifier', name };
}

export function literal(value: number | boolean | null): Expression {
  if (typeof value !== 'number' || (value >= 0 && !Object.is(value, -0)))
    return { type: 'Literal', value, raw: String(value) };
  return { type: 'UnaryExpression', operator: '-', prefix: true, argument: literal(-value) };
}

export function js(strings: TemplateStringsArray, ...holes: Hole[]): Expression {
  return (fillers.get(strings) ?? prepare(strings, true))(holes) as Expression;
}

export function statement(strings: TemplateStringsArray, ...holes: Hole[]): Statement {
  return (fillers.get(strings) ?? prepare(strings, false))(holes) as Statement;
}

/** A filler is one nested object literal, which is many times as fast as copying the template's tree. */
function prepare(strings: TemplateStringsArray, isExpression: boolean): Filler {
  const text = strings.reduce((whole, part, index) => `${whole}$${index - 1}${part}`);
  const [first] = (parse(text, { ecmaVersion: 2022, allowReturnOutsideFunction: true }) as Program).body;
  const tree = isExpression ? (first as ExpressionStatement).expression : first;
  const filler = new Function('nodeFor', `return (holes) => (${builderOf(tree)})`)(nodeFor) as Filler;
  fillers.set(strings, filler);
  return filler;
}

function nodeFor(hole: Hole): Hole {
  return typeof hole === 'number' ? literal(hole) : hole;
}

/** The index of the hole that a node stands for, if it is one. */
function holeOf(node: Expression | Statement): string | undefined {
  const name = node.type === 'ExpressionStatement' ? node.expression : node;
  return name.type === 'Identifier' ? HOLE.exec(name.name)?.[1] : undefined;
}

/** JavaScript that builds a part of a template. A hole in a list may be filled with several nodes. */
function builderOf(part: unknown): string {
  if (typeof part !== 'object' || part === null) return JSON.stringify(part);
  if (Array.isArray(part)) {
    const hasHoles = part.some((item) => holeOf(item) !== undefined);
    return hasHoles ? `[].concat(${part.map(builderOf).join()})` : `[${part.map(builderOf).join()}]`;
  }
  const hole = holeOf(part as Expression | Statement);
  if (hole !== undefined) return `nodeFor(holes[${hole}])`;
  const fields = Object.entries(part).filter(([key]) => key !== 'start' && key !== 'end');
  return `{${fields.map(([key, value]) => `${key}: ${builderOf(value)}`).join()}}`;
}

export function assignment(left: Expression, right: Expression): Statement {
  return statement`${left} = ${right}`;
}

export function and(left: Expression | null, right: Expression): Expression {
  return left === null ? right : { type: 'LogicalExpression', left, operator: '&&', right };
}

export function or(left: Expression | null, right: Expression): Expression {
  return left === null ? right : { type: 'LogicalExpression', left, operator: '||', right };
}

/** The opposite of a test. Orderings are not turned round, as they may compare NaNs. */
export function not(test: Expression): Expression {
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  if (test.type === 'LogicalExpression') return (test.operator === '&&' ? or : and)(not(test.left), not(test.right));
  if (test.type === 'BinaryExpression' && (test.operator === '===' || test.operator === '!==')) {
    return {
      type: 'BinaryExpression',
      left: test.left,
      operator: test.operator === '===' ? '!==' : '===',
      right: test.right,
    };
  }
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument: test };
}

export function block(body: Statement[]): Statement {
  return { type: 'BlockStatement', body };
}
