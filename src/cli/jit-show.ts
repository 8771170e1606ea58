import { Status } from './failure.js';
import { printMethods } from './jit-text.js';
import type { SessionFlags } from './options.js';
import { load, withSession } from './session.js';
import { readSource } from './sources.js';

export function show(pattern: string, flags: SessionFlags & { load?: string[]; warm?: string }): Promise<number> {
  const files = (flags.load ?? []).map(readSource);
  return withSession(flags, async (session) => {
    for (const file of files) await load(session, file);
    if (flags.warm !== undefined) await session.evaluate(flags.warm);
    printMethods(session.jit, pattern);
    return Status.Success;
  });
}
