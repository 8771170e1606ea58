import { writeFileSync } from 'node:fs';
import { hotMethods, type HotMethod } from '../../jit/inspect.js';
import { Status, withFile } from './failure.js';
import { printHotMethods } from './jit-text.js';
import type { SessionFlags } from './options.js';
import { print } from './output.js';
import { checkWritable } from './save.js';
import { load, withSession } from './session.js';
import { readExpression, readSource } from './sources.js';

export const DEFAULT_ROWS = 20;
const SAMPLING_MICROSECONDS = 250;

interface ProfileFlags extends SessionFlags {
  load?: string[];
  top?: number;
  cpuprofile?: string;
}

/** An expression that fails or runs out of time is profiled too: that may be why somebody is looking. */
export function profile(expression: string, flags: ProfileFlags): Promise<number> {
  const { top = DEFAULT_ROWS, cpuprofile } = flags;
  const files = (flags.load ?? []).map(readSource);
  const { text, name } = readExpression(expression);
  if (cpuprofile !== undefined) checkWritable(cpuprofile);
  return withSession(flags, async (session) => {
    session.assertCompiler();
    await session.start();
    for (const file of files) await load(session, file);
    const before = hotMethods(session.jit);
    const finish = cpuprofile === undefined ? undefined : await startProfiler(cpuprofile);
    const evaluation = session.evaluate(text, {}, name);
    await Promise.allSettled([evaluation]);
    const methods = since(before, hotMethods(session.jit));
    await finish?.();
    try {
      print(`${await session.printString(await evaluation)}\n`);
    } finally {
      printHotMethods(methods, top || Infinity);
    }
    return Status.Success;
  });
}

/** Leaves out the work of starting the image and of loading files. */
function since(before: HotMethod[], after: HotMethod[]): HotMethod[] {
  const earlier = new Map(before.map((method) => [method.name, method]));
  return after
    .map((method) => {
      const { count = 0, exits = 0 } = earlier.get(method.name) ?? {};
      return { ...method, count: method.count - count, exits: method.exits - exits };
    })
    .filter(({ count }) => count > 0)
    .sort((one, other) => other.count - one.count);
}

/** Answers the function that stops V8's profiler and writes its file. */
async function startProfiler(file: string): Promise<() => Promise<void>> {
  const { Session } = await import('node:inspector/promises');
  const inspector = new Session();
  inspector.connect();
  await inspector.post('Profiler.enable');
  await inspector.post('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  await inspector.post('Profiler.start');
  return async () => {
    const { profile: recorded } = await inspector.post('Profiler.stop');
    inspector.disconnect();
    withFile('write', file, () => writeFileSync(file, JSON.stringify(recorded)));
  };
}
