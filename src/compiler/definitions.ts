/** What a file of Smalltalk holds, whatever its format. */
import type { Source } from './source.js';

export interface ClassDefinition {
  kind: 'class';
  name: string;
  /** 'nil' for a root. */
  superclass: string;
  /** Tonel's word for the layout of instances. */
  type: string;
  instanceVariables: string[];
  classVariables: string[];
  classInstanceVariables: string[];
  pools: string[];
  category: string;
  comment: string;
}

export interface MethodDefinition {
  kind: 'method';
  className: string;
  classSide: boolean;
  category: string;
  source: Source;
  /** Who wrote it and when, if a chunk file says so. */
  stamp?: string;
}

export type Definition =
  | ClassDefinition
  | MethodDefinition
  | { kind: 'comment'; className: string; comment: string }
  | { kind: 'script'; source: Source };

export const UNCLASSIFIED = 'as yet unclassified';
