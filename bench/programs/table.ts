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

export const PROGRAMS: Record<string, { smalltalk: string; twin: Twin; answer: number }> = {
  bytecodes: { smalltalk: '200 benchmark', twin: () => classic.benchmark(200), answer: 1027 },
  sends: { smalltalk: '31 benchFib', twin: () => classic.benchFib(31), answer: 4356617 },
  integerSum: { smalltalk: 'BenchClassic new integerSum: 800', twin: () => classic.integerSum(800), answer: 879991 },
  vectorSum: { smalltalk: 'BenchClassic new vectorSum: 400', twin: () => classic.vectorSum(400), answer: 447681 },
  primeSieve: {
    smalltalk: 'BenchClassic new primesUpTo: 1500000',
    twin: () => classic.primesUpTo(1500000),
    answer: 114155,
  },
  bubbleSort: { smalltalk: 'BenchClassic new bubbleSort: 2000', twin: () => classic.bubbleSort(2000), answer: 488983 },
  treeSort: { smalltalk: 'BenchClassic new treeSort: 60000', twin: () => classic.treeSort(60000), answer: 799808 },
  matrixMultiply: {
    smalltalk: 'BenchClassic new matrixMultiply: 150',
    twin: () => classic.matrixMultiply(150),
    answer: 259670,
  },
  recursion: {
    smalltalk: 'BenchClassic new takeuchi: 25 with: 16 with: 8',
    twin: () => classic.takeuchi(25, 16, 8),
    answer: 16,
  },
  polymorphism: { smalltalk: 'BenchTerm run: 25', twin: () => algebra(25), answer: 580894 },
  blocks: { smalltalk: 'BenchOrder run: 400', twin: () => queries(400), answer: 10705876 },
  floats: { smalltalk: 'BenchWeight run: 10000', twin: () => rope(10000), answer: 39559887 },
  strings: { smalltalk: 'BenchWords new run: 50000', twin: () => words(50000), answer: 618328 },
  exceptions: { smalltalk: 'BenchAccount run: 80000', twin: () => bank(80000), answer: 2161656 },
  processes: { smalltalk: 'BenchMailbox run: 50000', twin: () => ring(50000), answer: 642249 },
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
