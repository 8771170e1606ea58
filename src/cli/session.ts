/** What the commands that run an image share: opening it as the flags say, and loading files into it. */
import { statSync } from 'node:fs';
import type { JitStatistics } from '../../jit/options.js';
import { portablePath } from '../node/files.js';
import { createNodeHost } from '../node/host.js';
import { newHostString } from '../primitives/platform/names.js';
import type { StandardStreams } from '../runtime/host/files.js';
import { Session, type Limits } from '../session/session.js';
import { traceLine, type TraceKind } from '../session/trace-lines.js';
import { trace, type TraceScope } from '../session/trace.js';
import { LendingSandbox } from './companions.js';
import { UsageError, withFile } from './failure.js';
import { openImage } from './images.js';
import { warnOfPatterns } from './jit-text.js';
import { jitOptionsOf, type SessionFlags } from './options.js';
import { formatRows, printError, standardError, standardOutput } from './output.js';
import type { SourceFile } from './sources.js';

/** Only Ctrl-C waits for the end of one. */
const SLICE_MILLISECONDS = 200;

/** `args` are for the image. `close` removes whatever was unpacked for it. */
export async function openSession(
  flags: SessionFlags,
  stdio: Partial<StandardStreams>,
  args: readonly string[] = [],
): Promise<{ session: Session; close(): void }> {
  const { sandbox } = flags;
  if (sandbox !== undefined && !statSync(sandbox, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`cannot use ${sandbox} as the sandbox: it is not a folder`);
  }
  const { image, path, close } = await openImage(flags.image, sandbox);
  process.once('exit', close);
  const host = createNodeHost({ imagePath: path, arguments: args, sandbox, stdio });
  if (sandbox !== undefined && flags.image !== undefined && host.files.status(host.system.imagePath) === undefined) {
    const files = (host.files = withFile('read the files beside', path, () => new LendingSandbox(sandbox, path)));
    host.system.imagePath = portablePath(files.imagePath);
  }
  const deadline = host.now() + (flags.timeout ?? Infinity);
  const jit = jitOptionsOf({ ...flags, jit: flags.jit && flags.trace === undefined });
  const session = new Session(image, host, { jit, memoryLimit: flags.memory, deadline });
  session.pump.sliceMilliseconds = SLICE_MILLISECONDS;
  return {
    session,
    close() {
      process.off('exit', close);
      close();
    },
  };
}

/**
 * Answers what `action` does, which is the exit status. Patterns that match nothing are reported at the end, when the
 * scripts have defined their methods, unless the command `isOpenEnded`.
 */
export async function withSession(
  flags: SessionFlags & { traceScope?: TraceScope; isOpenEnded?: boolean },
  action: (session: Session) => Promise<number>,
  args: readonly string[] = [],
): Promise<number> {
  const stdio = { writeOutput: standardOutput.writeBytes, writeError: standardError.writeBytes };
  const { session } = await openSession(flags, stdio, args);
  const { jit, machine } = session;
  if (flags.isOpenEnded) warnOfPatterns(jit.options, machine.memory);
  try {
    if (flags.trace !== undefined) await startTrace(session, flags.trace, flags.traceScope ?? 'scripts');
    return await action(session);
  } finally {
    if (!flags.isOpenEnded) warnOfPatterns(jit.options, machine.memory, jit);
    if (flags.jitStats) printError(formatStatistics(jit.statistics));
  }
}

async function startTrace(session: Session, kind: TraceKind, scope: TraceScope): Promise<void> {
  // A start-up may evaluate scripts of its own.
  if (scope === 'scripts') await session.start();
  trace(session.machine, scope, (event) => {
    const line = traceLine(event, kind);
    if (line !== undefined) printError(line);
  });
}

function formatStatistics(counts: JitStatistics): string {
  const { monomorphicSites, polymorphicSites, megamorphicSites } = counts;
  return formatRows([
    ['methods compiled', counts.compiled],
    ['methods refused', counts.refused],
    ['invalidations', counts.invalidated],
    ['compile time', `${counts.compileMilliseconds.toFixed(1)} ms`],
    [
      'inline caches',
      `${monomorphicSites} monomorphic, ${polymorphicSites} polymorphic, ${megamorphicSites} megamorphic`,
    ],
    ['inlined sends', counts.inlinedSends],
    ['exits to the interpreter', counts.exits],
    ['contexts made', counts.contextsMade],
  ]);
}

/** A Cuis package goes through the image's installer, which also finds the packages that it requires. */
export async function load(session: Session, { name, text }: SourceFile, limits: Limits = {}): Promise<void> {
  const { machine, mirror } = session;
  const path = portablePath(name);
  const [requirements, packages] = [mirror.global('FeatureRequirement'), mirror.global('CodePackageFile')];
  const isPackage = name.endsWith('.pck.st') && machine.host.files?.status(path) !== undefined;
  if (isPackage && mirror.understands(requirements, 'name:') && mirror.understands(packages, 'packageNameFrom:')) {
    const pathName = newHostString(machine, path);
    const packageName = await session.send(packages, 'packageNameFrom:', [pathName]);
    const requirement = await session.send(requirements, 'name:', [packageName]);
    await session.send(requirement, 'pathName:', [pathName]);
    await session.send(requirement, 'satisfyRequirementsAndInstall', [], limits);
  } else await session.fileIn(text, name, limits);
}
