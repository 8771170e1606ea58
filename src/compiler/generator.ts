/**
 * Generates the bytecodes of one frame. Each node answers its own bytes, so a jump is written when the code that it
 * crosses is already there, and nothing is patched.
 */
import type { Literal } from './ast.js';
import * as encode from './encoder.js';
import { Byte, type Bytes } from './encoder.js';
import { CompileError, type Source } from './source.js';
import { constant, integer, send } from './tree.js';
import type { Call, Frame, Node, Place, Scope, Sequence, SharedVariable, Variable } from './tree.js';

/** Stands for the binding of the class in which the method is installed. */
const METHOD_CLASS = { kind: 'methodClass' } as const;

export type CodeLiteral = Literal | SharedVariable | typeof METHOD_CLASS | { kind: 'block'; code: Code };

/** A CompiledMethod or CompiledBlock, but for the last literals, which say where it belongs. */
export interface Code {
  header: bigint;
  literals: CodeLiteral[];
  bytes: Bytes;
}

export interface Target {
  source: Source;
  /** Whether instances of the method's class may be contexts. */
  contextFields: boolean;
  /** Shared variables that do not exist yet. Reading one sends its binding a message, which can complain. */
  undeclared: readonly string[];
}

const SMALL_FRAME = 16;
const LARGE_FRAME = 56;
const MOST_LITERALS = 32767;
const LARGEST_VECTOR = encode.LARGEST_NEW_ARRAY;
/** A longer brace array is filled element by element, to spare the stack. */
const MOST_ON_STACK = 8;
const SISTA = -(2n ** 60n);

/** What a block copies to reach a variable: the variable, or the scope that owns its vector. */
const holderOf = (variable: Variable): Variable | Scope => (variable.remote ? variable.scope : variable);
const copiesOf = (frame: Frame): (Variable | Scope)[] => [...new Set([...frame.captured].map(holderOf))];

/** Whether control never reaches the end of a node. */
function leaves(node: Node | undefined): boolean {
  if (node?.kind === 'sequence') return leaves(node.statements.at(-1));
  return node?.kind === 'return';
}

export class Generator {
  private readonly literals: CodeLiteral[] = [];
  private readonly literalIndices = new Map<unknown, number>();
  private readonly slots = new Map<Variable | Scope, number>();
  private slotsInUse = 0;
  private temporaryCount = 0;
  private depth = 0;
  private deepest = 0;

  constructor(
    private readonly target: Target,
    private readonly frame: Frame,
  ) {
    for (const holder of [...frame.parameters, ...copiesOf(frame)]) this.allocate(holder);
  }

  /** `ownLiterals` is the number of literals that the installer adds. */
  finish(bytes: Bytes, ownLiterals: number, hasPrimitive = false): Code {
    const literalCount = this.literals.length + ownLiterals;
    const size = this.temporaryCount + this.deepest;
    if (literalCount > MOST_LITERALS) throw this.tooLarge('has too many literals');
    if (size > LARGE_FRAME) throw this.tooLarge('needs more temporaries and operands than a context holds');
    const flags = (size > SMALL_FRAME ? 1 << 17 : 0) | (hasPrimitive ? 1 << 16 : 0);
    const bits = (this.frame.parameters.length << 24) | (this.temporaryCount << 18) | flags | literalCount;
    return { header: SISTA + BigInt(bits), literals: this.literals, bytes };
  }

  literalIndex(literal: CodeLiteral): number {
    const byValue = literal.kind === 'symbol' || literal.kind === 'integer' || literal.kind === 'character';
    const key = byValue ? literal.value : literal;
    if (!this.literalIndices.has(key)) this.literalIndices.set(key, this.literals.push(literal) - 1);
    return this.literalIndices.get(key) as number;
  }

  /** A failed primitive leaves its error code in the last temporary, if the method begins by storing there. */
  methodBody(body: Sequence, errorCode?: Variable): Bytes {
    const opening = this.enter(body.scope);
    const statements = body.statements.flatMap((statement) => this.node(statement, false));
    if (!leaves(body)) statements.push(Byte.ReturnSelf);
    if (!errorCode) return [...opening, ...statements];
    const last = this.temporaryCount++;
    const fetch = this.pushed(encode.pushTemporary(last));
    const store = this.store({ kind: 'temporary', variable: errorCode }, true);
    return [...encode.storeTemporary(last, false), ...opening, ...fetch, ...store, ...statements];
  }

