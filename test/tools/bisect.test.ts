import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { DEFAULT_JIT_OPTIONS } from '../../jit/options.js';
import { matcherFor } from '../../jit/switches.js';
import { bisect } from '../../src/session/bisect.js';
import { CLI, dorado, execute } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';

const PLANT = fileURLToPath(new URL('plant.cjs', import.meta.url));

/** The plant spoils only a method's own function, so these are performed, which keeps them from being inlined. */
const METHODS = `
!Integer methodsFor: 'test'!
double ^ self + self!
triple ^ (self perform: #double) + self!
isEnough ^ self > 3000! !
`;
const SUM = '(1 to: 3000) inject: 0 into: [:sum :each | sum + (each perform: #triple)]';

function runPlanted(planted: Record<string, string>, args: string[]) {
  const env = { ...process.env, PLANTED: JSON.stringify(planted) };
  return execute(process.execPath, ['--require', PLANT, CLI, ...args, '--jit-threshold', '1000'], { env });
}

function bisectPlanted(planted: Record<string, string>, expression: string) {
  return runPlanted(planted, ['jit', 'bisect', '--load', scratchFile('methods.st', METHODS), expression]);
}

describe('dorado jit bisect', () => {
  test('names a miscompiled method, and its flags bring the right answer back', async () => {
    const planted = { 'Integer>>double': 'addOne' };
    const { status, stdout } = await bisectPlanted(planted, SUM);
    expect(stdout).toMatch(/interpreter: 13504500\n +JIT: +1350\d+\n/);
    expect(stdout).toContain(
      "this method is compiled:\n  Integer>>double\nTo avoid that, add:\n  --jit-skip 'Integer>>double'\n",
    );
    expect(status).toBe(1);

    const script = scratchFile('sum.st', `${METHODS}\nTranscript show: (${SUM}) printString!`);
    const avoided = await runPlanted(planted, ['st', '--jit-skip', 'Integer>>double', script]);
    expect(avoided.stdout).toContain('13504500');
  });

  test.each([
    [
      'never ends',
      { 'Integer>>isEnough': 'never' },
      '| n | n := 0. [n perform: #isEnough] whileFalse: [n := n + 1]. n',
      'it does not end',
    ],
    ['crashes', { 'Integer>>triple': 'crash' }, SUM, 'it fails: a planted crash'],
    [
      'only writes something else',
      { 'Integer>>triple': 'addOne' },
      `Transcript show: (${SUM}) printString. 1`,
      '1, after writing "1350',
    ],
  ])('finds code that %s', async (_, planted, expression, outcome) => {
    const { stdout } = await bisectPlanted(planted, expression);
    expect(stdout).toContain(`JIT:         ${outcome}`);
    expect(stdout).toContain(`add:\n  --jit-skip '${Object.keys(planted)[0]}'\n`);
  });

  test('says so when the results agree', async () => {
    expect(await dorado(['jit', 'bisect', '20 benchFib'])).toEqual({
      status: 0,
      stdout: 'The interpreter and the JIT agree: 21891\n',
      stderr: '',
    });
  });

  test('refuses an expression whose result varies by itself', async () => {
    const file = scratchFile('tally.txt', '');
    const tally = `| file text | file := '${file}' asFileReference. text := file contents, 'x'. file writeStreamDo: [:out | out nextPutAll: text]. text size`;
    const { status, stderr } = await dorado(['jit', 'bisect', tally]);
    expect(stderr).toBe('dorado: cannot bisect: the interpreter itself gives first 1 and then 3\n');
    expect(status).toBe(2);
  });

  test('reports a syntax error instead of an agreement', async () => {
    const { status, stdout, stderr } = await dorado(['jit', 'bisect', '3 +']);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('expression:1:');
  });
});

describe('the search', () => {
  const all = [...Array.from({ length: 500 }, (_, index) => `Class${index}>>run`), 'Number>>*', 'Number>>+'];

  /** The program goes wrong if all the methods of any one fault are compiled. */
  async function search(faults: string[][], likely = all) {
    let runs = 0;
    const run = async ({ skip = [], only = ['*'] }: { skip?: readonly string[]; only?: readonly string[] }) => {
      const isIn = (patterns: readonly string[], name: string) => patterns.some((each) => matcherFor(each)(name));
      const isWrong = faults.some((fault) => fault.every((name) => isIn(only, name) && !isIn(skip, name)));
      runs++;
      return { outcome: isWrong ? 'wrong' : 'right', suspects: { all, likely } };
    };
    return { ...(await bisect(run, DEFAULT_JIT_OPTIONS, 'right', await run({}))), runs };
  }

  test('takes about two runs for each halving', async () => {
    const { faults, runs } = await search([['Class499>>run']]);
    expect(faults).toEqual([['Class499>>run']]);
    expect(runs).toBeLessThan(24);
  });

  test('finds methods that are wrong only together, and skips just one of them', async () => {
    const fault = ['Class17>>run', 'Class18>>run', 'Class400>>run'];
    expect(await search([fault])).toMatchObject({ faults: [fault], remedy: ['Class17>>run'], isCured: true });
  });

  test('goes on until every fault is avoided', async () => {
    const { remedy, isCured } = await search([['Class3>>run'], ['Number>>*']]);
    expect([remedy, isCured]).toEqual([['Class3>>run', 'Number>>\\*'], true]);
  });

  test('looks beyond the likely suspects', async () => {
    expect((await search([['Class99>>run']], all.slice(0, 10))).faults).toEqual([['Class99>>run']]);
  });

  test('claims no cure for a difference that no method explains', async () => {
    expect(await search([['Unknown>>method']])).toMatchObject({ faults: [], remedy: [], isCured: false });
  });
});
