/** Charts as SVG, with no script and nothing to fetch. Their colours can be read on a light page and on a dark one. */
import { timingOf, VM_LABELS, VMS, type Report, type Row, type SuiteResult, type Vm } from '../results.js';
import { comparisonsOf } from '../statistics.js';
import { markup, type Markup } from './markup.js';
import { figure, times } from './tables.js';

export const COLORS: Record<Vm, string> = {
  jit: '#e09a12',
  interpreter: '#8a94a3',
  cog: '#3584d6',
  squeakjs: '#b266c4',
  javascript: '#2ba583',
};
const INK = '#747d8a';

const BARS = { width: 640, labels: 130, values: 120, pitch: 21, thickness: 14, heading: 34 };
const DOTS = { width: 900, labels: 200, margin: 24, pitch: 22, axis: 24, longestLabel: 28 };
const CURVE = { width: 220, height: 130, left: 44, right: 10, top: 10, bottom: 20 };

function svg(width: number, height: number, title: string, content: Markup[]): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${INK}"><title>${title}</title>${content}</svg>`;
}

function label(x: number, y: number, text: string, anchor = 'start'): Markup {
  return markup`<text x="${x}" y="${y}" dy="0.35em" text-anchor="${anchor}">${text}</text>`;
}

function gridLine(x1: number, y1: number, x2: number, y2: number): Markup {
  return markup`<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${INK}" stroke-opacity="0.25"/>`;
}

function dot(x: number, y: number, radius: number, vm: Vm, tip: string): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="${radius}" fill="${COLORS[vm]}" fill-opacity="0.9"><title>${VM_LABELS[vm]}: ${tip}</title></circle>`;
}

/** From the power of ten below the values to the one above. */
function logScale(values: number[], from: number, to: number): { ticks: number[]; place(value: number): number } {
  const low = Math.floor(Math.log10(values.reduce((a, b) => Math.min(a, b))));
  const high = Math.max(low + 1, Math.ceil(Math.log10(values.reduce((a, b) => Math.max(a, b)))));
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`)),
    place: (value) => from + ((to - from) * (Math.log10(value) - low)) / (high - low),
  };
}

/** Each VM's speed as a multiple of the JIT's, by geometric mean. It is undefined if nothing was compared. */
export function speedChart(suites: readonly SuiteResult[]): Markup | undefined {
  const content: Markup[] = [];
  let y = 0;
  for (const suite of suites) {
    const others = comparisonsOf(suite).filter(({ group }) => group === undefined);
    if (others.length === 0) continue;
    const bars = [{ vm: 'jit' as Vm, geometricMean: 1, rows: suite.rows.length }, ...others];
    const least = Math.min(...bars.map(({ geometricMean }) => geometricMean));
    const mostRows = Math.max(...others.map(({ rows }) => rows));
    content.push(markup`<g font-weight="600" font-size="13">${label(0, y + BARS.heading / 2, suite.title)}</g>`);
    y += BARS.heading;
    for (const { vm, geometricMean, rows } of bars.sort((a, b) => a.geometricMean - b.geometricMean)) {
      const length = Math.max(1, ((BARS.width - BARS.labels - BARS.values) * least) / geometricMean);
      const middle = y + BARS.thickness / 2;
      content.push(
        label(BARS.labels - 8, middle, VM_LABELS[vm], 'end'),
        markup`<rect x="${BARS.labels}" y="${y}" width="${length}" height="${BARS.thickness}" rx="2" fill="${COLORS[vm]}"/>`,
        label(BARS.labels + length + 6, middle, times(1 / geometricMean) + (rows < mostRows ? ` (${rows} rows)` : '')),
      );
      y += BARS.pitch;
    }
  }
  if (content.length === 0) return undefined;
  const caption = 'Speed relative to the JIT, by geometric mean of best times. Longer is faster.';
  return svg(BARS.width, y + BARS.heading, caption, [...content, label(0, y + BARS.heading / 2, caption)]);
}

