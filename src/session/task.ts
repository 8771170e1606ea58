/**
 * One message, sent in a Smalltalk process of its own. The VM makes the process, and at its bottom a method that says
 *
 *     answer := receiver selector: arguments.
 *     [process suspend] repeat
 *
 * All of it is ordinary objects, so an image that is saved meanwhile carries on in any VM.
 */
import { VmError } from '../memory/errors.js';
import { StObject, type Value } from '../memory/object.js';
import type { Shape } from '../memory/shape.js';
import { slotsOf } from '../memory/slots.js';
import { Binding, Special } from '../memory/special-objects.js';
import { Context } from '../runtime/context.js';
import type { Machine } from '../runtime/machine.js';
import { nameOfClass } from '../runtime/names.js';
import { Process } from '../runtime/scheduler.js';
import { chainOf } from './backtrace.js';
import { SmalltalkError } from './errors.js';
import type { Mirror } from './mirror.js';
import { contextOf, isActive } from './processes.js';

/** The same in the Blue Book's set and in Squeak's first, which every dialect runs. */
const enum Bytecode {
  PushLiteral = 0x20,
  PopIntoExtended = 0x82,
  SendExtended = 0x83,
  Pop = 0x87,
  LongJumpBack = 0xa3,
  SendUnary = 0xd0,
}

const enum Literal {
  Answer,
  Process,
  Suspend,
  Selector,
  Receiver,
}

const LITERAL_VARIABLE = 0xc0;
const MOST_ARGUMENTS = 7;
/** Says that the method has no source. */
const TRAILER = [0, 0, 0, 0];

function shapeOfInstances(vm: Machine, classObject: Value | undefined, role: string): Shape {
  const shape = vm.memory.instanceShape(classObject ?? null);
  if (shape === undefined) throw new VmError(`the image has no class for ${role}`);
  return shape;
}

export function newBinding(vm: Machine, mirror: Mirror, key: Value, value: Value): StObject {
  const binding = vm.memory.instantiate(shapeOfInstances(vm, mirror.global('Association'), 'associations'));
  binding[Binding.key] = key;
  binding[Binding.value] = value;
  return binding;
}

export class Task {
  readonly process: StObject;
  readonly bottom: StObject;
  /** Holds itself until there is an answer. */
  readonly cell: StObject;

  constructor(
    private readonly vm: Machine,
    mirror: Mirror,
    receiver: Value,
    name: string,
    args: readonly Value[],
  ) {
    const { memory } = vm;
    const selectorOf = (target: Value, text: string): Value => {
      const found = mirror.lookUp(target, text);
      if (found !== undefined) return found.selector;
      throw new SmalltalkError('error', `${nameOfClass(memory.classOf(target))} does not understand #${text}`);
    };
    const expected = /^[a-z_]/i.test(name) ? name.split(':').length - 1 : 1;
    if (args.length !== expected) throw new TypeError(`#${name} takes ${expected} arguments, not ${args.length}`);
    if (args.length > MOST_ARGUMENTS) throw new RangeError(`a message may have at most ${MOST_ARGUMENTS} arguments`);
    this.process = memory.instantiate(shapeOfInstances(vm, mirror.global('Process'), 'processes'));
    this.cell = newBinding(vm, mirror, null, null);
    this.cell[Binding.value] = this.cell;

    const selector = selectorOf(receiver, name);
    const literals = [this.cell, this.process, selectorOf(this.process, 'suspend'), selector, receiver, ...args];
    // Later images expect a method's selector and class to end its literals.
    literals.push(selector, newBinding(vm, mirror, null, memory.classOf(null)));
    const method = this.newMethod(literals, args.length);

    this.bottom = new StObject(memory.contextShape, slotsOf(null));
    this.bottom[Context.method] = method;
    this.bottom[Context.pc] = method.slots.length * memory.dialect.wordSize + 1;
    this.bottom[Context.stackPointer] = 0;
    this.process[Process.suspendedContext] = this.bottom;
  }

  /** Lets the process run, ahead of others of its priority. */
  start(priority: number): void {
    const { scheduler } = this.vm;
    this.process[Process.priority] = priority;
    scheduler.resume(this.process);
    if (!isActive(this.vm, this.process) && scheduler.activeProcess[Process.priority] === priority) scheduler.yield();
  }

  /** Undefined until there is one. */
  get answer(): Value | undefined {
    const value = this.cell[Binding.value];
    return value === this.cell ? undefined : value;
  }

  /** Between runs only: whether the process has been cut off from its work. */
  get isTerminated(): boolean {
    const { process, vm } = this;
    if (process[Process.list] !== null || isActive(vm, process)) return false;
    return chainOf(contextOf(vm, process)).indexOf(this.bottom) <= 0;
  }

  private newMethod(literals: Value[], argumentCount: number): StObject {
    const { memory } = this.vm;
    const operands = Array.from({ length: argumentCount + 1 }, (_, index) => Literal.Receiver + index);
    const rest = [Bytecode.PushLiteral + Literal.Process, Bytecode.SendUnary + Literal.Suspend, Bytecode.Pop];
    const bytes = [
      ...operands.map((index) => Bytecode.PushLiteral + index),
      ...[Bytecode.SendExtended, (argumentCount << 5) | Literal.Selector],
      ...[Bytecode.PopIntoExtended, LITERAL_VARIABLE | Literal.Answer],
      ...[...rest, Bytecode.LongJumpBack, 256 - (rest.length + 2)],
      ...TRAILER,
    ];
    const shape = shapeOfInstances(this.vm, memory.special(Special.CompiledMethod), 'methods');
    const method = memory.newMethod(shape, memory.dialect.plainHeader(literals.length), bytes.length);
    literals.forEach((literal, index) => (method.slots[index + 1] = literal));
    method.bytes.set(bytes);
    return method;
  }
}
