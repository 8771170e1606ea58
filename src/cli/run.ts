import { Command } from 'commander';
import { exitWith, UsageError } from './failure.js';
import { addSessionFlags, parseSeconds, type SessionFlags } from './options.js';
import { runForScreenshot } from './screenshot.js';
import { checkWritable } from './save.js';
import { withSession } from './session.js';

interface RunFlags extends SessionFlags {
  screenshot?: string;
  /** In milliseconds. */
  after?: number;
}

const SCREENSHOT_SECONDS = 5;

export function runCommand(): Command {
  const command = new Command('run')
    .description('run an image without a window until it quits')
    .usage('[options] <image> [-- args...]')
    .argument('<image>', 'an image, or the zip that it came in')
    .argument('[args...]', 'for the image')
    .option('--screenshot <file>', 'write the display as a PNG file, and exit')
    .option('--after <seconds>', `when to take the screenshot (default: ${SCREENSHOT_SECONDS})`, parseSeconds);
  return addSessionFlags(command).action(exitWith(run));
}

function run(image: string, args: string[], flags: RunFlags): Promise<number> {
  const { screenshot, after = 1000 * SCREENSHOT_SECONDS } = flags;
  if (screenshot !== undefined) checkWritable(screenshot);
  else if (flags.after !== undefined) throw new UsageError('--after needs --screenshot');
  return withSession(
    { ...flags, image, traceScope: 'everything', isOpenEnded: true },
    (session) => (screenshot === undefined ? session.run() : runForScreenshot(session, screenshot, after)),
    args,
  );
}
