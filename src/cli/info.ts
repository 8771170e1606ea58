import { describeImage } from '../image/describe.js';
import { openImage } from './images.js';

const SET_NAMES = { 'blue-book': 'Blue Book', v3: 'V3', sista: 'Sista' };

export function info(path: string): number {
  const facts = describeImage(openImage(path).image);
  const rows = [
    ['format', `${facts.format} (${facts.formatNumber}), ${facts.littleEndian ? 'little' : 'big'}-endian`],
    ['word size', `${facts.wordBits} bits`],
    ['bytecode sets', facts.bytecodeSets.map((name) => SET_NAMES[name]).join(', ')],
    ['blocks', facts.closures ? 'closures' : 'block contexts'],
    ['objects', facts.objects],
    ['classes', facts.classes],
    ['methods', facts.methods],
  ];
  for (const [name, value] of rows) console.log(`${name}:`.padEnd(15) + value);
  return 0;
}
