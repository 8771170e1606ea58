import { Command } from 'commander';
import { exitWith, Status } from './failure.js';
import { addImageFlag, addSessionFlags, type SessionFlags } from './options.js';
import { checkWritable, save } from './save.js';
import { load, withSession } from './session.js';
import { readSource } from './sources.js';

export function stCommand(): Command {
  const command = new Command('st')
    .description('run scripts, or file in code in chunk or Tonel format')
    .argument('<files...>', 'in the order in which to load them; - is standard input');
  addImageFlag(command).option('--save <file>', 'write a snapshot afterwards');
  return addSessionFlags(command).action(exitWith(fileIn));
}

function fileIn(paths: string[], flags: SessionFlags & { save?: string }): Promise<number> {
  if (flags.save !== undefined) checkWritable(flags.save);
  const files = paths.map(readSource);
  return withSession(flags, async (session) => {
    for (const file of files) await load(session, file);
    // One more message gives the processes that the last file forked their turn.
    await session.send(null, 'isNil');
    if (flags.save !== undefined) await save(session, flags.save);
    return Status.Success;
  });
}
