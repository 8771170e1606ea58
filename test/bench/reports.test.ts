import { describe, expect, test } from 'vitest';
import { summaryChart } from '../../bench/report/charts.js';
import { htmlReport } from '../../bench/report/html.js';
import { suiteText } from '../../bench/report/text.js';
import { parseReport, problemsOf } from '../../bench/results.js';
import { comparisonsOf, goalsOf, steadyOf } from '../../bench/statistics.js';
import { Trial } from '../../bench/trial.js';
import { asBlock } from '../../bench/worker/smalltalk.js';

const timing = (...samples) => ({ first: samples[0], best: Math.min(...samples), samples, result: '1' });
const suiteOf = (name, vms, rows, peakBytes = {}) => ({ name, title: `About ${name}`, vms, rows, peakBytes });
const reportOf = (...suites) => ({
  version: 1,
  date: '2026-01-02',
  command: 'dorado bench',
  machine: 'a machine',
  runs: 4,
  suites,
  notes: [],
});

const workloads = suiteOf(
  'workloads',
  ['jit', 'interpreter', 'cog'],
  [
    {
      name: 'a',
      measurements: { jit: timing(60, 10, 20, 30), interpreter: timing(50, 40, 40, 40), cog: timing(2, 2, 2, 2) },
    },
    {
      name: 'b',
      measurements: { jit: timing(5, 5, 5, 5), interpreter: timing(500, 500, 500, 500), cog: timing(25, 25, 25, 25) },
    },
    { name: 'c', measurements: { jit: timing(1, 1, 1, 1), cog: { problem: 'it answered 2 instead of 1' } } },
  ],
  { jit: 100 * 2 ** 20 },
);

describe('statistics', () => {
  test('steady time leaves out the first run', () => {
    expect(steadyOf(timing(900, 30, 10, 20))).toEqual({ median: 20, spread: 0.5 });
    expect(steadyOf(timing(900, 30))).toBeUndefined();
  });

  test('geometric means cover the rows that both VMs got right', () => {
    expect(comparisonsOf(workloads)).toEqual([
      { vm: 'interpreter', rows: 2, geometricMean: expect.closeTo(20), least: { row: 'a', ratio: 4 } },
      { vm: 'cog', rows: 2, geometricMean: expect.closeTo(1), least: { row: 'a', ratio: 0.2 } },
    ]);
  });

  test('goals are judged where they were measured', () => {
    const row = { name: 'eval', measurements: { jit: timing(100), squeakjs: timing(400) } };
    const startUp = suiteOf('cuis-start-up', ['jit', 'squeakjs'], [row], { jit: 30, squeakjs: 20 });
    expect(
      goalsOf(reportOf(workloads, startUp)).map(({ measure, value, isMet }) => [measure, +value.toFixed(6), isMet]),
    ).toEqual([
      ["workloads: time over Cog's, mean of 2 rows", 1, true],
      ["workloads: time over Cog's, worst row (a)", 5, false],
      ["workloads: speed over the interpreter's, mean of 2 rows", 20, true],
      ["workloads: first run over the interpreter's, worst row (a)", 1.2, false],
      ["cuis-start-up: time over SqueakJS's, one row", 0.25, true],
      ["cuis-start-up: peak memory over SqueakJS's", 1.5, false],
    ]);
  });
});

describe('reports', () => {
  test('the text has times, spread, ratios, means, memory and failures', () => {
    const lines = suiteText(workloads).replace(/[ │]+/g, ' ').split(/ ?\n/);
    expect(lines).toContain('a 60.0 20.0 ±50% 10.0 50.0 40.0 ±0% 40.0 4.00× 2.00 2.00 ±0% 2.00 0.200×');
    expect(lines).toContain('c 1.00 1.00 ±0% 1.00 FAILED');
    expect(lines).toContain('geometric mean 20.0× 1.00×');
    expect(lines).toContain('peak memory, MB 100');
    expect(problemsOf(reportOf(workloads))).toEqual(['workloads, c, Cog: it answered 2 instead of 1']);
  });

  test('kernels are shown in megapixels a second', () => {
    const rows = [{ name: 'fill', megapixels: 15, measurements: { jit: timing(30) } }];
    expect(suiteText(suiteOf('bitblt', ['jit'], rows))).toMatch(/Mpixel\/s[^]*fill .* 500\n/);
  });

  test('the page has a warm-up curve for each row and VM', () => {
    expect(htmlReport(reportOf(workloads)).match(/<polyline/g)).toHaveLength(7);
  });

  test('a time of zero is drawn nowhere and has no ratio', () => {
    const rows = [{ name: 'a', measurements: { jit: timing(0, 0, 0), cog: timing(1, 0, 1) } }];
    const report = reportOf(suiteOf('awfy', ['jit', 'cog'], rows));
    expect(htmlReport(report) + summaryChart(report) + suiteText(report.suites[0])).not.toMatch(
      /NaN|Infinity|undefined/,
    );
  });

  test('text stays text', () => {
    const text = `"><script>alert('&')</script>\x01`;
    const rows = [
      { name: text, measurements: { jit: timing(1, 2), interpreter: timing(3, 4), cog: { problem: text } } },
    ];
    const suite = { ...suiteOf(text, ['jit', 'interpreter', 'cog'], rows), title: text };
    const report = { ...reportOf(suite), command: text, machine: text, notes: [text] };
    for (const written of [htmlReport(report), summaryChart(report)]) {
      expect(written).not.toContain('<script');
      expect(written).not.toContain('\x01');
      expect(written).toContain('&#34;&#62;&#60;script&#62;alert(&#39;&#38;&#39;)');
    }
  });

  test('only a whole report is read back', () => {
    const report = reportOf(workloads);
    expect(parseReport(JSON.stringify(report))).toEqual(report);
    const broken = [
      null,
      {},
      { ...report, version: 2 },
      reportOf({ ...workloads, vms: ['other'] }),
      reportOf({ ...workloads, rows: [{ name: 'a' }] }),
    ];
    for (const each of broken) expect(() => parseReport(JSON.stringify(each))).toThrow('not a JSON report');
  });
});

describe('checking results', () => {
  function measurementAfter(lines, reader = 'readRun') {
    const benchmark = { name: 'a', expected: '7' };
    const trial = new Trial('cog', [benchmark], { runs: 2 }, () => {});
    lines.forEach(trial[reader]);
    return trial.measurementOf(benchmark);
  }

  test('right runs are kept in order', () => {
    expect(measurementAfter(['a\t3\t7', 'a\t2\t7'])).toEqual({ first: 3, best: 2, samples: [3, 2], result: '7' });
    expect(measurementAfter(['a 3 2.5 7'], 'readSummary')).toEqual({ first: 3, best: 2.5, samples: [], result: '7' });
  });

  test.each([
    [['a\t3\t8', 'a\t2\t7'], 'it answered 8 instead of 7'],
    [['a\t3\t7'], 'it gave no answer'],
    [['a\t3\t7', 'a\terror\tZeroDivide'], 'ZeroDivide'],
    [['\terror\tno such file'], 'no such file'],
  ])('%j has no times', (lines, problem) => expect(measurementAfter(lines)).toEqual({ problem }));
});

test('a script becomes a block', () => {
  expect(asBlock(`| a | a := '^['. ^$^ "end"`, true)).toBe(`[| a | a := '^['.  $^ "end"\n]`);
  expect(asBlock('"note" | a b | a', false)).toBe('"note" | a b |[ a\n]');
});
