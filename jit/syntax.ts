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
  if (typeof value !== 'number' || (value >= 0 && !Object.is(value, -0))) return { type: 'Literal', value };
  return { type: 'UnaryExpression', operator: '-', prefix: true, argument: literal(-value) };
}

export function js(strings: TemplateStringsArray, ...holes: Hole[]): Expression {
  return (fillers.get(strings) ?? prepare(strings, true))(holes) as Expression;
}

export function statement(strings: TemplateStringsArray, ...holes: Hole[]): Statement {
  return (fillers.get(strings) ?? prepare(strings, false))(holes) as Statement;
}

function prepare(strings: TemplateStringsArray, isExpression: boolean): Filler {
  const text = strings.reduce((whole, part, index) => `${whole}$${index - 1}${part}`);
  const [first] = (parse(text, { ecmaVersion: 2022, allowReturnOutsideFunction: true }) as Program).body;
  const tree = isExpression ? (first as ExpressionStatement).expression : first;
  const filler = fillerOf(tree) ?? (() => tree);
  fillers.set(strings, filler);
  return filler;
}

/** Undefined for a part without holes, which all uses of the template share. */
function fillerOf(part: unknown): Filler | undefined {
  if (typeof part !== 'object' || part === null) return undefined;
  if (Array.isArray(part)) return listFiller(part);
  const node = part as Expression | Statement;
  const name = node.type === 'ExpressionStatement' ? node.expression : node;
  const hole = name.type === 'Identifier' ? HOLE.exec(name.name) : null;
  if (hole !== null) {
    const index = Number(hole[1]);
    return (holes) => (typeof holes[index] === 'number' ? literal(holes[index]) : holes[index]);
  }
  const open = Object.entries(node).flatMap(([key, child]) => {
    const fill = fillerOf(child);
    return fill === undefined ? [] : [{ key, fill }];
  });
  if (open.length === 0) return undefined;
  return (holes) => {
    const copy: Record<string, unknown> = { ...node };
    for (let index = 0; index < open.length; index++) copy[open[index].key] = open[index].fill(holes);
    return copy;
  };
}

/** A hole in a list may be filled with several nodes. */
function listFiller(list: unknown[]): Filler | undefined {
  const fills = list.map(fillerOf);
  if (fills.every((fill) => fill === undefined)) return undefined;
  return (holes) => {
    const nodes: unknown[] = [];
    for (let index = 0; index < list.length; index++) {
      const filled = fills[index]?.(holes) ?? list[index];
      if (Array.isArray(filled)) nodes.push(...filled);
      else nodes.push(filled);
    }
    return nodes;
  };
}

export function assignment(left: Expression, right: Expression): Statement {
  return statement`${left} = ${right}`;
}

export function and(left: Expression | null, right: Expression): Expression {
  return left === null ? right : { type: 'LogicalExpression', operator: '&&', left, right };
}

export function or(left: Expression | null, right: Expression): Expression {
  return left === null ? right : { type: 'LogicalExpression', operator: '||', left, right };
}

/** The opposite of a test. Orderings are not turned round, as they may compare NaNs. */
export function not(test: Expression): Expression {
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  if (test.type === 'LogicalExpression') return (test.operator === '&&' ? or : and)(not(test.left), not(test.right));
  if (test.type === 'BinaryExpression' && (test.operator === '===' || test.operator === '!==')) {
    return { ...test, operator: test.operator === '===' ? '!==' : '===' };
  }
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument: test };
}

export function block(body: Statement[]): Statement {
  return { type: 'BlockStatement', body };
}
