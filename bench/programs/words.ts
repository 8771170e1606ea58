/** The twin of words.st. */
import { MODULUS, Random } from './classic.js';

const SYLLABLES = ['do', 'Ra', 'mi', 'fa', 'Sol', 'la', 'ti', 'ken', 'ur'];

function textOf(wordCount: number): string {
  const random = new Random();
  let text = '';
  for (let word = 0; word < wordCount; word++) {
    for (let left = random.below(3) + 1; left > 0; left--) text += SYLLABLES[random.below(SYLLABLES.length)];
    text += ' ';
  }
  return text;
}

export function words(wordCount: number): number {
  const counts = new Map<string, number>();
  for (const each of textOf(wordCount).trim().split(' ')) {
    const word = each.toLowerCase();
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const index = [...counts.keys()]
    .sort()
    .map((word) => `${word.toUpperCase()} ${counts.get(word)} `)
    .join('');
  let sum = 0;
  for (const each of index) sum = (sum * 31 + each.charCodeAt(0)) % MODULUS;
  return sum;
}
