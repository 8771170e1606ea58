/**
 * The translation of one function: a method, a block, or the continuation of a frame from one of its steps.
 *
 * It is an abstract interpretation of the steps. Where the interpreter has values, it has operands; where the
 * interpreter would test a value, it looks at the profile, emits the cases that were seen, and an exit for the rest.
 */
import type { Expression } from 'estree';
import { Op } from '../src/bytecode/instruction.js';
import type { Shape } from '../src/memory/shape.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import type { Selector } from '../src/runtime/dispatch.js';
import { link } from '../src/runtime/linker.js';
import type { Machine } from '../src/runtime/machine.js';
import type { Step } from '../src/runtime/step.js';
import { Activation, withTemporaries } from './activation.js';
import { Builder } from './builder.js';
import { PLAIN, type Effort } from './effort.js';
import type { Exit } from './exit.js';
import { ANY, Kind, NIL, OBJECT, Operand, Variable, typeOfKind, type Type } from './operand.js';
import { Plan } from './plan.js';
import { survey } from './survey.js';
import { assignment, js, statement } from './syntax.js';
import { Walk } from './walk.js';

const MOST_ATTEMPTS = 12;
const MOST_STEPS = 20000;

export interface Request {
  readonly code: Code;
  /** Where a continuation starts; null for the whole. */
  readonly start: Step | null;
  readonly effort: Effort;
  /** Every path is compiled, and a failed check takes a general way instead of an exit. */
  readonly isTotal: boolean;
  /** Whether another method may be built into this one. */
  mayInline(code: Code): boolean;
  /** Under stress, whether to put an exit before the next step. */
  readonly wantsExit: (() => boolean) | null;
}

/** The outcome of a lookup, on which the function depends. */
export interface Lookup {
  readonly selector: Selector;
  readonly shape: Shape;
  readonly target: Code;
}

/** The code is left to the interpreter. */
export class Refusal extends Error {}

export function translate(request: Request): Translation {
  const plan = new Plan();
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const translation = new Translation(request, plan);
    if (translation.run()) return translation;
  }
  if (request.effort === PLAIN) throw new Refusal('its loops do not settle');
  return translate({ ...request, effort: PLAIN });
}

export class Translation {
  readonly vm: Machine;
  readonly builder = new Builder();
  /** After `depth`. */
  readonly parameters: Variable[] = [];
  readonly exits: Exit[] = [];
  readonly lookups: Lookup[] = [];
  /** All that is built in: the function's own code, and what it inlines. */
  readonly codes = new Set<Code>();
  /** The sends that were compiled, with the number of shapes that each expects; 0 if it looks up. */
  readonly sites: { step: Step; shapeCount: number }[] = [];
  inlinedSends = 0;
  inlinedWeight = 0;
  callCount = 0;
  countsBatches = false;
  /** The slots of the home context, where that is shared with BlockContexts. */
  temporaries: Expression | null = null;
  private stepCount = 0;

  constructor(
    readonly request: Request,
    private readonly plan: Plan,
  ) {
    this.vm = request.code.vm;
  }

  /** Answers false if the plan has changed, and another translation must be tried. */
  run(): boolean {
    const { code, start } = this.request;
    const first = start ?? link(code);
    const { assuredFields } = code;
    const root = new Activation(code, this.plan, 0, this.cellCountOf(code), null, null);
    this.codes.add(code);
    if (start !== null) this.enterContext(root, start);
    else if (code.kind === CodeKind.Method) this.enterMethod(root);
    else this.enterBlock(root);
    new Walk(this, root).run(first);
    return !this.builder.isSpoiled && code.assuredFields === assuredFields;
  }

  cellCountOf(code: Code): number {
    return this.request.effort.methodWithBlock > 0 ? survey(code).cellCount : 0;
  }

  countStep(): void {
    if (++this.stepCount > MOST_STEPS) throw new Refusal('it is too large');
  }

  lookUp(selector: Selector, shape: Shape): Code {
    const target = this.vm.dispatch.target(selector, shape);
    if (target.kind !== CodeKind.Redirection) this.lookups.push({ selector, shape, target });
    return target;
  }

