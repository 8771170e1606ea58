/** Smalltalk as it is written. Each `offset` is where an error about that node should point. */

export type Literal =
  | { kind: 'constant'; value: boolean | null }
  | { kind: 'integer'; value: bigint }
  | { kind: 'float'; value: number }
  /** In lowest terms. With a scale it is a ScaledDecimal. */
  | { kind: 'fraction'; numerator: bigint; denominator: bigint; scale?: number }
  | { kind: 'character'; value: number }
  | { kind: 'string' | 'symbol'; value: string }
  | { kind: 'bytes'; value: number[] }
  | { kind: 'array'; value: Literal[] };

export interface Name {
  name: string;
  offset: number;
}

export interface Message {
  selector: string;
  arguments: Expression[];
  offset: number;
}

export interface Body {
  temporaries: Name[];
  statements: Expression[];
}

export interface Block extends Body {
  kind: 'block';
  parameters: Name[];
  offset: number;
}

export interface Send extends Message {
  kind: 'send';
  receiver: Expression;
}

export type Expression =
  | { kind: 'literal'; literal: Literal }
  | ({ kind: 'variable' } & Name)
  | { kind: 'assignment'; target: Name; value: Expression }
  | Send
  /** Each part is a chain of messages: the first goes to the receiver, and each next one to the answer before it. */
  | { kind: 'cascade'; receiver: Expression; parts: Message[][] }
  | { kind: 'brace'; elements: Expression[] }
  | Block
  /** Only ever a statement. */
  | { kind: 'return'; value: Expression };

export interface Pragma {
  selector: string;
  arguments: Literal[];
  offset: number;
}

export interface Pattern {
  selector: string;
  parameters: Name[];
  offset: number;
}

export interface Method extends Pattern, Body {
  pragmas: Pragma[];
}
