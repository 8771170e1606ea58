/** `dorado run --screenshot`. */
import { replaceFile } from '../node/files.js';
import { Screen } from '../primitives/devices/screen.js';
import type { Session } from '../session/session.js';
import { Status, UsageError, withFile } from './failure.js';

/** A picture is best taken between frames, but an image that never rests is given only this long to reach one. */
const GRACE_MILLISECONDS = 1000;

/** Runs the image for so long, or until it quits, then writes its Display as a PNG file. Answers the exit status. */
export async function runForScreenshot(session: Session, file: string, milliseconds: number): Promise<number> {
  const { machine, pump } = session;
  const due = machine.host.now() + milliseconds;
  const isDue = (state: string): boolean => machine.host.now() >= due + (state === 'idle' ? 0 : GRACE_MILLISECONDS);
  const timeIsUp = pump.until(({ state }) => (isDue(state) ? Status.Success : undefined), due);
  const run = session.run();
  // Both waits end when the image quits or fails, and `run` knows what to make of that.
  const status = await Promise.race([run, timeIsUp.catch(() => run)]);
  const picture = machine.state(Screen).picture();
  session.stop();
  if (picture === undefined || picture.pixels.length === 0) throw new UsageError('this image has no display');
  const { encode } = await import('fast-png');
  const png = encode({ width: picture.width, height: picture.height, data: picture.pixels });
  withFile('write', file, () => replaceFile(file, png));
  return status;
}
