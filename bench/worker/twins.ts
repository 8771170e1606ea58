import { PROGRAMS, typedArrayCopy } from '../programs/table.js';
import type { Job } from './job.js';
import { repeat } from './repeat.js';

export async function timeTwins(job: Job): Promise<void> {
  for (const { name } of job.rows) {
    await repeat(job, name, name === 'typedArrayCopy' ? typedArrayCopy() : PROGRAMS[name].twin, String);
  }
}
