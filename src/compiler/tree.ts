/**
 * A method with its names resolved and its control messages turned into branches and loops: what the generator reads.
 *
 * A frame is a method or a real block. A scope is a frame's body or an inlined block, whose variables borrow slots of
 * the frame. A block copies the outer variables that it uses. A variable that can change after being copied is
 * "remote": it lives in its scope's vector, an Array made each time the scope is entered, and blocks copy that instead.
 */
import type { Literal } from './ast.js';

export class Frame {
  /** The variables of outer frames that this one, or one inside it, mentions. */
  readonly captured = new Set<Variable>();
  readonly parameters: Variable[] = [];

  constructor(
    readonly outer: Frame | undefined,
    readonly offset: number,
  ) {}
}

export class Scope {
  readonly variables: Variable[] = [];

  constructor(
    readonly outer: Scope | undefined,
    readonly frame: Frame,
  ) {}

  /** What the vector holds. */
  get remotes(): Variable[] {
    return this.variables.filter((variable) => variable.remote);
  }

  declare(name: string, writable: boolean): Variable {
    const variable = new Variable(name, this, writable);
    this.variables.push(variable);
    return variable;
  }
}

export class Variable {
  remote = false;
  captured = false;
  /** Whether it is certain to be assigned before it is read; undefined until it is first mentioned. */
  assignedFirst: boolean | undefined;

  constructor(
    readonly name: string,
    readonly scope: Scope,
    readonly writable: boolean,
  ) {}
}

/** A variable that is neither a temporary nor a field. Whoever installs the method finds its binding. */
export interface SharedVariable {
  kind: 'shared';
  name: string;
  /** Of its first mention. */
  offset: number;
  assigned: boolean;
}

export type Place = { kind: 'temporary'; variable: Variable } | { kind: 'field'; index: number } | SharedVariable;

export interface Call {
  selector: string;
  arguments: Node[];
  toSuper?: boolean;
}

export interface Sequence {
  kind: 'sequence';
  scope: Scope;
  statements: Node[];
  /** The value is that of the last statement, unless this is set. */
  answersFirst?: boolean;
}

export type Node =
  | Place
  | Sequence
  | { kind: 'self' | 'thisContext' }
  | { kind: 'literal'; literal: Literal }
  | { kind: 'assignment'; place: Place; value: Node }
  /** Each call goes to the answer of the one before. */
  | { kind: 'chain'; receiver: Node; calls: Call[] }
  | { kind: 'cascade'; receiver: Node; parts: Call[][] }
  | { kind: 'brace'; elements: Node[] }
  | { kind: 'closure'; body: Sequence }
  | { kind: 'branch'; condition: Node; ifTrue: Node; ifFalse: Node }
  /** Without a condition it runs for ever. */
  | { kind: 'loop'; condition?: Node; continuesOn: boolean; body: Node }
  | { kind: 'return'; value: Node };

export const constant = (value: boolean | null): Node => ({ kind: 'literal', literal: { kind: 'constant', value } });

export const integer = (value: number): Node => ({
  kind: 'literal',
  literal: { kind: 'integer', value: BigInt(value) },
});

export function send(receiver: Node, selector: string, ...operands: Node[]): Node {
  return { kind: 'chain', receiver, calls: [{ selector, arguments: operands }] };
}