/** A small file of its own. Where the report has them, it keeps to the suites that compare Dorado with its peers. */
export function summaryChart({ suites }: Report): string {
  const headline = suites.filter(({ name }) => name === 'awfy' || name === 'workloads');
  const empty = 'The report compares no VM with the JIT.';
  const chart =
    speedChart(headline) ??
    speedChart(suites) ??
    svg(BARS.width, BARS.heading, empty, [label(0, BARS.heading / 2, empty)]);
  return `${chart.text}\n`;
}

/** The best time of each row on each VM, along one logarithmic axis. */
export function timesChart({ rows, vms, title }: SuiteResult): Markup | undefined {
  const bestOf = (row: Row): { vm: Vm; best: number }[] =>
    vms.map((vm) => ({ vm, best: timingOf(row, vm)?.best ?? 0 })).filter(({ best }) => best > 0);
  const values = rows.flatMap(bestOf).map(({ best }) => best);
  if (values.length === 0) return undefined;
  const { ticks, place } = logScale(values, DOTS.labels, DOTS.width - 2 * DOTS.margin);
  const height = DOTS.axis + rows.length * DOTS.pitch;
  const grid = ticks.flatMap((tick) => [
    label(place(tick), DOTS.axis / 3, `${tick} ms`, 'middle'),
    gridLine(place(tick), DOTS.axis - 4, place(tick), height),
  ]);
  const lines = rows.flatMap((row, index) => {
    const y = DOTS.axis + (index + 0.5) * DOTS.pitch;
    const name = row.name.length > DOTS.longestLabel ? `${row.name.slice(0, DOTS.longestLabel - 1)}…` : row.name;
    const dots = bestOf(row)
      .reverse()
      .map(({ vm, best }) => dot(place(best), y, 5.5, vm, `${figure(best)} ms`));
    return [
      label(DOTS.labels - 14, y, name, 'end'),
      gridLine(DOTS.labels, y, DOTS.width - 2 * DOTS.margin, y),
      ...dots,
    ];
  });
  return svg(DOTS.width, height, `Best times: ${title}`, [...grid, ...lines]);
}

/** The time of each run in turn. It is undefined unless there were several. */
export function warmUpChart(row: Row): Markup | undefined {
  const curves = VMS.map((vm) => ({ vm, samples: timingOf(row, vm)?.samples ?? [] })).filter(
    ({ samples }) => samples.length > 1 && samples.every((each) => each > 0),
  );
  if (curves.length === 0) return undefined;
  const [right, bottom] = [CURVE.width - CURVE.right, CURVE.height - CURVE.bottom];
  const { ticks, place } = logScale(
    curves.flatMap(({ samples }) => samples),
    bottom,
    CURVE.top,
  );
  const runs = curves[0].samples.length;
  const xOf = (run: number): number => CURVE.left + ((right - CURVE.left) * run) / (runs - 1);
  const grid = ticks.flatMap((tick) => [
    label(CURVE.left - 7, place(tick), String(tick), 'end'),
    gridLine(CURVE.left, place(tick), right, place(tick)),
  ]);
  const lines = curves
    .reverse()
    .flatMap(({ vm, samples }) => [
      markup`<polyline points="${samples.map((time, run) => markup`${xOf(run)},${place(time)} `)}" fill="none" stroke="${COLORS[vm]}" stroke-width="2"/>`,
      ...samples.map((time, run) => dot(xOf(run), place(time), 2.5, vm, `${figure(time)} ms in run ${run + 1}`)),
    ]);
  const ends = [label(CURVE.left, CURVE.height - 7, 'run 1'), label(right, CURVE.height - 7, `run ${runs}`, 'end')];
  return svg(CURVE.width, CURVE.height, `Warm-up of ${row.name}`, [...grid, ...ends, ...lines]);
}
