/** The character set of the first Squeaks, in which every VM still reports keys. */
const UPPER_HALF =
  'ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø' +
  '¿¡¬√ƒ≈∆«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ';

const QUESTION_MARK = 63;

/** A question mark stands for whatever the set lacks. */
export function toMacRoman(codePoint: number): number {
  if (codePoint < 128) return codePoint;
  const index = UPPER_HALF.indexOf(String.fromCodePoint(codePoint));
  return index < 0 ? QUESTION_MARK : 128 + index;
}

export function fromMacRoman(byte: number): string {
  return byte < 128 ? String.fromCharCode(byte) : UPPER_HALF[byte - 128];
}
