import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { QuitError } from '../session/errors.js';
import type { Limits } from '../session/session.js';
import { nameOfTest, TestRunner, type Test, type TestResult } from '../session/sunit.js';
import { exitWith, Status, UsageError, withFile } from './failure.js';
import { BUNDLED_TESTS } from './images.js';
import { countOf, junitXml } from './junit.js';
import { addImageFlag, addSessionFlags, collect, type SessionFlags } from './options.js';
import { print, statusLine } from './output.js';
import { checkWritable } from './save.js';
import { load, withSession } from './session.js';
import { readSource } from './sources.js';

const DEFAULT_SECONDS = 60;

interface TestFlags extends SessionFlags {
  load?: string[];
  junit?: string;
}

export function testCommand(): Command {
  const command = new Command('test')
    .description('run SUnit tests')
    .argument('[pattern]', 'a class, a category or Class>>selector, with * as a wildcard (default: every test)');
  addImageFlag(command)
    .option('--load <file>', 'load a file first; repeatable', collect)
    .option('--junit <file>', 'write the results as JUnit XML');
  return addSessionFlags(command, `the time limit for each test (default: ${DEFAULT_SECONDS})`).action(exitWith(test));
}

function test(pattern: string | undefined, flags: TestFlags): Promise<number> {
  const { junit, timeout } = flags;
  const files = (flags.load ?? []).map(readSource);
  if (junit !== undefined) {
    withFile('write', junit, () => mkdirSync(dirname(junit), { recursive: true }));
    checkWritable(junit);
  }
  const image = flags.image ?? (files.length === 0 ? BUNDLED_TESTS : undefined);
  return withSession({ ...flags, image, timeout: undefined, traceScope: 'everything' }, async (session) => {
    for (const file of files) await load(session, file);
    const runner = new TestRunner(session);
    const tests = select(await runner.find(), pattern);
    if (tests.length === 0) throw new UsageError(pattern ? `no test matches ${pattern}` : 'there are no tests');
    const results = await runAll(runner, tests, { timeout: timeout ?? DEFAULT_SECONDS * 1000 });
    print(summaryOf(results));
    if (junit !== undefined) withFile('write', junit, () => writeFileSync(junit, junitXml(results)));
    return results.some(isBad) ? Status.Failure : Status.Success;
  });
}

const isBad = ({ verdict }: TestResult): boolean => verdict === 'failed' || verdict === 'error';

/** A pattern that is nobody's whole name is looked for within names. */
function select(tests: Test[], pattern = '*'): Test[] {
  const literally = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');
  const body = pattern
    .replace(/\s*>>\s*#?/, '>>')
    .split('*')
    .map(literally)
    .join('.*');
  const matching = (expression: RegExp): Test[] =>
    tests.filter((each) => [each.className, each.category, nameOfTest(each)].some((name) => expression.test(name)));
  const whole = matching(new RegExp(`^${body}$`, 's'));
  return whole.length > 0 ? whole : matching(new RegExp(body, 's'));
}

async function runAll(runner: TestRunner, tests: Test[], limits: Limits): Promise<TestResult[]> {
  const results: TestResult[] = [];
  for (const each of tests) {
    statusLine.show(`[${results.length + 1}/${tests.length}] ${nameOfTest(each)}`);
    let hasQuit = false;
    const result = await runner.run(each, limits).catch((error: unknown): TestResult => {
      if (!(error instanceof QuitError)) throw error;
      hasQuit = true;
      return { ...each, verdict: 'error', message: `${error.message}; no more tests ran`, stack: [], milliseconds: 0 };
    });
    results.push(result);
    if (isBad(result)) {
      const heading = `${result.verdict === 'failed' ? 'FAIL' : 'ERROR'} ${nameOfTest(each)}: ${result.message}`;
      print([heading, ...result.stack.map((line) => `  ${line}`)].join('\n'));
    }
    if (hasQuit) break;
  }
  return results;
}

function summaryOf(results: TestResult[]): string {
  const errors = countOf(results, 'error');
  const skipped = countOf(results, 'skipped');
  return [
    `${results.length} run`,
    `${countOf(results, 'passed')} passed`,
    `${countOf(results, 'failed')} failed`,
    `${errors} ${errors === 1 ? 'error' : 'errors'}`,
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
  ].join(', ');
}
