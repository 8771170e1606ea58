/**
 * Ties the knot of classes and metaclasses. An object needs a shape, a shape needs a class, and a class is an object; so
 * all classes start without a shape, and get one when they all exist.
 */
import type { Memory } from '../../memory/memory.js';
import { StObject } from '../../memory/object.js';
import { Format, type Shape } from '../../memory/shape.js';
import { NO_SLOTS, newSlots } from '../../memory/slots.js';
import { Behavior, Special } from '../../memory/special-objects.js';
import type { ClassDefinition } from '../definitions.js';

export interface Side {
  object: StObject;
  /** All the instance variables, inherited ones first. */
  fields: string[];
  methods: Map<string, StObject>;
}

export interface ClassEntry extends Side {
  definition: ClassDefinition;
  superclass: ClassEntry | undefined;
  metaclass: Side;
  /** The bindings of the class variables. */
  pool: Map<string, StObject>;
}

/** Spur's code for each of Tonel's types. `Behavior>>type` has the same table. */
const FORMAT_CODES = new Map([
  ['normal', 0],
  ['variable', 2],
  ['weak', 4],
  ['ephemeron', 5],
  ['immediate', 7],
  ['words', 10],
  ['bytes', 16],
  ['compiledMethod', 24],
]);
const LAST_CODE_WITH_VARIANT = 2;

const SPECIAL_OBJECT_COUNT = 60;
const SPECIAL_CLASSES: [Special, string][] = [
  [Special.Bitmap, 'Bitmap'],
  [Special.SmallInteger, 'SmallInteger'],
  [Special.String, 'ByteString'],
  [Special.Array, 'Array'],
  [Special.Float, 'BoxedFloat64'],
  [Special.MethodContext, 'Context'],
  [Special.Point, 'Point'],
  [Special.LargePositiveInteger, 'LargePositiveInteger'],
  [Special.Message, 'Message'],
  [Special.CompiledMethod, 'CompiledMethod'],
  [Special.Semaphore, 'Semaphore'],
  [Special.Character, 'Character'],
  [Special.ByteArray, 'ByteArray'],
  [Special.Process, 'Process'],
  [Special.BlockClosure, 'BlockClosure'],
  [Special.FullBlockClosure, 'FullBlockClosure'],
  [Special.LargeNegativeInteger, 'LargeNegativeInteger'],
];

const shapeless = (): StObject => new StObject(null as unknown as Shape, NO_SLOTS);

function formatOf(type: string, fieldCount: number): number {
  const code = FORMAT_CODES.get(type);
  if (code === undefined) throw new Error(`there is no type of class named ${type}`);
  return ((code <= LAST_CODE_WITH_VARIANT && fieldCount > 0 ? code + 1 : code) << 16) | fieldCount;
}

export class ClassTable {
  private readonly definitions = new Map<string, ClassDefinition>();
  private readonly entries = new Map<string, ClassEntry>();

  constructor(
    private readonly memory: Memory,
    definitions: ClassDefinition[],
  ) {
    for (const definition of definitions) {
      if (this.definitions.has(definition.name)) throw new Error(`${definition.name} is defined twice`);
      this.definitions.set(definition.name, definition);
    }
    for (const { name } of definitions) this.named(name);
    memory.specialObjects = shapeless();
    memory.specialObjects.slots = newSlots(SPECIAL_OBJECT_COUNT);
    for (const [index, name] of SPECIAL_CLASSES) memory.specialObjects.slots[index] = this.named(name).object;
    for (const entry of this.all()) this.embody(entry);

    memory.specialObjects.shape = this.shapeOf('Array');
    memory.landmarks = {
      nilObject: memory.instantiate(this.shapeOf('UndefinedObject')),
      trueObject: memory.instantiate(this.shapeOf('True')),
      falseObject: memory.instantiate(this.shapeOf('False')),
      smallFloatClass: this.named('SmallFloat64').object,
    };
    memory.findKnownShapes();
  }

  /** Superclasses come before their subclasses. */
  all(): ClassEntry[] {
    return [...this.entries.values()];
  }

  named(name: string): ClassEntry {
    return this.entries.get(name) ?? this.enter(name);
  }

  shapeOf(name: string): Shape {
    return this.memory.instanceShape(this.named(name).object) as Shape;
  }

  private enter(name: string): ClassEntry {
    const definition = this.definitions.get(name);
    // Taken out, so that a class among its own superclasses is reported too.
    if (!definition || !this.definitions.delete(name)) throw new Error(`the class ${name} is not defined`);
    const superclass = definition.superclass === 'nil' ? undefined : this.named(definition.superclass);
    const entry: ClassEntry = {
      definition,
      superclass,
      object: shapeless(),
      fields: [...(superclass?.fields ?? []), ...definition.instanceVariables],
      methods: new Map(),
      metaclass: { object: shapeless(), fields: [], methods: new Map() },
      pool: new Map(),
    };
    this.entries.set(name, entry);
    return entry;
  }

  private embody({ definition, superclass, object, fields, metaclass }: ClassEntry): void {
    const metaSuperclass = superclass?.metaclass ?? this.named('Class');
    metaclass.fields = [...metaSuperclass.fields, ...definition.classInstanceVariables];
    this.becomeInstance(metaclass.object, this.named('Metaclass'));
    metaclass.object[Behavior.superclass] = metaSuperclass.object;
    metaclass.object[Behavior.format] = formatOf('normal', metaclass.fields.length);
    this.becomeInstance(object, metaclass);
    object[Behavior.superclass] = superclass?.object ?? null;
    object[Behavior.format] = formatOf(definition.type, fields.length);
  }

  private becomeInstance(object: StObject, { object: classObject, fields }: Side): void {
    object.shape = this.memory.shapeFor(classObject, Format.Fixed, fields.length);
    object.slots = newSlots(fields.length - object.shape.inlined);
  }
}
