/** What differs between generations of images. Code elsewhere asks the dialect; it does not test format numbers. */
import type { StObject, Value } from './object.js';
import type { Format } from './shape.js';

export type BytecodeSetName = 'blue-book' | 'v3' | 'sista';

export interface MethodHeader {
  argumentCount: number;
  /** Arguments included. */
  temporaryCount: number;
  /** The number of indexed slots that the image expects a context of this method to have. */
  contextSize: number;
  /** In Squeak's numbering for the quick ones: 256 answers self, 257 to 263 a constant, 264 and up a field. */
  primitive: number;
  bytecodeSet: BytecodeSetName;
}

export interface Layout {
  format: Format;
  fixed: number;
}

export interface Dialect {
  /** Also selects the table of numbered primitives. */
  readonly family: 'blue-book' | 'v3' | 'spur';
  /** In bytes. A program counter counts the header and each literal as this many. */
  readonly wordSize: 2 | 4 | 8;
  /** The width of a SmallInteger, sign included. */
  readonly integerBits: 15 | 31 | 61;
  readonly floatBits: 32 | 64;
  readonly hashBits: number;
  readonly immediateCharacters: boolean;
  readonly immediateFloats: boolean;
  /** Otherwise blocks are BlockContexts, which share their home's temporaries. */
  readonly closures: boolean;
  /** Whether primitive 117 stands for the one that its method's first literal names. */
  readonly namedPrimitives: boolean;
  /** The layout of instances, from a class's format field. */
  layout(specification: number): Layout | undefined;
  /** The number of literals that a method with this header has. */
  literalCount(header: Value): number;
  methodHeader(method: StObject): MethodHeader;
  /** The header of a method in the dialect's first bytecode set, without primitive, arguments or temporaries. */
  plainHeader(literalCount: number): number;
}
