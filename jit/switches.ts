/**
 * Which methods may be compiled. A method's blocks go with it.
 *
 * The options' `skip` and `only` give the first verdict. Switches that are thrown while the image runs go before those,
 * and the latest that concerns a method wins.
 */
import type { Code } from '../src/runtime/code.js';
import { nameOfMethod } from '../src/runtime/names.js';

export type Matcher = (name: string) => boolean;

const PATTERN = /^([^\s>]+)(\s+class)?\s*>>\s*#?([^\s#]+)$/;
const WILDCARD = /(?<!\\)\*+/;

/**
 * Matches method names against `Class>>selector` or `Class class>>selector`. `*` stands for any text, and `\*` for the
 * star itself. Throws a RangeError for anything else.
 */
export function matcherFor(pattern: string): Matcher {
  const parts = PATTERN.exec(pattern.trim() === '*' ? '*>>*' : pattern.trim());
  if (parts === null) {
    throw new RangeError(`${JSON.stringify(pattern)} is not a pattern like Class>>selector or Class class>>selector`);
  }
  const [, className, side, selector] = parts;
  const text = `${className}${side === undefined ? '' : ' class'}>>${selector}`;
  const [first, ...middle] = text.split(WILDCARD).map((piece) => piece.replaceAll('\\*', '*'));
  const last = middle.pop();
  if (last === undefined) return (name) => name === first;
  return (name) => {
    let position = name.startsWith(first) ? first.length : Infinity;
    for (const piece of middle) {
      const found = name.indexOf(piece, position);
      position = found < 0 ? Infinity : found + piece.length;
    }
    return position <= name.length - last.length && name.endsWith(last);
  };
}

/** The pattern that matches one name and no other. */
export function patternFor(name: string): string {
  return name.replaceAll('*', '\\*');
}

interface Setting {
  readonly isOn: boolean;
  /** Later settings have higher ones. */
  readonly serial: number;
}

export class Switches {
  private skip: Matcher[] = [];
  private only: Matcher[] = [];
  private readonly byMethod = new WeakMap<Code, Setting>();
  /** In the order in which they were made. They also hold for methods that are defined later. */
  private readonly byPattern = new Map<string, Setting & { matches: Matcher }>();
  private settingCount = 0;
  private verdicts = new WeakMap<Code, boolean>();

  setPatterns(skip: readonly string[], only: readonly string[]): void {
    [this.skip, this.only] = [skip.map(matcherFor), only.map(matcherFor)];
    this.verdicts = new WeakMap();
  }

  /** For one method, or for all that a pattern matches. */
  set(subject: Code | string, isOn: boolean): void {
    const setting = { isOn, serial: ++this.settingCount };
    if (typeof subject === 'string') {
      const matches = matcherFor(subject);
      this.byPattern.delete(subject);
      this.byPattern.set(subject, { ...setting, matches });
    } else this.byMethod.set(subject.home, setting);
    this.verdicts = new WeakMap();
  }

  allows({ home }: Code): boolean {
    if (this.skip.length + this.only.length + this.settingCount === 0) return true;
    let verdict = this.verdicts.get(home);
    if (verdict === undefined) this.verdicts.set(home, (verdict = this.judge(home)));
    return verdict;
  }

  private judge(method: Code): boolean {
    const name = nameOfMethod(method);
    let latest = this.byMethod.get(method);
    for (const setting of this.byPattern.values()) {
      if (setting.serial > (latest?.serial ?? 0) && setting.matches(name)) latest = setting;
    }
    const fits = (matches: Matcher): boolean => matches(name);
    return latest?.isOn ?? (!this.skip.some(fits) && (this.only.length === 0 || this.only.some(fits)));
  }
}
