/** Which methods may be compiled. A method's blocks go with it. */
import type { Code } from '../src/runtime/code.js';
import { nameOfMethod } from '../src/runtime/names.js';

const PATTERN = /^\s*(\S.*?)\s*>>\s*#?(\S+)\s*$/s;

/** Matches method names against `Class>>selector` or `Class class>>selector`, in which `*` stands for any text. */
export function matcherFor(pattern: string): RegExp {
  const parts = PATTERN.exec(pattern);
  if (parts === null) throw new RangeError(`"${pattern}" is not a pattern like Class>>selector`);
  const text = `${parts[1].replace(/\s+/g, ' ')}>>${parts[2]}`;
  return new RegExp(`^${text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.*')}$`, 's');
}

export class Switches {
  private skip: RegExp[] = [];
  private only: RegExp[] = [];
  /** For single methods. These go before the patterns. */
  private readonly settings = new WeakMap<Code, boolean>();
  private verdicts = new WeakMap<Code, boolean>();

  setPatterns(skip: readonly string[], only: readonly string[]): void {
    [this.skip, this.only] = [skip.map(matcherFor), only.map(matcherFor)];
    this.verdicts = new WeakMap();
  }

  set(code: Code, isOn: boolean): void {
    this.settings.set(code.home, isOn);
  }

  allows({ home }: Code): boolean {
    const known = this.settings.get(home) ?? this.verdicts.get(home);
    if (known !== undefined || this.skip.length + this.only.length === 0) return known ?? true;
    const name = nameOfMethod(home);
    const matches = (matcher: RegExp): boolean => matcher.test(name);
    const verdict = !this.skip.some(matches) && (this.only.length === 0 || this.only.some(matches));
    this.verdicts.set(home, verdict);
    return verdict;
  }
}
