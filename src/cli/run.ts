import { Command } from 'commander';
import { exitWith } from './failure.js';
import { addSessionFlags, type SessionFlags } from './options.js';
import { withSession } from './session.js';

export function runCommand(): Command {
  const command = new Command('run')
    .description('run an image without a window until it quits')
    .usage('[options] <image> [-- args...]')
    .argument('<image>', 'an image, or the zip that it came in')
    .argument('[args...]', 'for the image');
  return addSessionFlags(command).action(exitWith(run));
}

function run(image: string, args: string[], flags: SessionFlags): Promise<number> {
  return withSession({ ...flags, image, traceScope: 'everything' }, (session) => session.run(), args);
}
