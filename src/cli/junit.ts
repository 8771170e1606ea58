/** Test results as the JUnit XML that CI services read. */
import type { TestResult, Verdict } from '../session/sunit.js';

const ELEMENTS = { failed: 'failure', error: 'error', skipped: 'skipped' };
/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

/** In an attribute, `special` must include white space, which a parser would otherwise turn into spaces. */
function escape(text: string, special: RegExp): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(special, (each) => ENTITIES[each] ?? `&#${each.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value), /[&<>"'\t\n\r]/g)}"`)
    .join(' ');
}

const secondsOf = (results: readonly TestResult[]): string =>
  (results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000).toFixed(3);

export const countOf = (results: readonly TestResult[], verdict: Verdict): number =>
  results.filter((result) => result.verdict === verdict).length;

function totals(name: string, results: readonly TestResult[]): string {
  const [failures, errors, skipped] = (['failed', 'error', 'skipped'] as const).map((each) => countOf(results, each));
  return attributes({ name, tests: results.length, failures, errors, skipped, time: secondsOf(results) });
}

function testCase(result: TestResult): string[] {
  const { className, selector, verdict, message, stack } = result;
  const opening = `    <testcase ${attributes({ classname: className, name: selector, time: secondsOf([result]) })}`;
  if (verdict === 'passed') return [`${opening}/>`];
  const element = ELEMENTS[verdict];
  const details = verdict === 'skipped' ? '' : escape([message, ...stack].join('\n'), /[&<>\r]/g);
  return [`${opening}>`, `      <${element} ${attributes({ message })}>${details}</${element}>`, '    </testcase>'];
}

export function junitXml(results: readonly TestResult[]): string {
  const suites = [...new Set(results.map(({ className }) => className))].flatMap((name) => {
    const members = results.filter(({ className }) => className === name);
    return [`  <testsuite ${totals(name, members)}>`, ...members.flatMap(testCase), '  </testsuite>'];
  });
  const opening = ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites ${totals('SUnit', results)}>`];
  return [...opening, ...suites, '</testsuites>', ''].join('\n');
}
