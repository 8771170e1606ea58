/**
 * The compiler, for the bundled image's class Compiler.
 *
 * The VM knows neither the image's symbols nor its variables, so these primitives answer recipes. A recipe is an Array
 * of a selector, as a String, and arguments; Compiler follows it by sending itself that message. Anything that is not an
 * Array stands for itself.
 */
import type { Literal } from '../../compiler/ast.js';
import { compileMethod, compileScript, type MethodDescription } from '../../compiler/compile.js';
import type { Definition } from '../../compiler/definitions.js';
import { readDefinitions } from '../../compiler/files.js';
import type { Code, CodeLiteral } from '../../compiler/generator.js';
import { newByteArray, newText, plainLiteral } from '../../compiler/literals.js';
import { CompileError, type Source } from '../../compiler/source.js';
import { hasFormat, type Memory } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format, type Shape } from '../../memory/shape.js';
import { slotsFrom } from '../../memory/slots.js';
import { textOf } from '../../memory/text.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type Plugin, type Primitive } from '../../runtime/primitive.js';
import { elementsOf } from '../control/blocks.js';
import { LARGEST_CODE_POINT } from './unicode.js';

/** The fields of the receiver, a Compiler. */
const enum Compiler {
  text = 'f0',
  name = 'f1',
  line = 'f2',
  wideStringClass = 'f3',
}

const COMPILER_FIELDS = 4;

function unicodeOf(value: Value): string | undefined {
  if (!hasFormat(value, Format.Words)) return textOf(value);
  if (value.words.some((code) => code < 0 || code > LARGEST_CODE_POINT)) return undefined;
  return Array.from(value.words, (code) => String.fromCodePoint(code)).join('');
}

function namesOf(array: Value): string[] | undefined {
  const names = elementsOf(array)?.map(unicodeOf);
  return names?.every((name) => name !== undefined) ? names : undefined;
}

type Ingredient = Value | string;

class Recipes {
  constructor(
    private readonly memory: Memory,
    private readonly wide: Shape,
  ) {}

  method({ selector, code, pragmas }: MethodDescription): StObject {
    const messages = pragmas.map((pragma) =>
      this.recipe('pragma:arguments:', pragma.selector, this.list(pragma.arguments.map((each) => this.literal(each)))),
    );
    return this.recipe('selector:pragmas:code:', selector, this.list(messages), this.code('method:', code));
  }

  definitions(definitions: Definition[]): StObject {
    return this.list(definitions.map((definition) => this.definition(definition)));
  }

  error({ message, reason, line, column, incomplete }: CompileError): StObject {
    return this.recipe('error:reason:line:column:incomplete:', message, reason, line, column, incomplete);
  }

  private definition(definition: Definition): StObject {
    switch (definition.kind) {
      case 'script':
        return this.recipe('script:line:', definition.source.text, definition.source.line);
      case 'comment':
        return this.recipe('comment:of:', definition.comment, definition.className);
      case 'method': {
        const { source, className, classSide, category } = definition;
        return this.recipe('method:line:of:meta:category:', source.text, source.line, className, classSide, category);
      }
      case 'class': {
        const { name, superclass, type, category, comment } = definition;
        const { instanceVariables, classVariables, classInstanceVariables, pools } = definition;
        const lists = [instanceVariables, classVariables, classInstanceVariables, pools].map((each) => each.join(' '));
        const selector = 'class:superclass:type:variables:classVariables:metaVariables:pools:category:comment:';
        return this.recipe(selector, name, superclass, type, ...lists, category, comment);
      }
    }
  }

  private code(keyword: string, { header, literals, bytes }: Code): StObject {
    const list = this.list(literals.map((literal) => this.literal(literal)));
    return this.recipe(`${keyword}literals:bytes:`, this.integer(header), list, newByteArray(this.memory, bytes));
  }

  private literal(literal: CodeLiteral): Ingredient {
    switch (literal.kind) {
      case 'string':
        return literal.value;
      case 'symbol':
        return this.recipe('symbol:', literal.value);
      case 'array':
        return this.list(literal.value.map((each: Literal) => this.literal(each)));
      case 'fraction': {
        const terms = [this.integer(literal.numerator), this.integer(literal.denominator)];
        return this.recipe('numerator:denominator:scale:', ...terms, literal.scale ?? null);
      }
      case 'shared':
        return this.recipe('variable:assigned:offset:', literal.name, literal.assigned, literal.offset);
      case 'methodClass':
        return this.recipe('classBinding');
      case 'block':
        return this.code('block:', literal.code);
      default:
        return plainLiteral(this.memory, literal) ?? null;
    }
  }

  private integer(value: bigint): Value {
    return plainLiteral(this.memory, { kind: 'integer', value }) ?? null;
  }

  /** The recipe for an Array has nil in place of a selector. */
  private list(elements: Ingredient[]): StObject {
    return this.array([null, ...elements]);
  }

  private recipe(selector: string, ...operands: Ingredient[]): StObject {
    return this.array([selector, ...operands]);
  }

  private array(elements: Ingredient[]): StObject {
    const { memory, wide } = this;
    const values = elements.map((each) =>
      typeof each === 'string' ? newText(memory, each, memory.stringShape, wide) : each,
    );
    return memory.newArray(slotsFrom(values));
  }
}

/** Runs the body of a primitive on the receiver's source. A syntax error becomes a recipe too. */
function withSource(
  vm: Machine,
  compiler: Value,
  body: (source: Source, recipes: Recipes) => Value | undefined,
): Value | undefined {
  if (!hasFormat(compiler, Format.Fixed) || compiler.shape.fixed < COMPILER_FIELDS) {
    return vm.fail(PrimitiveError.BadReceiver);
  }
  const text = unicodeOf(compiler[Compiler.text]);
  const name = unicodeOf(compiler[Compiler.name]);
  const line = compiler[Compiler.line];
  const wide = vm.memory.instanceShape(compiler[Compiler.wideStringClass]);
  if (text === undefined || name === undefined || typeof line !== 'number' || wide?.format !== Format.Words) {
    return vm.fail(PrimitiveError.BadReceiver);
  }
  const recipes = new Recipes(vm.memory, wide);
  try {
    return body({ text, name, line }, recipes);
  } catch (error) {
    if (error instanceof CompileError) return recipes.error(error);
    throw error;
  }
}

function compiling(compile: typeof compileMethod): Primitive {
  return (vm, compiler, fieldNames, undeclaredNames) => {
    const fields = namesOf(fieldNames);
    const undeclared = namesOf(undeclaredNames);
    if (fields === undefined || undeclared === undefined) return vm.fail(PrimitiveError.BadArgument);
    return withSource(vm, compiler, (source, recipes) => recipes.method(compile(source, { fields, undeclared })));
  };
}

export const COMPILER_PLUGIN: Plugin = {
  primitiveCompileMethod: compiling(compileMethod),
  primitiveCompileScript: compiling(compileScript),
  primitiveReadDefinitions: (vm, compiler) =>
    withSource(vm, compiler, (source, recipes) => recipes.definitions(readDefinitions(source))),
  /** The recipe for an error that the image has found, at an offset that it got from another recipe. */
  primitiveComplain(vm, compiler, complaint, offset) {
    const reason = unicodeOf(complaint);
    if (reason === undefined || typeof offset !== 'number' || offset < 0) return vm.fail(PrimitiveError.BadArgument);
    return withSource(vm, compiler, (source, recipes) => recipes.error(new CompileError(source, offset, reason)));
  },
};
