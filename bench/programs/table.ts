/** The bundled image's benchmarks: each as Smalltalk, as JavaScript, and with the answer that both must give. */
import { algebra } from './algebra.js';
import { bank } from './bank.js';
import * as classic from './classic.js';
import { queries } from './queries.js';
import { ring } from './ring.js';
import { rope } from './rope.js';
import { words } from './words.js';

export type Twin = () => number | Promise<number>;

/** In the order in which to load them. */
export const PROGRAM_FILES = ['classic', 'algebra', 'queries', 'rope', 'words', 'bank', 'ring'];

export const PROGRAMS: Record<string, [smalltalk: string, twin: Twin, answer: number]> = {
  bytecodes: ['200 benchmark', () => classic.benchmark(200), 1027],
  sends: ['31 benchFib', () => classic.benchFib(31), 4356617],
  integerSum: ['BenchClassic new integerSum: 800', () => classic.integerSum(800), 879991],
  vectorSum: ['BenchClassic new vectorSum: 400', () => classic.vectorSum(400), 447681],
  primeSieve: ['BenchClassic new primesUpTo: 1500000', () => classic.primesUpTo(1500000), 114155],
  bubbleSort: ['BenchClassic new bubbleSort: 2000', () => classic.bubbleSort(2000), 488983],
  treeSort: ['BenchClassic new treeSort: 60000', () => classic.treeSort(60000), 799808],
  matrixMultiply: ['BenchClassic new matrixMultiply: 150', () => classic.matrixMultiply(150), 259670],
  recursion: ['BenchClassic new takeuchi: 25 with: 16 with: 8', () => classic.takeuchi(25, 16, 8), 16],
  polymorphism: ['BenchTerm run: 25', () => algebra(25), 580894],
  blocks: ['BenchOrder run: 400', () => queries(400), 10705876],
  floats: ['BenchWeight run: 10000', () => rope(10000), 39559887],
  strings: ['BenchWords new run: 50000', () => words(50000), 618328],
  exceptions: ['BenchAccount run: 80000', () => bank(80000), 2161656],
  processes: ['BenchMailbox run: 50000', () => ring(50000), 642249],
};

export const FORM_PIXELS = 1024 * 768;
export const FORM_COPIES = 20;

/** What BitBlt's kernels are held against: as many pixels as one of them covers, moved by `Uint32Array.set`. */
export function typedArrayCopy(): Twin {
  const source = Uint32Array.from({ length: FORM_PIXELS }, (_, index) => index);
  const target = new Uint32Array(FORM_PIXELS);
  return () => {
    for (let copy = 0; copy < FORM_COPIES; copy++) target.set(source);
    return target[FORM_PIXELS - 1];
  };
}
