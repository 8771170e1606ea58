/** Writes Cog's answer beside each case for the 64-bit image: `npx vite-node test/conformance/record.ts [PART-OF-NAME]`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HERE, MARK, START, casesFor, scriptFor } from './cases.js';
import { askCog } from './cog.js';

/** In the comment of a case that Cog cannot answer, before the reason. */
const NOT_FROM_COG = 'Not from Cog:';

async function record(file: string) {
  const cases = casesFor('cuis5').filter((each) => each.file === file && !each.source.includes(NOT_FROM_COG));
  const answers = (await askCog(scriptFor('cuis5', cases))).replace(START, '').split('\n');
  if (answers.length !== cases.length + 1) throw new Error(answers.join('\n'));
  const path = join(HERE, 'cases', file);
  const lines = readFileSync(path, 'latin1').split('\n');
  cases.forEach(({ line, answer }, index) => {
    if (answer === answers[index]) return;
    lines[line - 1] = `${lines[line - 1].split(MARK)[0]}${MARK} ${answers[index]}`;
    console.log(`${file}:${line}: ${answers[index]}`);
  });
  writeFileSync(path, lines.join('\n'), 'latin1');
}

for (const file of new Set(casesFor('cuis5').map((each) => each.file))) {
  if (!file.includes(process.argv[2] ?? '')) continue;
  await record(file).catch((error) => {
    console.error(`${file}: Cog gave no answers: ${error.signal ?? error.message}`);
    process.exitCode = 1;
  });
}
