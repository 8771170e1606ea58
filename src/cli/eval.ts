import { Command } from 'commander';
import { exitWith, Status } from './failure.js';
import { addImageFlag, addSessionFlags, type SessionFlags } from './options.js';
import { print } from './output.js';
import { checkWritable, save } from './save.js';
import { withSession } from './session.js';
import { readExpression } from './sources.js';

export function evalCommand(): Command {
  const command = new Command('eval')
    .description("evaluate an expression and print its value's printString")
    .argument('<expression>', 'Smalltalk statements, or - to read them from standard input');
  addImageFlag(command).option('--save <file>', 'write a snapshot afterwards');
  return addSessionFlags(command).action(exitWith(evaluate));
}

function evaluate(expression: string, flags: SessionFlags & { save?: string }): Promise<number> {
  if (flags.save !== undefined) checkWritable(flags.save);
  const { text, name } = readExpression(expression);
  return withSession(flags, async (session) => {
    print(await session.printString(await session.evaluate(text, {}, name)));
    if (flags.save !== undefined) await save(session, flags.save);
    return Status.Success;
  });
}
