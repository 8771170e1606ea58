/** Colours for source text. This only guesses at tokens, which is enough to make code easier on the eye. */
import { element } from './dom.js';

/** The name of each group is a class in the style sheet. */
export const SMALLTALK =
  /(?<comment>"[^"]*"?)|(?<literal>'[^']*'?|\$.|#[\w:]+)|(?<keyword>\b(?:self|super|nil|true|false|thisContext)\b)|(?<global>\b[A-Z]\w*)|(?<number>\b\d\w*(?:\.\d+)?)/gsu;

export const JAVASCRIPT =
  /(?<comment>\/\/.*)|(?<literal>"(?:[^"\\]|\\.)*")|(?<keyword>\b(?:break|const|continue|else|for|function|if|let|new|return|typeof|var|while)\b)|(?<number>\b\d+\b)/g;

export function showColoured(target: Element, text: string, tokens: RegExp): void {
  const parts = new DocumentFragment();
  let done = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(tokens)) {
    const className = Object.keys(groups).find((name) => groups[name] !== undefined);
    parts.append(text.slice(done, index), element('span', { className }, token));
    done = index + token.length;
  }
  parts.append(text.slice(done));
  target.replaceChildren(parts);
}
