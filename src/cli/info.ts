import { Command } from 'commander';
import { describeImage } from '../image/describe.js';
import { exitWith, Status } from './failure.js';
import { openImage } from './images.js';
import { formatRows, print } from './output.js';

const SET_NAMES = { 'blue-book': 'Blue Book', v3: 'V3', sista: 'Sista' };

export function infoCommand(): Command {
  return new Command('info')
    .description("print an image's format and counts without running it")
    .argument('[image]', 'an image, or the zip that it came in (default: the bundled image)')
    .action(exitWith(info));
}

async function info(path: string | undefined): Promise<number> {
  const { image, close } = await openImage(path);
  close();
  const facts = describeImage(image);
  // The Blue Book's format has none.
  const number = facts.formatNumber === 0 ? '' : ` (${facts.formatNumber})`;
  print(
    formatRows([
      ['format', `${facts.format}${number}, ${facts.littleEndian ? 'little' : 'big'}-endian`],
      ['word size', `${facts.wordBits} bits`],
      ['bytecode sets', facts.bytecodeSets.map((name) => SET_NAMES[name]).join(', ')],
      ['blocks', facts.closures ? 'closures' : 'block contexts'],
      ['objects', facts.objects],
      ['classes', facts.classes],
      ['methods', facts.methods],
    ]),
  );
  return Status.Success;
}
