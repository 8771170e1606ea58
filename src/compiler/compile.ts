/**
 * The Smalltalk compiler: parser.ts makes a syntax tree, resolver.ts resolves it, and generator.ts writes bytecodes.
 *
 * It knows no heap. Its answer describes a method in plain data, with symbols and shared variables still as names, and
 * two linkers make objects of that: the bootstrap's, and class Compiler in the running image.
 */
import type { Literal, Method, Pragma } from './ast.js';
import { callPrimitive } from './encoder.js';
import { Generator, type Code } from './generator.js';
import { parseMethod, parseScript } from './parser.js';
import { resolve } from './resolver.js';
import { CompileError, type Source } from './source.js';
import type { Sequence } from './tree.js';

export interface MethodDescription {
  selector: string;
  code: Code;
  pragmas: Pragma[];
}

interface PrimitiveCall {
  index: number;
  /** The first literal of a named primitive's method. */
  name?: Literal;
  errorCode?: string;
}

const NAMED_PRIMITIVE = 117;
const LARGEST_PRIMITIVE = 32767;
const QUICK_SELF = 256;
const QUICK_CONSTANTS = [true, false, null, -1n, 0n, 1n, 2n];
const QUICK_FIELD = 264;
const QUICK_FIELD_COUNT = 256;
/** The method's properties and its class's binding. */
const OWN_LITERALS = 2;

/** What the compiler has to know of the place where the code will run. */
export interface Surroundings {
  /** All the instance variables of the class, inherited ones first. */
  fields?: readonly string[];
  undeclared?: readonly string[];
}

export function compileMethod(source: Source, surroundings: Surroundings = {}): MethodDescription {
  return compile(parseMethod(source), source, surroundings);
}

export function compileScript(source: Source, surroundings: Surroundings = {}): MethodDescription {
  return compile(parseScript(source), source, surroundings);
}

function compile(method: Method, source: Source, { fields = [], undeclared = [] }: Surroundings): MethodDescription {
  const { selector, pragmas, offset } = method;
  const declared = declaredPrimitive(pragmas, source);
  const errorCode = declared?.errorCode;
  const declares = errorCode !== undefined && !method.temporaries.some(({ name }) => name === errorCode);
  const temporaries = declares ? [{ name: errorCode, offset }, ...method.temporaries] : method.temporaries;
  const body = resolve({ ...method, temporaries }, source, fields);

  const contextFields = fields[0] === 'sender' && fields[1] === 'pc';
  const generator = new Generator({ source, contextFields, undeclared }, body.scope.frame);
  if (declared?.name) generator.literalIndex(declared.name);
  const primitive = declared?.index ?? quickPrimitive(body, contextFields);
  const errorVariable = body.scope.variables.find(({ name }) => name === errorCode);
  const bytes = generator.methodBody(body, errorVariable);
  const code = generator.finish(
    primitive ? [...callPrimitive(primitive), ...bytes] : bytes,
    OWN_LITERALS,
    primitive > 0,
  );
  return { selector, code, pragmas };
}

function declaredPrimitive(pragmas: Pragma[], source: Source): PrimitiveCall | undefined {
  const pragma = pragmas.find(({ selector }) => selector.startsWith('primitive:'));
  if (!pragma) return undefined;
  const keywords = pragma.selector.split(':');
  const textAfter = (keyword: string): string | undefined => {
    const literal: Literal | undefined = pragma.arguments[keywords.indexOf(keyword)];
    return literal?.kind === 'string' || literal?.kind === 'symbol' ? literal.value : undefined;
  };
  const [first] = pragma.arguments;
  const errorCode = textAfter('error');
  if (first.kind === 'integer' && first.value > 0 && first.value <= LARGEST_PRIMITIVE) {
    return { index: Number(first.value), errorCode };
  }
  const name = textAfter('primitive');
  if (name === undefined)
    throw new CompileError(source, pragma.offset, 'expected the number or the name of a primitive');
  const module = textAfter('module');
  const unlinked: Literal = { kind: 'integer', value: 0n };
  const moduleName: Literal =
    module === undefined ? { kind: 'constant', value: null } : { kind: 'symbol', value: module };
  const value: Literal[] = [moduleName, { kind: 'symbol', value: name }, unlinked, unlinked];
  return { index: NAMED_PRIMITIVE, name: { kind: 'array', value }, errorCode };
}

/** A method that only answers self, a common constant or a field needs no activation. Zero for any other. */
function quickPrimitive({ scope, statements }: Sequence, contextFields: boolean): number {
  if (scope.variables.length > 0) return 0;
  if (statements.length === 0) return QUICK_SELF;
  if (statements[0].kind !== 'return') return 0;
  const { value } = statements[0];
  if (value.kind === 'self') return QUICK_SELF;
  if (value.kind === 'field') return contextFields || value.index >= QUICK_FIELD_COUNT ? 0 : QUICK_FIELD + value.index;
  if (value.kind !== 'literal' || (value.literal.kind !== 'constant' && value.literal.kind !== 'integer')) return 0;
  const index = QUICK_CONSTANTS.indexOf(value.literal.value);
  return index < 0 ? 0 : QUICK_SELF + 1 + index;
}
