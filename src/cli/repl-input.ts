/** What the REPL needs to know about text before any image's compiler sees it. */

/** A character literal, a string, a comment, the start of one that does not end, or a bracket. */
const TOKEN = /\$[^]|'[^']*'|"[^"]*"|['"()[\]{}]/g;
/** A keyword, an assignment, a cascade, a return or a binary selector, unless it is part of a literal. */
const WANTS_MORE = /(?:^|[^#\w:])(?:\w+:)+$|(?:^|[^#\-+*/\\<>=~@%&?,|])[-+*/\\<>=~@%&?,|;^]+$|\s_$/;
const DECLARATION = /^\s*\|([\p{L}\d_\s]*)\|/u;

/** Whether more lines must follow. */
export function isIncomplete(text: string): boolean {
  let depth = 0;
  let isOpen = false;
  const code = text.replace(DECLARATION, '').replace(TOKEN, (token) => {
    if (token === "'" || token === '"') isOpen = true;
    else if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    return token[0] === '"' ? ' ' : ' 0';
  });
  return isOpen || depth > 0 || (depth === 0 && WANTS_MORE.test(code.trimEnd()));
}

/** Splits off a leading `| a b |`, whose variables are to outlast the input. The rest keeps its lines and columns. */
export function splitDeclaration(text: string): { names: string[]; rest: string } {
  const names = DECLARATION.exec(text)?.[1].match(/\S+/g) ?? [];
  return { names, rest: text.replace(DECLARATION, (declaration) => declaration.replace(/\S/g, ' ')) };
}
