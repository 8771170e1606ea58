/** Compiles the library's methods and makes objects of them, as class Compiler does for later ones. */
import type { StObject, Value } from '../../memory/object.js';
import type { Literal } from '../ast.js';
import { compileMethod } from '../compile.js';
import type { MethodDefinition } from '../definitions.js';
import type { Code, CodeLiteral } from '../generator.js';
import { plainLiteral } from '../literals.js';
import { CompileError } from '../source.js';
import type { SharedVariable } from '../tree.js';
import type { ClassEntry } from './class-table.js';
import type { Heap } from './heap.js';

export class Linker {
  constructor(
    private readonly heap: Heap,
    private readonly globals: Map<string, StObject>,
  ) {}

  install(definition: MethodDefinition): void {
    const { heap } = this;
    const { className, classSide, category, source } = definition;
    const entry = heap.classes.named(className);
    const side = classSide ? entry.metaclass : entry;
    const { selector, code, pragmas } = compileMethod(source, { fields: side.fields });
    if (side.methods.has(selector)) throw new CompileError(source, 0, `${className} defines ${selector} twice`);

    const method = this.code('CompiledMethod', code, definition);
    const messages = pragmas.map((pragma) =>
      heap.instantiate('Message', { selector: heap.symbol(pragma.selector), arguments: this.array(pragma.arguments) }),
    );
    method.slots[method.slots.length - 2] = heap.instantiate('MethodProperties', {
      method,
      selector: heap.symbol(selector),
      category: heap.symbol(category),
      source: heap.string(source.text),
      pragmas: messages.length > 0 ? heap.array(messages) : null,
    });
    method.slots[method.slots.length - 1] = this.classBinding(definition);
    side.methods.set(selector, method);
  }

  private code(className: string, { header, literals, bytes }: Code, definition: MethodDefinition): StObject {
    const object = this.heap.memory.newMethod(this.heap.classes.shapeOf(className), header, bytes.length);
    object.bytes.set(bytes);
    literals.forEach((literal, index) => (object.slots[index + 1] = this.codeLiteral(literal, object, definition)));
    return object;
  }

  private codeLiteral(literal: CodeLiteral, outerCode: StObject, definition: MethodDefinition): Value {
    if (literal.kind === 'shared') return this.binding(literal, definition);
    if (literal.kind === 'methodClass') return this.classBinding(definition);
    if (literal.kind !== 'block') return this.literal(literal);
    const block = this.code('CompiledBlock', literal.code, definition);
    block.slots[block.slots.length - 1] = outerCode;
    return block;
  }

  private classBinding({ className, classSide }: MethodDefinition): Value {
    if (!classSide) return this.globals.get(className) ?? null;
    return this.heap.instantiate('Association', { value: this.heap.classes.named(className).metaclass.object });
  }

  private binding({ name, offset }: SharedVariable, { className, source }: MethodDefinition): StObject {
    let entry: ClassEntry | undefined = this.heap.classes.named(className);
    while (entry && !entry.pool.has(name)) entry = entry.superclass;
    const binding = (entry?.pool ?? this.globals).get(name);
    if (!binding) throw new CompileError(source, offset, `${name} is not declared`);
    return binding;
  }

  private array(literals: Literal[]): StObject {
    return this.heap.array(literals.map((literal) => this.literal(literal)));
  }

  private literal(literal: Literal): Value {
    const { heap } = this;
    switch (literal.kind) {
      case 'string':
        return heap.string(literal.value);
      case 'symbol':
        return heap.symbol(literal.value);
      case 'array':
        return this.array(literal.value);
      case 'fraction': {
        const { numerator, denominator, scale } = literal;
        const terms = { numerator: heap.integer(numerator), denominator: heap.integer(denominator) };
        if (scale === undefined) return heap.instantiate('Fraction', terms);
        const exact = denominator === 1n ? terms.numerator : heap.instantiate('Fraction', terms);
        return heap.instantiate('ScaledDecimal', { exact, scale });
      }
      default:
        return plainLiteral(heap.memory, literal) ?? null;
    }
  }
}
