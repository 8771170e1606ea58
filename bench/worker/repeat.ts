import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { Bench } from 'tinybench';
import type { Job } from './job.js';

const LONGEST_RESULT = 200;
const DIGEST_LENGTH = 12;

export function record(job: Job, name: string, time: number | 'error', text: string): void {
  appendFileSync(job.results, `${name}\t${time}\t${text.replace(/\p{Cc}/gu, ' ')}\n`);
}

/** A long result is cut short, and a digest stands for the whole. */
function abridge(result: string): string {
  if (result.length <= LONGEST_RESULT) return result;
  const digest = createHash('sha256').update(result).digest('hex').slice(0, DIGEST_LENGTH);
  return `${result.slice(0, LONGEST_RESULT)}... (${digest})`;
}

/** There is no warm-up, since the first run is one of the things measured. Printing a result is not timed. */
export async function repeat<Result>(
  job: Job,
  name: string,
  work: () => Result | Promise<Result>,
  print: (result: Result) => string | Promise<string>,
): Promise<void> {
  let last: { result: Result; milliseconds: number };
  const bench = new Bench({ iterations: job.runs, time: 0, warmup: false, throws: true });
  // Tinybench sorts its samples, and a warm-up curve needs them in order.
  const run = async (): Promise<{ overriddenDuration: number }> => {
    const start = bench.opts.now();
    last = { result: await work(), milliseconds: bench.opts.now() - start };
    return { overriddenDuration: last.milliseconds };
  };
  const afterEach = async (): Promise<void> => record(job, name, last.milliseconds, abridge(await print(last.result)));
  await bench.add(name, run, { afterEach }).run();
}
