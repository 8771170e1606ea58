import { Command, InvalidArgumentError } from 'commander';
import type { BenchFlags } from '../../bench/main.js';
import { exitWith } from './failure.js';
import { openImage } from './images.js';
import { addImageFlag, collect, parseCount, parseSeconds } from './options.js';

const DEFAULT_RUNS = 5;

function parseRuns(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 to 9999.');
  return Number(text);
}

function collectNames(text: string, earlier: string[] = []): string[] {
  const names = text.split(/[\s,]+/).filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError('It must be names with commas between them.');
  return [...earlier, ...names];
}

export function benchCommand(): Command {
  const command = new Command('bench')
    .description('compare the JIT with the interpreter, JavaScript, Cog and SqueakJS')
    .argument('[subjects...]', 'expressions or .st files of your own to time, in place of the suites');
  return addImageFlag(command)
    .option('--load <file>', 'file this in before timing your expressions; repeatable', collect)
    .option('--no-check', 'let the results of your expressions differ between the VMs')
    .option(
      '--suite <names>',
      'programs, start-up, workloads, awfy, cuis-start-up, sunit, bitblt, dialects, smalltalk-80',
      collectNames,
    )
    .option('--all', 'run every suite on every VM, of those that are installed')
    .option('--vm <names>', 'jit, interpreter, javascript, cog, squeakjs (default: the first three)', collectNames)
    .option('--only <rows>', 'run only these rows', collectNames)
    .option('--skip <rows>', 'leave out these rows; VM:ROW leaves one out for one VM', collectNames)
    .option('--runs <n>', 'how often to run each row', parseRuns, DEFAULT_RUNS)
    .option('--timeout <seconds>', 'end any one process after so many seconds', parseSeconds)
    .option('--jit-threshold <n>', 'compile a method after n calls or loops', parseCount)
    .option('--cog [path]', "add Cog: its program or its release's folder (default: in the corpus)")
    .option('--squeakjs [dir]', 'add SqueakJS (default: in the corpus)')
    .option('--cuis <dir>', 'the folder of the Cuis 5 images (default: in the corpus)')
    .option('--corpus <dir>', 'the folder of images and peers (default: $DORADO_CORPUS or ~/.cache/dorado/corpus)')
    .option('--json <file>', 'write the measurements here (default: "dorado-bench.json")')
    .option('--html <file>', 'write the report with charts here', 'dorado-bench.html')
    .option('--svg <file>', 'also write a small chart of the geometric means')
    .option('--from <file>', 'measure nothing, and make the reports from this JSON file')
    .action(exitWith(run));
}

/** This also refuses a file that is no image, before anything is measured. */
async function isBlueBook(file: string): Promise<boolean> {
  const { image, close } = await openImage(file);
  close();
  return image.memory.dialect.family === 'blue-book';
}

async function run(subjects: string[], flags: BenchFlags): Promise<number> {
  const { bench } = await import('../../bench/main.js');
  return bench(subjects, flags, flags.image !== undefined && (await isBlueBook(flags.image)));
}
