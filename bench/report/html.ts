/** The report as one page that needs no other file. */
import { problemsOf, VM_LABELS, type Report, type SuiteResult, type Vm } from '../results.js';
import { COLORS, speedChart, timesChart, warmUpChart } from './charts.js';
import { markup, type Markup } from './markup.js';
import { goalTable, LEGEND, suiteTable, type Table } from './tables.js';

const STYLE = markup`
:root { color-scheme: light dark; --page: #f7f6f2; --card: #fff; --ink: #20242b; --faint: #667080; --rule: #e3e2dc; --good: #15805d; --bad: #c2372f; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14161a; --card: #1d2026; --ink: #e7e9ed; --faint: #9ba4b2; --rule: #30353e; --good: #4fd1a5; --bad: #ff8078; }
}
body { margin: 0 auto; padding: 2rem 1rem; max-width: 76rem; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 2rem; letter-spacing: -0.02em; }
h2 { margin: 0 0 0.5rem; font-size: 1.2rem; }
h3 { margin: 1.5rem 0 0.5rem; font-size: 1rem; }
p { margin: 0.3rem 0; color: var(--faint); }
h2, p, li, figcaption { overflow-wrap: anywhere; }
a { color: inherit; margin-right: 1rem; }
section { margin-top: 1.5rem; padding: 1.5rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }
svg { display: block; max-width: 100%; height: auto; margin: 0.75rem 0; fill: var(--faint); }
.key { display: inline-block; margin-right: 1rem; }
.key i { display: inline-block; width: 0.7em; height: 0.7em; margin-right: 0.4em; border-radius: 50%; }
.scroll { overflow-x: auto; margin-top: 1rem; }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 0.2rem 0.55rem; text-align: right; }
th[scope='row'], th[colspan] { text-align: left; }
thead tr + tr th { color: var(--faint); font-weight: 400; }
tbody th { font-weight: 400; }
tbody tr, tfoot tr { border-top: 1px solid var(--rule); }
tfoot { font-weight: 600; }
colgroup + colgroup { border-left: 1px solid var(--rule); }
.good { color: var(--good); font-weight: 600; }
.bad { color: var(--bad); font-weight: 600; }
.curves { display: grid; grid-template-columns: repeat(auto-fill, minmax(210px, 1fr)); gap: 0.5rem; }
figure { margin: 0; font-size: 13px; }
figure svg { margin-top: 0; }
`;

const VERDICTS: Record<string, string> = { met: 'good', missed: 'bad', FAILED: 'bad' };

function key(vm: Vm): Markup {
  return markup`<span class="key"><i style="background: ${COLORS[vm]}"></i>${VM_LABELS[vm]}</span>`;
}

function tableMarkup({ sections, body, foot }: Table): Markup {
  const cell = (text: string): Markup =>
    text in VERDICTS ? markup`<td class="${VERDICTS[text]}">${text}</td>` : markup`<td>${text}</td>`;
  const line = ([name, ...cells]: string[]): Markup =>
    markup`<tr><th scope="row">${name}</th>${cells.map(cell)}</tr>\n`;
  return markup`<div class="scroll"><table>
<colgroup></colgroup>${sections.map(({ columns }) => markup`<colgroup span="${columns.length}"></colgroup>`)}
<thead><tr><td></td>${sections.map(({ vm, columns }) => markup`<th colspan="${columns.length}">${key(vm)}</th>`)}</tr>
<tr><td></td>${sections.flatMap(({ columns }) => columns.map((name) => markup`<th scope="col">${name}</th>`))}</tr></thead>
<tbody>${body.map(line)}</tbody><tfoot>${foot.map(line)}</tfoot></table></div>`;
}

function suiteSection(suite: SuiteResult): Markup {
  const curves = suite.rows.flatMap((row) => {
    const chart = warmUpChart(row);
    return chart === undefined ? [] : [markup`<figure><figcaption>${row.name}</figcaption>${chart}</figure>\n`];
  });
  const warmUp = markup`<h3>Warm-up: each run in turn, in milliseconds</h3><div class="curves">${curves}</div>`;
  return markup`<section id="${suite.name}"><h2>${suite.title}</h2>
<p>${suite.vms.map(key)}Best times: further left is faster.</p>${timesChart(suite) ?? ''}
${tableMarkup(suiteTable(suite))}${curves.length > 0 ? warmUp : ''}</section>\n`;
}

function listSection(heading: string, items: readonly string[], style = ''): Markup | string {
  if (items.length === 0) return '';
  return markup`<section><h2 class="${style}">${heading}</h2><ul>${items.map((each) => markup`<li>${each}</li>`)}</ul></section>`;
}

export function htmlReport(report: Report): string {
  const { suites, command, machine, date, runs, notes } = report;
  const [summary, goals] = [speedChart(suites), goalTable(report)];
  return markup`<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Dorado benchmarks</title><style>${STYLE}</style></head>
<body>
<header><h1>Dorado benchmarks</h1><p><code>${command}</code></p>
<p>${machine}. ${date.slice(0, 10)}, best of ${runs}.</p><p>${LEGEND}</p>
<nav>${suites.map(({ name }) => markup`<a href="#${name}">${name}</a> `)}</nav></header>
<main>${listSection('Failures', problemsOf(report), 'bad')}
${summary === undefined ? '' : markup`<section><h2>At a glance</h2>${summary}</section>`}
${goals.body.length === 0 ? '' : markup`<section><h2>Goals</h2>${tableMarkup(goals)}</section>`}
${suites.map(suiteSection)}${listSection('Notes', notes)}</main>
</body>
</html>
`.text;
}
