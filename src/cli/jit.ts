/** `dorado jit`: the commands that look into the JIT. */
import { Command } from 'commander';
import { exitWith } from './failure.js';
import { bisectExpression } from './jit-bisect.js';
import { DEFAULT_ROWS, profile } from './jit-profile.js';
import { show } from './jit-show.js';
import { addImageFlag, addSessionFlags, collect, parseCount, parsePattern } from './options.js';

const EXPRESSION = 'Smalltalk statements, or - to read them from standard input';

export function jitCommand(): Command {
  const jit = new Command('jit').description('see what the JIT does: show, profile, bisect');
  const add = (name: string, description: string): Command =>
    addImageFlag(jit.command(name).description(description)).option(
      '--load <file>',
      'load a file first; repeatable',
      collect,
    );

  const showCommand = add('show', "print methods' bytecodes, JavaScript and inline caches")
    .argument('<pattern>', 'Class>>selector or Class class>>selector, with * as a wildcard', parsePattern)
    .option('--warm <expression>', 'evaluate this first, to make the methods hot');
  addSessionFlags(showCommand).action(exitWith(show));

  const profileCommand = add('profile', 'list the hottest methods of an expression')
    .argument('<expression>', EXPRESSION)
    .option('--top <n>', `how many to list; 0 is all (default: ${DEFAULT_ROWS})`, parseCount)
    .option('--cpuprofile <file>', "also write V8's profile, for Chrome's DevTools");
  addSessionFlags(profileCommand).action(exitWith(profile));

  const bisectCommand = add('bisect', "find the methods whose compilation changes an expression's result").argument(
    '<expression>',
    EXPRESSION,
  );
  addSessionFlags(bisectCommand, 'the time limit for each run').action(exitWith(bisectExpression));
  return jit;
}
