/** The `dorado` command. Each of its commands is a file of its own. */
import { Command, type CommanderError } from 'commander';
import manifest from '../../package.json';
import { benchCommand } from './bench.js';
import { evalCommand } from './eval.js';
import { Status } from './failure.js';
import { infoCommand } from './info.js';
import { jitCommand } from './jit.js';
import { ensureHeapFor } from './larger-heap.js';
import { openCommand } from './open.js';
import { printError } from './output.js';
import { replCommand } from './repl.js';
import { runCommand } from './run.js';
import { stCommand } from './st.js';
import { testCommand } from './test.js';

const COMMANDS: (() => Command)[] = [
  evalCommand,
  stCommand,
  replCommand,
  testCommand,
  runCommand,
  openCommand,
  infoCommand,
  jitCommand,
  benchCommand,
  // (one line for each command)
];

function configure(command: Command): Command {
  command.commands.forEach(configure);
  return command
    .configureOutput({
      outputError: (text) =>
        printError(
          text
            .trim()
            .replace(/^error/, 'dorado')
            .replaceAll('\n', ' '),
        ),
    })
    .exitOverride(({ exitCode }: CommanderError) => process.exit(exitCode === 0 ? Status.Success : Status.Usage));
}

/** An expression may start with a negative number, which would be taken for a flag. */
function protectNumbers(args: string[]): string[] {
  return ['eval', 'jit', 'bench'].includes(args[0])
    ? args.map((each) => (/^-\d/.test(each) ? ` ${each}` : each))
    : args;
}

export async function main(args: string[]): Promise<void> {
  const program = new Command('dorado').description(manifest.description).version(manifest.version, '-v, --version');
  for (const make of COMMANDS) program.addCommand(make());
  program.hook('preAction', (_, command) => ensureHeapFor(command.opts<{ memory?: number }>().memory));
  await configure(program).parseAsync(protectNumbers(args), { from: 'user' });
}
