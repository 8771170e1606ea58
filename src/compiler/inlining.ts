/** The control messages that become jumps when their arguments are literal blocks. */
import type { Block, Expression, Send } from './ast.js';
import type { Resolver } from './resolver.js';
import { constant, integer, send, type Node, type Place, type Sequence } from './tree.js';

/** What each arm of a conditional is: the index of a block among the arguments, or a constant. */
type Arm = 0 | 1 | boolean | null;

const CONDITIONALS = new Map<string, [ifTrue: Arm, ifFalse: Arm]>([
  ['ifTrue:', [0, null]],
  ['ifFalse:', [null, 0]],
  ['ifTrue:ifFalse:', [0, 1]],
  ['ifFalse:ifTrue:', [1, 0]],
  ['and:', [0, false]],
  ['or:', [true, 0]],
]);

const NIL_TESTS = new Map<string, { ifNil?: number; ifNotNil?: number }>([
  ['ifNil:', { ifNil: 0 }],
  ['ifNotNil:', { ifNotNil: 0 }],
  ['ifNil:ifNotNil:', { ifNil: 0, ifNotNil: 1 }],
  ['ifNotNil:ifNil:', { ifNil: 1, ifNotNil: 0 }],
]);

const LOOPS = new Set(['whileTrue:', 'whileFalse:', 'whileTrue', 'whileFalse', 'repeat']);

function isBlock(expression: Expression, ...arities: number[]): expression is Block {
  return expression.kind === 'block' && arities.includes(expression.parameters.length);
}

const isPlainBlock = (expression: Expression): expression is Block => isBlock(expression, 0);

export function isInlined({ selector, receiver, arguments: operands }: Send): boolean {
  if (receiver.kind === 'variable' && receiver.name === 'super') return false;
  if (CONDITIONALS.has(selector)) return operands.every(isPlainBlock);
  if (LOOPS.has(selector)) return isPlainBlock(receiver) && operands.every(isPlainBlock);
  if (selector === 'to:do:') return isBlock(operands[1], 1);
  if (selector === 'to:by:do:') return isBlock(operands[2], 1) && signOf(operands[1]) !== 0;
  const test = NIL_TESTS.get(selector);
  return !!test && operands.every((operand, index) => isBlock(operand, 0, index === test.ifNotNil ? 1 : 0));
}

/** Zero for anything but a literal integer or float. */
function signOf(step: Expression): number {
  if (step.kind !== 'literal') return 0;
  const { literal } = step;
  return literal.kind === 'integer' || literal.kind === 'float' ? Math.sign(Number(literal.value)) : 0;
}

/** Only for a message of which `isInlined` is true. */
export function inline(resolver: Resolver, message: Send): Node {
  const { selector, receiver } = message;
  const blocks = message.arguments as Block[];
  const arms = CONDITIONALS.get(selector);
  if (arms) {
    const condition = resolver.expression(receiver);
    const [ifTrue, ifFalse] = arms.map((arm) =>
      typeof arm === 'number' ? resolver.inlined(blocks[arm]) : constant(arm),
    );
    return { kind: 'branch', condition, ifTrue, ifFalse };
  }
  if (!LOOPS.has(selector))
    return NIL_TESTS.has(selector) ? nilTest(resolver, message) : countingLoop(resolver, message);
  return resolver.repeated(() => {
    const first = resolver.inlined(receiver as Block);
    if (selector === 'repeat') return { kind: 'loop', continuesOn: true, body: first };
    const body = blocks.length > 0 ? resolver.inlined(blocks[0]) : constant(null);
    return { kind: 'loop', condition: first, continuesOn: selector.startsWith('whileTrue'), body };
  });
}

/** Gives a value a variable that the source cannot assign, by adding a statement to `sequence`. */
function hold(sequence: Sequence, value: Node): Place & { kind: 'temporary' } {
  const variable = sequence.scope.declare('', false);
  variable.assignedFirst = true;
  const place = { kind: 'temporary', variable } as const;
  sequence.statements.push({ kind: 'assignment', place, value });
  return place;
}

function nilTest(resolver: Resolver, { selector, receiver, arguments: operands }: Send): Node {
  const { ifNil, ifNotNil } = NIL_TESTS.get(selector) ?? {};
  const blocks = operands as Block[];
  const value = resolver.expression(receiver);
  const named = blocks.some((block) => block.parameters.length > 0);
  const simple = value.kind === 'temporary' || value.kind === 'field' || value.kind === 'self';
  return resolver.sequence((sequence) => {
    const held = simple && !named ? undefined : hold(sequence, value);
    const subject = held ?? value;
    sequence.statements.push({
      kind: 'branch',
      condition: send(subject, '==', constant(null)),
      ifTrue: ifNil === undefined ? constant(null) : resolver.inlined(blocks[ifNil]),
      ifFalse: ifNotNil === undefined ? subject : resolver.inlined(blocks[ifNotNil], held?.variable),
    });
  });
}

function countingLoop(resolver: Resolver, { receiver, arguments: operands }: Send): Node {
  const start = resolver.expression(receiver);
  const stop = resolver.expression(operands[0]);
  const stepped = operands.length === 3;
  const step = stepped ? resolver.expression(operands[1]) : integer(1);
  return resolver.sequence((sequence) => {
    sequence.answersFirst = true;
    const counter = hold(sequence, start);
    const fixed =
      stop.kind === 'literal' || stop.kind === 'self' || (stop.kind === 'temporary' && !stop.variable.writable);
    const limit = fixed ? stop : hold(sequence, stop);
    const body = resolver.repeated(() => resolver.inlined(operands.at(-1) as Block, counter.variable));
    body.statements.push({ kind: 'assignment', place: counter, value: send(counter, '+', step) });
    const condition = send(counter, stepped && signOf(operands[1]) < 0 ? '>=' : '<=', limit);
    sequence.statements.push({ kind: 'loop', condition, continuesOn: true, body });
  });
}
