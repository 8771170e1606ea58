/** Resolves names, and decides which temporaries are remote, in one walk in the order of evaluation. */
import type { Block, Body, Expression, Message, Method, Name, Send } from './ast.js';
import { inline, isInlined } from './inlining.js';
import { CompileError, type Source } from './source.js';
import { CONSTANTS } from './token-reader.js';
import {
  Frame,
  Scope,
  type Call,
  type Node,
  type Place,
  type Sequence,
  type SharedVariable,
  type Variable,
} from './tree.js';

const PSEUDO_VARIABLES = new Set(['self', 'super', 'thisContext', ...CONSTANTS.keys()]);
const MOST_ARGUMENTS = 15;
/** A context has 56 slots at most, so a scope's further temporaries go into its vector. */
const MOST_IN_SLOTS = 24;
const DEEPEST_NESTING = 400;

export function resolve(method: Method, source: Source, fields: readonly string[]): Sequence {
  return new Resolver(source, fields).activation(method);
}

export class Resolver {
  private scope: Scope | undefined;
  private names = new Map<string, Variable>();
  private readonly shared = new Map<string, SharedVariable>();
  /** For each inlined loop around this point, the variables from outside it that it assigns. */
  private readonly loops: { outside: Set<Variable>; assigned: Set<Variable> }[] = [];
  private nesting = 0;

  constructor(
    private readonly source: Source,
    private readonly fields: readonly string[],
  ) {}

  /** The body of a method or of a real block. */
  activation(code: Method | Block): Sequence {
    const frame = new Frame(this.scope?.frame, code.offset);
    this.checkCount(code.parameters, code.offset);
    return this.sequence((sequence) => {
      for (const { name } of code.parameters) frame.parameters.push(sequence.scope.declare(name, false));
      this.fill(sequence, code, frame.parameters);
    }, frame);
  }

  /** The body of an inlined block, whose parameter, if it has one, is another name for `argument`. */
  inlined(block: Block, argument?: Variable): Sequence {
    return this.sequence((sequence) => this.fill(sequence, block, argument ? [argument] : []));
  }

  sequence(fill: (sequence: Sequence) => void, frame = this.scope?.frame as Frame): Sequence {
    const { scope, names } = this;
    const sequence: Sequence = { kind: 'sequence', scope: new Scope(scope, frame), statements: [] };
    this.scope = sequence.scope;
    this.names = new Map(names);
    fill(sequence);
    this.scope = scope;
    this.names = names;
    return sequence;
  }

  /** In a loop, an assignment also comes after the blocks that are written below it. */
  repeated<T>(resolveLoop: () => T): T {
    const loop = { outside: new Set(this.names.values()), assigned: new Set<Variable>() };
    this.loops.push(loop);
    const result = resolveLoop();
    this.loops.pop();
    for (const variable of loop.assigned) variable.remote ||= variable.captured;
    return result;
  }

  expression(expression: Expression): Node {
    switch (expression.kind) {
      case 'literal':
        return expression;
      case 'variable':
        if (expression.name === 'thisContext') return { kind: 'thisContext' };
        return PSEUDO_VARIABLES.has(expression.name) ? { kind: 'self' } : this.place(expression, false);
      case 'assignment': {
        const value = this.expression(expression.value);
        return { kind: 'assignment', place: this.place(expression.target, true), value };
      }
      case 'send':
        return isInlined(expression) ? this.control(expression) : this.chain(expression);
      case 'cascade': {
        const receiver = this.expression(expression.receiver);
        return {
          kind: 'cascade',
          receiver,
          parts: expression.parts.map((part) => this.calls(expression.receiver, part)),
        };
      }
      case 'brace':
        return { kind: 'brace', elements: expression.elements.map((element) => this.expression(element)) };
      case 'block':
        return { kind: 'closure', body: this.activation(expression) };
      case 'return':
        return { kind: 'return', value: this.expression(expression.value) };
    }
  }

  private control(message: Send): Node {
    if (++this.nesting > DEEPEST_NESTING)
      throw new CompileError(this.source, message.offset, 'this is nested too deeply');
    const node = inline(this, message);
    this.nesting--;
    return node;
  }

  /** By iteration, because `a , b , c , ...` can be as long as it likes. */
  private chain(last: Send): Node {
    const messages: Message[] = [];
    let receiver: Expression = last;
    for (; receiver.kind === 'send' && !isInlined(receiver); receiver = receiver.receiver) messages.push(receiver);
    return { kind: 'chain', receiver: this.expression(receiver), calls: this.calls(receiver, messages.reverse()) };
  }

  private calls(receiver: Expression, messages: Message[]): Call[] {
    return messages.map((message, index) => {
      this.checkCount(message.arguments, message.offset);
      return {
        selector: message.selector,
        arguments: message.arguments.map((argument) => this.expression(argument)),
        toSuper: index === 0 && receiver.kind === 'variable' && receiver.name === 'super',
      };
    });
  }

  private checkCount(operands: unknown[], offset: number): void {
    if (operands.length <= MOST_ARGUMENTS) return;
    throw new CompileError(this.source, offset, `there can be ${MOST_ARGUMENTS} arguments at most`);
  }

  private fill(sequence: Sequence, code: Body & { parameters: Name[] }, parameters: Variable[]): void {
    const declared = new Set<string>();
    const bind = ({ name, offset }: Name, variable: Variable): void => {
      if (PSEUDO_VARIABLES.has(name)) throw new CompileError(this.source, offset, `${name} cannot be declared`);
      if (declared.has(name)) throw new CompileError(this.source, offset, `${name} is declared twice`);
      declared.add(name);
      this.names.set(name, variable);
    };
    code.parameters.forEach((parameter, index) => bind(parameter, parameters[index]));
    code.temporaries.forEach((temporary, index) => {
      const variable = sequence.scope.declare(temporary.name, true);
      variable.remote = index >= MOST_IN_SLOTS;
      bind(temporary, variable);
    });
    sequence.statements = code.statements.map((statement) => this.expression(statement));
  }

  private place({ name, offset }: Name, assigning: boolean): Place {
    const variable = this.names.get(name);
    if (assigning && (variable ? !variable.writable : PSEUDO_VARIABLES.has(name))) {
      throw new CompileError(this.source, offset, `cannot assign to ${variable ? 'the argument ' : ''}${name}`);
    }
    if (variable) {
      this.mention(variable, assigning);
      return { kind: 'temporary', variable };
    }
    const index = this.fields.lastIndexOf(name);
    if (index >= 0) return { kind: 'field', index };
    const shared = this.shared.get(name) ?? { kind: 'shared', name, offset, assigned: false };
    shared.assigned ||= assigning;
    this.shared.set(name, shared);
    return shared;
  }

  private mention(variable: Variable, assigning: boolean): void {
    variable.assignedFirst ??= assigning && variable.scope === this.scope;
    for (let frame = this.scope?.frame; frame && frame !== variable.scope.frame; frame = frame.outer) {
      frame.captured.add(variable);
      variable.captured = true;
    }
    if (!assigning) return;
    variable.remote ||= variable.captured;
    for (const loop of this.loops) if (loop.outside.has(variable)) loop.assigned.add(variable);
  }
}
