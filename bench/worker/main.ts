import { readFileSync } from 'node:fs';
import { tuneV8 } from '../../src/cli/v8-flags.js';
import type { Job } from './job.js';

/** Dorado runs with the V8 flags that its command sets, and the twins as any program would. */
async function work(job: Job): Promise<never> {
  if (job.smalltalk === undefined) await (await import('./twins.js')).timeTwins(job);
  else {
    tuneV8();
    await (await import('./smalltalk.js')).timeSmalltalk(job, job.smalltalk);
  }
  process.exit(0);
}

void work(JSON.parse(readFileSync(process.argv[2], 'utf8')) as Job);
