/** The worker's entry. It waits for an image, and runs it until it quits or the page ends the worker. */
import { listen, reasonOf, sender, type Start, type ToPage, type ToWorker } from '../protocol.js';
import { Runner } from './runner.js';

/** The DOM's types take `self` for a window. */
const page = self as unknown as Worker;
const send = sender<ToPage>(page);

async function start(settings: Start): Promise<void> {
  try {
    const runner = new Runner(send, settings);
    listen<ToWorker>(page, runner.handlers);
    // For the browser's debugger, and so for tests.
    Object.assign(self, { session: runner.session });
    send('quit', await runner.run());
  } catch (error) {
    console.error(error);
    send('failed', reasonOf(error));
  }
}

listen<ToWorker>(page, { start });
