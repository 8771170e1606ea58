/** The report for a terminal. */
import type { Report, SuiteResult } from '../results.js';
import { goalTable, LEGEND, suiteTable, type Table } from './tables.js';

const GAP = '  ';
const DIVIDER = ' │ ';

function tableText({ sections, body, foot }: Table): string {
  const head = ['', ...sections.flatMap(({ columns }) => columns)];
  const widths = head.map((_, index) => Math.max(...[head, ...body, ...foot].map((line) => line[index].length)));
  let next = 1;
  const spans = sections.map(({ heading, columns }) => {
    const indices = columns.map(() => next++);
    const width = indices.reduce((sum, index) => sum + widths[index] + GAP.length, -GAP.length);
    return { heading, indices, width: Math.max(width, heading.length) };
  });
  const join = (name: string, parts: string[]): string => [name.padEnd(widths[0]), ...parts].join(DIVIDER).trimEnd();
  const lineText = (line: string[]): string =>
    join(
      line[0],
      spans.map(({ indices, width }) =>
        indices
          .map((index) => line[index].padStart(widths[index]))
          .join(GAP)
          .padStart(width),
      ),
    );
  const rule = [widths[0], ...spans.map(({ width }) => width)].map((width) => '─'.repeat(width)).join('─┼─');
  const headings = join(
    '',
    spans.map(({ heading, width }) => heading.padEnd(width)),
  );
  const footText = foot.length > 0 ? [rule, ...foot.map(lineText)] : [];
  return [headings, lineText(head), rule, ...body.map(lineText), ...footText].join('\n');
}

export function suiteText(suite: SuiteResult): string {
  return `${suite.title} (${suite.name})\n${tableText(suiteTable(suite))}\n`;
}

export function summaryText(report: Report): string {
  const goals = goalTable(report);
  const goalText = goals.body.length > 0 ? [`Goals\n${tableText(goals)}\n`] : [];
  return [...goalText, LEGEND, report.machine, ...report.notes, ''].join('\n');
}
