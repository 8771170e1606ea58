import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { junitXml } from '../../src/cli/junit.js';
import { dorado } from '../support/cli.js';
import { hasImage } from '../support/corpus.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';
import { imageCopy } from '../support/session.js';

const LOAD = ['--load', fileURLToPath(new URL('sample-tests.st', import.meta.url))];
const withMethods = (...methods: string[]) => [
  ...LOAD,
  '--load',
  scratchFile('more.st', `!SampleTest methodsFor: 'tests'!\n${methods.join('!\n')}! !`),
];

for (const name of ['bundled', 'cuis3'] as const) {
  test.skipIf(name !== 'bundled' && !hasImage(name))(`${name}: failures, errors and JUnit XML`, async () => {
    const xml = join(scratchFolder(), 'reports/junit.xml');
    const { status, stdout } = await dorado([
      'test',
      '--image',
      imageCopy(name),
      ...LOAD,
      '--junit',
      xml,
      'SampleTest',
    ]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^ERROR SampleTest>>testErrs: Error: <a href="x"> & \]\]>\n/m);
    expect(stdout).toMatch(/^FAIL SampleTest>>testFails: [^]*\n {2}SampleTest>>testFails\n/m);
    expect(stdout).toMatch(/\n3 run, 1 passed, 1 failed, 1 error\n$/);
    const report = readFileSync(xml, 'utf8');
    expect(report).toContain('<testsuite name="SampleTest" tests="3" failures="1" errors="1" skipped="0"');
    expect(report).toContain('<error message="Error: &lt;a href=&quot;x&quot;&gt; &amp; ]]&gt;">');
  });
}

test.each([
  ['SampleTest>>#testPasses', 0, /^1 run, 1 passed, 0 failed, 0 errors\n$/],
  ['Sample-*', 1, /\n3 run/],
  ['Pass', 0, /^1 run/],
  ['Sample.*', 2, /^$/],
])('the pattern %s', async (pattern, status, stdout) => {
  expect(await dorado(['test', ...LOAD, pattern])).toMatchObject({ status, stdout: expect.stringMatching(stdout) });
});

test('each test has its own time limit', async () => {
  const flags = withMethods('testLoopA [] repeat', 'testLoopB [] repeat');
  const { status, stdout } = await dorado(['test', ...flags, '--timeout', '0.1', '*Loop*']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/testLoopA: the time limit ran out\n[^]*testLoopB: the time limit ran out\n/);
});

test('an expected failure is skipped', async () => {
  const outcome = await dorado(['test', ...withMethods('expectedFailures ^ #(testFails testErrs)')]);
  expect(outcome).toMatchObject({ status: 0, stdout: '3 run, 1 passed, 0 failed, 0 errors, 2 skipped\n' });
});

test('a test that quits the image is not a success', async () => {
  const outcome = await dorado(['test', ...withMethods('testQuits Smalltalk exit: 0'), 'Quits']);
  expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining('the image has quit') });
});

test('any text stays text in JUnit XML', () => {
  const text = `a"'<&>\r\n\0\ud800`;
  const result = { className: text, selector: text, message: text, stack: [text], milliseconds: 1500 };
  const xml = junitXml([{ ...result, category: '', isExpectedToFail: false, verdict: 'failed' }]);
  const attribute = 'a&quot;&apos;&lt;&amp;&gt;&#13;&#10;\ufffd\ufffd';
  const body = `a"'&lt;&amp;&gt;&#13;\n\ufffd\ufffd`;
  expect(xml).toContain(`<testcase classname="${attribute}" name="${attribute}" time="1.500">`);
  expect(xml).toContain(`<failure message="${attribute}">${body}\n${body}</failure>`);
});