  /** Starts a frame's part of the operands. */
  pushFrame(activation: Activation, receiver: Operand, closure: Operand, context: Operand, slots: Operand[]): void {
    const { operands } = this.builder;
    operands.push(receiver, closure, context);
    while (operands.length < activation.slots) operands.push(NIL);
    operands.push(...slots);
  }

  private parameter(name: string, type: Type): Operand {
    const variable = new Variable(name);
    variable.pins = 1;
    this.parameters.push(variable);
    return Operand.in(variable, type);
  }

  private argumentsOf(code: Code): Operand[] {
    return Array.from({ length: code.argumentCount }, (_, index) => this.parameter(`a${index + 1}`, ANY));
  }

  /** A variable that keeps its value throughout. */
  private local(name: string, value: Expression, type: Type): Operand {
    const variable = new Variable(name);
    variable.pins = 1;
    this.builder.emit(statement`const ${variable.node} = ${value}`);
    return Operand.in(variable, type);
  }

  private enterMethod(root: Activation): void {
    const { code } = root;
    const { builder } = this;
    const isAssured = code.fieldCount > 0 && code.assuredFields >= code.fieldCount;
    const self = this.parameter('self', isAssured ? typeOfKind(Kind.Object, code.fieldCount) : ANY);
    const slots = withTemporaries(this.argumentsOf(code), code);
    if (code.takesError) slots[code.temporaryCount - 1] = this.parameter('error', ANY);
    if (!code.sharesTemporaries) return this.pushFrame(root, self, NIL, NIL, slots);

    const values = slots.map((operand) => builder.value(operand));
    this.temporaries = builder.value(this.local('temps', js`slotsOf(${values})`, ANY));
    const context = js`newContext(${builder.constants.code(code)}, self, null, temps)`;
    this.pushFrame(root, self, NIL, this.local('context', context, OBJECT), slots.fill(NIL));
  }

  private enterBlock(root: Activation): void {
    const { code } = root;
    const { usesReceiver } = survey(code);
    if (code.kind === CodeKind.BlockContext) {
      const context = this.parameter('context', OBJECT);
      this.builder.emit(assignment(js`context.f1`, js`vm.mark`));
      this.shareTemporaries(code);
      const self = usesReceiver ? this.local('self', js`context.f5.f5`, ANY) : NIL;
      return this.pushFrame(root, self, NIL, context, this.argumentsOf(code));
    }
    const closure = this.parameter('closure', OBJECT);
    const slots = this.argumentsOf(code);
    for (let index = 0; index < code.copiedCount; index++) {
      slots.push(this.local(`c${index + 1}`, js`closure.slots[${index}]`, ANY));
    }
    const receiver = code.kind === CodeKind.FullBlock ? js`closure.f3` : js`closure.f0.f5`;
    const self = usesReceiver ? this.local('self', receiver, ANY) : NIL;
    this.pushFrame(root, self, closure, NIL, withTemporaries(slots, code));
  }

  private enterContext(root: Activation, start: Step): void {
    const { code } = root;
    const context = this.parameter('context', OBJECT);
    const isBlockContext = code.kind === CodeKind.BlockContext;
    const self = this.local('self', isBlockContext ? js`context.f5.f5` : js`context.f5`, ANY);
    const closure =
      isBlockContext || code.kind === CodeKind.Method ? NIL : this.local('closure', js`context.f4`, OBJECT);
    this.shareTemporaries(code);
    this.pushFrame(root, self, closure, context, []);
    for (let slot = 0; slot < start.height; slot++) {
      const isShared = code.sharesTemporaries && slot < code.temporaryCount;
      this.builder.push(isShared ? NIL : this.builder.define(js`context.slots[${slot}]`, ANY));
    }
  }

  private shareTemporaries(code: Code): void {
    const usesHome = survey(code).steps.some(({ op }) => op === Op.PushHomeTemporary || op === Op.StoreHomeTemporary);
    if (!usesHome && !code.sharesTemporaries) return;
    this.temporaries = this.builder.value(
      this.local('temps', usesHome ? js`context.f5.slots` : js`context.slots`, ANY),
    );
  }
}
