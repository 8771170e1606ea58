/** The JIT's data as text, for the `jit` commands and the REPL. */
import { complaintsAbout, methodsMatching, type Patterns } from '../../jit/catalogue.js';
import { listMethod, previewOf, type HotMethod, type InlineCache, type Tier } from '../../jit/inspect.js';
import type { Jit } from '../../jit/jit.js';
import type { Memory } from '../memory/memory.js';
import { printable } from '../runtime/listing.js';
import { UsageError } from './failure.js';
import { print, printError } from './output.js';

const INDENT = '  ';

/** The columns whose numbers are in `flushRight` are aligned that way. */
function formatTable(rows: string[][], flushRight: number[]): string {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    flushRight.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => printable(row.map(pad).join('  ')).trimEnd()).join('\n');
}

function section(title: string, text: string): string {
  return `\n${title}\n${text.replace(/^(?=.)/gm, INDENT)}`;
}

function stateOf({ tier, allowed }: { tier: Tier; allowed: boolean }): string {
  return allowed ? tier : 'switched off';
}

function classesOf({ classes, isMegamorphic }: InlineCache): string {
  return classes.join(', ') + (isMegamorphic ? ' and more' : '');
}

function formatCaches(name: string, caches: InlineCache[]): string {
  if (caches.length === 0) return 'none: no send has run';
  const rows = caches.map((cache) => {
    const { owner, pc, selector, classes, isMegamorphic } = cache;
    const state = isMegamorphic ? 'megamorphic' : classes.length > 1 ? 'polymorphic' : 'monomorphic';
    return [String(pc), `#${selector}`, state, classesOf(cache) + (owner === name ? '' : `  (${owner})`)];
  });
  return formatTable(rows, [0]);
}

export function warnOfPatterns(patterns: Patterns, memory: Memory, jit?: Jit): void {
  for (const complaint of complaintsAbout(patterns, memory, jit)) printError(`dorado: warning: ${complaint}`);
}

/** Throws a UsageError if no method matches. */
export function printMethods(jit: Jit, pattern: string): void {
  const methods = methodsMatching(jit, pattern);
  if (methods.size === 0) {
    throw new UsageError(
      complaintsAbout({ only: [pattern] }, jit.vm.memory)[0] ?? `no method that matches ${pattern} is hot`,
    );
  }
  [...methods].forEach(([name, code], index) => {
    const listing = listMethod(jit, code);
    const javascript = listing.javascript ?? (listing.allowed ? previewOf(jit, code) : 'none: it is switched off');
    const parts = [
      `${index === 0 ? '' : '\n'}${printable(name)} (${stateOf(listing)})`,
      section('Bytecodes', listing.bytecodes),
      section('JavaScript', javascript),
      section('Inline caches', formatCaches(listing.name, listing.caches)),
    ];
    print(parts.join('\n'));
  });
}

/** Lists the first `count`. Their shares are of all of them. */
export function printHotMethods(methods: HotMethod[], count: number): void {
  if (methods.length === 0) return print('No method is hot.');
  const total = methods.reduce((sum, method) => sum + method.count, 0);
  const listed = methods.slice(0, count);
  const rows = listed.map((method) => [
    `${((100 * method.count) / total).toFixed(1)}%`,
    String(method.count),
    stateOf(method),
    String(method.exits),
    String(method.megamorphicSites.length),
    method.name,
  ]);
  print(formatTable([['share', 'count', 'tier', 'exits', 'megamorphic', 'method'], ...rows], [0, 1, 3, 4]));
  if (listed.length < methods.length) print(`and ${methods.length - listed.length} more`);
  const sites = listed
    .flatMap(({ megamorphicSites }) => megamorphicSites)
    .map((site) => [`${site.owner} at pc ${site.pc}`, `#${site.selector}`, classesOf(site)]);
  if (sites.length > 0) print(section('Megamorphic sites', formatTable(sites, [])));
}