  /** With `wanted`, the code leaves the node's value on the stack. */
  private node(node: Node, wanted: boolean): Bytes {
    switch (node.kind) {
      case 'sequence':
        return this.sequence(node, wanted);
      case 'assignment':
        return [...this.node(node.value, true), ...this.store(node.place, !wanted)];
      case 'branch':
        return this.branch(node, wanted);
      case 'loop':
        return [...this.loop(node), ...this.node(constant(null), wanted)];
      case 'return':
        return this.moved(wanted ? 1 : 0, this.methodReturn(node.value));
      case 'chain':
        return this.result([...this.node(node.receiver, true), ...this.calls(node.calls)], wanted);
      case 'cascade':
        return this.result(this.cascade(node.receiver, node.parts), wanted);
      case 'brace':
        return this.result(this.brace(node.elements), wanted);
      case 'closure':
        return wanted ? this.closure(node.body) : [];
      case 'literal':
        return wanted ? this.pushed(this.literal(node.literal)) : [];
      case 'self':
      case 'thisContext':
        return wanted ? this.pushed([node.kind === 'self' ? Byte.PushSelf : Byte.PushContext]) : [];
      default:
        return wanted ? this.pushed(this.load(node)) : [];
    }
  }

  private moved(change: number, bytes: Bytes): Bytes {
    this.depth += change;
    this.deepest = Math.max(this.deepest, this.depth);
    return bytes;
  }

  private pushed(bytes: Bytes): Bytes {
    return this.moved(1, bytes);
  }

  private result(bytes: Bytes, wanted: boolean): Bytes {
    return wanted ? bytes : this.moved(-1, [...bytes, Byte.Pop]);
  }

  private literal(literal: Literal): Bytes {
    if (literal.kind === 'constant') return encode.pushConstant(literal.value);
    let immediate: Bytes | undefined;
    if (literal.kind === 'integer') immediate = encode.pushInteger(literal.value);
    if (literal.kind === 'character') immediate = encode.pushCharacter(literal.value);
    return immediate ?? encode.pushLiteral(this.literalIndex(literal));
  }

  private allocate(holder: Variable | Scope): number {
    this.slots.set(holder, this.slotsInUse++);
    this.temporaryCount = Math.max(this.temporaryCount, this.slotsInUse);
    return this.slotsInUse - 1;
  }

  private slotOf(holder: Variable | Scope): number {
    return this.slots.get(holder) as number;
  }

  private load(place: Place): Bytes {
    if (place.kind === 'shared') return this.loadShared(place);
    if (place.kind === 'field') return encode.pushField(place.index, this.target.contextFields);
    const { variable } = place;
    const slot = this.slotOf(holderOf(variable));
    return variable.remote
      ? encode.pushRemote(variable.scope.remotes.indexOf(variable), slot)
      : encode.pushTemporary(slot);
  }

  private loadShared(variable: SharedVariable): Bytes {
    const index = this.literalIndex(variable);
    if (!this.target.undeclared.includes(variable.name)) return encode.pushShared(index);
    return [...encode.pushLiteral(index), ...this.calls([{ selector: 'declaredValue', arguments: [] }])];
  }

  private store(place: Place, pop: boolean): Bytes {
    if (pop) this.depth--;
    if (place.kind === 'shared') return encode.storeShared(this.literalIndex(place), pop);
    if (place.kind === 'field') return encode.storeField(place.index, pop, this.target.contextFields);
    const { variable } = place;
    const slot = this.slotOf(holderOf(variable));
    if (variable.remote) return encode.storeRemote(variable.scope.remotes.indexOf(variable), slot, pop);
    return encode.storeTemporary(slot, pop);
  }

  /** An inlined block's slots may hold what an earlier block, or an earlier turn of a loop, left there. */
  private enter(scope: Scope): Bytes {
    const inlined = scope.outer?.frame === scope.frame;
    const bytes: Bytes = [];
    const initialize = (slot: number, push: Bytes): void => {
      bytes.push(...this.pushed(push), ...this.moved(-1, encode.storeTemporary(slot, true)));
    };
    for (const variable of scope.variables) {
      if (variable.remote || this.slots.has(variable)) continue;
      const slot = this.allocate(variable);
      if (inlined && variable.assignedFirst === false) initialize(slot, encode.pushConstant(null));
    }
    const { length } = scope.remotes;
    if (length > LARGEST_VECTOR) throw this.tooLarge('has too many temporaries');
    if (length > 0) initialize(this.allocate(scope), encode.pushNewArray(length, false));
    return bytes;
  }

  private sequence({ scope, statements, answersFirst }: Sequence, wanted: boolean): Bytes {
    const { slotsInUse } = this;
    const opening = this.enter(scope);
    const nodes = statements.length > 0 ? statements : [constant(null)];
    const answer = answersFirst ? 0 : nodes.length - 1;
    const bytes = nodes.flatMap((statement, index) => this.node(statement, wanted && index === answer));
    this.slotsInUse = slotsInUse;
    return [...opening, ...bytes];
  }

