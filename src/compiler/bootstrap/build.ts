/**
 * The bootstrap: from the class library's source to a 64-bit Spur image.
 *
 * It runs no Smalltalk. It makes the classes, their methods, three dictionaries, the symbol table and one process, which
 * is about to run `Smalltalk boot`; the library makes everything else when it is first needed. Nothing depends on the
 * clock, on line ends or on the order of the files, so the same source always gives the same bytes.
 */
import { newHeader } from '../../image/image.js';
import { writeImage } from '../../image/write.js';
import type { StObject, Value } from '../../memory/object.js';
import { Binding, Special } from '../../memory/special-objects.js';
import { SPECIAL_SELECTORS, arityOf } from '../encoder.js';
import { LINE_BREAK } from '../source.js';
import { readTonel } from '../tonel.js';
import type { ClassEntry, Side } from './class-table.js';
import { Heap } from './heap.js';
import { Linker } from './linker.js';

export interface SourceFile {
  name: string;
  /** In Tonel format. */
  text: string;
}

const SPUR_64 = 68021;
const PRIORITY_LEVELS = 80;
const USER_PRIORITY = 40;

/** Globals other than classes. Those that the bootstrap leaves nil are set at start-up, or on demand. */
const GLOBALS = ['Smalltalk', 'Undeclared', 'Processor', 'Transcript', 'Display', 'Sensor'];

const VM_SELECTORS: [Special, string][] = [
  [Special.DoesNotUnderstand, 'doesNotUnderstand:'],
  [Special.CannotReturn, 'cannotReturn:'],
  [Special.MustBeBoolean, 'mustBeBoolean'],
  [Special.CannotInterpret, 'cannotInterpret:'],
  [Special.AboutToReturn, 'aboutToReturn:through:'],
  [Special.RunWithIn, 'run:with:in:'],
  [Special.AttemptToAssign, 'attemptToAssign:withIndex:'],
];

/** What `<primitive: n error: code>` receives, by error number. The first stands for no particular reason. */
const PRIMITIVE_ERRORS = [
  null,
  'bad receiver',
  'bad argument',
  'bad index',
  'bad number of arguments',
  'inappropriate operation',
  'unsupported operation',
  'no modification',
  'insufficient object memory',
  'insufficient C memory',
  'not found',
  'bad method',
  'internal error in named primitive machinery',
  'object may move',
  'resource limit exceeded',
  'object is pinned',
  'primitive write beyond end of object',
];

export function buildImage(sources: SourceFile[]): Uint8Array {
  const definitions = sources
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(({ name, text }) => readTonel({ name, text: text.split(LINE_BREAK).join('\n'), line: 1 }));
  const heap = new Heap(definitions.filter((definition) => definition.kind === 'class'));
  const classes = heap.classes.all();

  const globals = new Map(GLOBALS.map((name) => [name, heap.binding(name, null)]));
  for (const { definition, object, pool } of classes) {
    globals.set(definition.name, heap.binding(definition.name, object));
    for (const name of definition.classVariables) pool.set(name, heap.binding(name, null));
  }
  const linker = new Linker(heap, globals);
  for (const definition of definitions) if (definition.kind === 'method') linker.install(definition);
  for (const entry of classes) describeClass(heap, entry);

  const smalltalk = heap.instantiate('SystemDictionary', heap.dictionaryFields(globals));
  assign(globals, 'Smalltalk', smalltalk);
  assign(globals, 'Undeclared', heap.instantiate('IdentityDictionary', heap.dictionaryFields(new Map())));
  assign(globals, 'Processor', newScheduler(heap, smalltalk));
  fillSpecialObjects(heap, globals);
  assign(heap.classes.named('Symbol').pool, 'Table', heap.symbolTable());
  return writeImage({ memory: heap.memory, header: { ...newHeader(SPUR_64), preemptionYields: false } });
}

function assign(bindings: Map<string, StObject>, name: string, value: Value): void {
  const binding = bindings.get(name);
  if (!binding) throw new Error(`the variable ${name} is not declared`);
  binding[Binding.value] = value;
}

function describeClass(heap: Heap, entry: ClassEntry): void {
  const { definition, object, metaclass, pool } = entry;
  const sideFields = (side: Side, names: string[]): Record<string, Value> => ({
    methodDictionary: heap.methodDictionary(side.methods),
    instanceVariables: heap.array(names.map((name) => heap.string(name))),
  });
  const subclasses = heap.classes.all().filter(({ superclass }) => superclass === entry);
  heap.set(metaclass.object, 'Metaclass', {
    ...sideFields(metaclass, definition.classInstanceVariables),
    thisClass: object,
  });
  heap.set(object, 'Class', {
    ...sideFields(entry, definition.instanceVariables),
    comment: heap.string(definition.comment),
    subclasses: heap.array(subclasses.map((subclass) => subclass.object)),
    name: heap.symbol(definition.name),
    classPool: pool.size > 0 ? heap.instantiate('IdentityDictionary', heap.dictionaryFields(pool)) : null,
    category: heap.symbol(definition.category),
  });
}

function newScheduler(heap: Heap, smalltalk: StObject): StObject {
  const { dialect } = heap.memory;
  const method = heap.classes.named('SystemDictionary').methods.get('boot');
  if (!method) throw new Error('SystemDictionary needs a method named boot');
  const { temporaryCount, contextSize } = dialect.methodHeader(method);
  const pc = method.slots.length * dialect.wordSize + 1;
  const context = heap.instantiate('Context', { pc, stackp: temporaryCount, method, receiver: smalltalk }, contextSize);
  return heap.instantiate('ProcessorScheduler', {
    readyLists: heap.array(Array.from({ length: PRIORITY_LEVELS }, () => heap.instantiate('ProcessList'))),
    activeProcess: heap.instantiate('Process', { suspendedContext: context, priority: USER_PRIORITY }),
  });
}

/** The class table has put the classes there already. */
function fillSpecialObjects(heap: Heap, globals: Map<string, StObject>): void {
  const { slots } = heap.memory.specialObjects;
  slots[Special.False] = false;
  slots[Special.True] = true;
  slots[Special.SchedulerBinding] = globals.get('Processor') ?? null;
  slots[Special.Smalltalk] = globals.get('Smalltalk')?.[Binding.value] ?? null;
  slots[Special.SpecialSelectors] = heap.array(SPECIAL_SELECTORS.flatMap((name) => [heap.symbol(name), arityOf(name)]));
  slots[Special.ExternalObjects] = heap.array([]);
  slots[Special.PrimitiveErrors] = heap.array(
    PRIMITIVE_ERRORS.map((name) => (name === null ? null : heap.symbol(name))),
  );
  for (const [index, name] of VM_SELECTORS) slots[index] = heap.symbol(name);
}
