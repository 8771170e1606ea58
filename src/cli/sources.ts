/** Reads source as people save it. Line ends are left for the session to deal with. */
import { readFileSync } from 'node:fs';
import { PROCESS_STREAMS } from '../node/stdio.js';
import { withFile } from './failure.js';

export const STANDARD_INPUT = '-';

/** What Windows has from 128 to 159, where Latin-1 has only control codes. */
const WINDOWS_LETTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export interface SourceFile {
  name: string;
  text: string;
}

function readStandardInput(): Buffer {
  const pieces: Buffer[] = [];
  for (;;) {
    const piece = Buffer.alloc(65536);
    const count = PROCESS_STREAMS.read(piece);
    if (count === 0) return Buffer.concat(pieces);
    pieces.push(piece.subarray(0, count));
  }
}

/** Without a byte-order mark, UTF-16 shows by the zeros in every other byte of its ASCII. */
function findWideEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.forEach((byte, index) => byte === 0 && zeros[index & 1]++);
  if (Math.abs(zeros[0] - zeros[1]) * 8 <= bytes.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

export function decodeSource(bytes: Buffer): string {
  const encoding = findWideEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== undefined) throw new Error('it is neither text nor well-formed UTF-16');
    const latin1 = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
    text = latin1.replace(/[\x80-\x9f]/g, (code) => WINDOWS_LETTERS[code.charCodeAt(0) - 0x80]);
  }
  // A file-out may hold a stray zero in a literal, but not in its first line.
  if (/^[^\r\n]*\0/.test(text)) throw new Error('it is not text in UTF-8, UTF-16 or Latin-1');
  // eslint-disable-next-line no-control-regex -- the end-of-file mark of DOS
  return text.replace(/\x1a\s*$/, '');
}

/** An expression from the command line, or from standard input. */
export function readExpression(expression: string): SourceFile {
  return expression === STANDARD_INPUT ? readSource(expression) : { name: 'expression', text: expression };
}

export function readSource(path: string): SourceFile {
  const isPiped = path === STANDARD_INPUT;
  const name = isPiped ? 'stdin' : path;
  return { name, text: withFile('read', name, () => decodeSource(isPiped ? readStandardInput() : readFileSync(path))) };
}