  private methodReturn(value: Node): Bytes {
    if (value.kind === 'self') return [Byte.ReturnSelf];
    if (value.kind === 'literal' && value.literal.kind === 'constant')
      return encode.returnConstant(value.literal.value);
    return this.moved(-1, [...this.node(value, true), Byte.ReturnTop]);
  }

  private calls(calls: Call[]): Bytes {
    return calls.flatMap((call) => {
      const operands = call.arguments.flatMap((operand) => this.node(operand, true));
      return this.moved(-call.arguments.length, [...operands, ...this.send(call)]);
    });
  }

  private send({ selector, arguments: { length }, toSuper }: Call): Bytes {
    const special = encode.SPECIAL_SELECTORS.indexOf(selector);
    if (special >= 0 && !toSuper) return encode.sendSpecial(special);
    const index = this.literalIndex({ kind: 'symbol', value: selector });
    if (!toSuper) return encode.send(index, length);
    if (!this.frame.outer) return encode.sendSuper(index, length, false);
    // Cog's JIT cannot find a block's class by itself.
    const methodClass = this.pushed(encode.pushShared(this.literalIndex(METHOD_CLASS)));
    return this.moved(-1, [...methodClass, ...encode.sendSuper(index, length, true)]);
  }

  private cascade(receiver: Node, parts: Call[][]): Bytes {
    const first = this.node(receiver, true);
    return [...first, ...this.asides(parts.slice(0, -1)), ...this.calls(parts[parts.length - 1])];
  }

  /** Sends messages to the top of the stack, and leaves it there. */
  private asides(parts: Call[][]): Bytes {
    return parts.flatMap((part) => this.result([...this.pushed([Byte.Duplicate]), ...this.calls(part)], false));
  }

  private brace(elements: Node[]): Bytes {
    const size = elements.length;
    if (size <= MOST_ON_STACK) {
      const bytes = elements.flatMap((element) => this.node(element, true));
      return this.moved(1 - size, [...bytes, ...encode.pushNewArray(size, size > 0)]);
    }
    const arrayClass = send({ kind: 'brace', elements: [] }, 'class');
    const array = this.node(send(arrayClass, 'new:', integer(size)), true);
    const stores = elements.map((element, index) => [
      { selector: 'at:put:', arguments: [integer(index + 1), element] },
    ]);
    return [...array, ...this.asides(stores)];
  }

  private closure(body: Sequence): Bytes {
    const { frame } = body.scope;
    const inner = new Generator(this.target, frame);
    const bytes = inner.sequence(body, true);
    const code = inner.finish(leaves(body) ? bytes : [...bytes, Byte.BlockReturnTop], 1);
    const copies = copiesOf(frame);
    const pushes = copies.flatMap((holder) => this.pushed(encode.pushTemporary(this.slotOf(holder))));
    const index = this.literalIndex({ kind: 'block', code });
    return this.moved(1 - copies.length, [...pushes, ...encode.pushClosure(index, copies.length)]);
  }

  private branch({ condition, ifTrue, ifFalse }: Node & { kind: 'branch' }, wanted: boolean): Bytes {
    const test = this.moved(-1, this.node(condition, true));
    const trueArm = this.moved(wanted ? -1 : 0, this.node(ifTrue, wanted));
    const falseArm = this.node(ifFalse, wanted);
    if (trueArm.length === 0) return [...test, ...this.jump(falseArm.length, true), ...falseArm];
    if (falseArm.length > 0 && !leaves(ifTrue)) trueArm.push(...this.jump(falseArm.length));
    return [...test, ...this.jump(trueArm.length, false), ...trueArm, ...falseArm];
  }

  private loop({ condition, continuesOn, body }: Node & { kind: 'loop' }): Bytes {
    const test = condition ? this.moved(-1, this.node(condition, true)) : [];
    const turn = this.node(body, false);
    if (condition) test.push(...this.jump(turn.length + encode.BACKWARD_JUMP_BYTES, !continuesOn));
    return [...test, ...turn, ...this.jump(-(test.length + turn.length + encode.BACKWARD_JUMP_BYTES))];
  }

  private jump(distance: number, condition?: boolean): Bytes {
    if (Math.abs(distance) > encode.LONGEST_JUMP) throw this.tooLarge('has a branch or a loop that is too long');
    return encode.jump(distance, condition);
  }

  private tooLarge(complaint: string): CompileError {
    const subject = this.frame.outer ? 'this block' : 'this method';
    return new CompileError(this.target.source, this.frame.offset, `${subject} ${complaint}`);
  }
}
