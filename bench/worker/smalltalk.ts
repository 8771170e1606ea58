import { load, openSession } from '../../src/cli/session.js';
import { QuitError } from '../../src/session/errors.js';
import type { Job } from './job.js';
import { record, repeat } from './repeat.js';

const TEXT_OR_MARK = /\$[^]|'[^']*'|"[^"]*"|[[\]^]/g;
const TEMPORARIES = /^(?:\s|"[^"]*")*\|[\w\s]*\|/;

/** A script as a block, so that it is compiled once. Before closures, a block could not declare temporaries. */
export function asBlock(script: string, hasClosures: boolean): string {
  let depth = 0;
  const body = script.replace(/^#!.*/, '').replace(TEXT_OR_MARK, (token) => {
    depth += Number(token === '[') - Number(token === ']');
    return token === '^' && depth === 0 ? ' ' : token;
  });
  const outside = hasClosures ? '' : (TEMPORARIES.exec(body)?.[0] ?? '');
  return `${outside}[${body.slice(outside.length)}\n]`;
}

export async function timeSmalltalk(job: Job, { definitions, ...flags }: NonNullable<Job['smalltalk']>): Promise<void> {
  /** An error with no row's name is one for all the rows that are left. */
  const fail = (name: string, error: unknown): void => {
    const reason = error instanceof QuitError ? 'the image quit' : (error as Error).message.split('\n')[0];
    record(job, name, 'error', reason);
  };
  try {
    const { session } = await openSession(flags, {});
    const { roots, memory } = session.machine;
    await session.start();
    for (const file of definitions) await load(session, file);
    for (const { name, source } of job.rows) {
      if (source === undefined) continue;
      try {
        const block = { value: await session.evaluate(asBlock(source.text, memory.dialect.closures), {}, source.name) };
        roots.add(block);
        await repeat(
          job,
          name,
          () => session.send(block.value, 'value'),
          (result) => session.printString(result),
        );
      } catch (error) {
        fail(name, error);
      }
    }
  } catch (error) {
    fail('', error);
  }
}
