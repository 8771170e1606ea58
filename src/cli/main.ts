import { Command } from 'commander';
import { UsageError } from './failure.js';
import { info } from './info.js';
import { run } from './run.js';

export async function main(args: string[]): Promise<void> {
  const program = new Command('dorado');
  program.command('info <image>').action((path: string) => process.exit(info(path)));
  program
    .command('run <image> [args...]')
    .option('--no-jit')
    .action(async (path: string, rest: string[]) => process.exit(await run(path, rest)));
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`dorado: ${error.message}`);
    process.exit(2);
  }
}
