/** What the commands that run an image share: opening it as the flags say, loading files into it, and saving it. */
import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { JitStatistics } from '../../jit/options.js';
import { nativePath, portablePath, replaceFile } from '../node/files.js';
import { createNodeHost } from '../node/host.js';
import { newHostString } from '../primitives/platform/names.js';
import { Session, type Limits } from '../session/session.js';
import { traceLine, type TraceKind } from '../session/trace-lines.js';
import { trace, type TraceScope } from '../session/trace.js';
import { UsageError, withFile } from './failure.js';
import { openImage } from './images.js';
import { jitOptionsOf, type SessionFlags } from './options.js';
import { formatRows, printError, standardError, standardOutput } from './output.js';
import type { SourceFile } from './sources.js';

/** Answers what `action` does, which is the exit status. `args` are for the image. */
export async function withSession(
  flags: SessionFlags & { traceScope?: TraceScope },
  action: (session: Session) => Promise<number>,
  args: readonly string[] = [],
): Promise<number> {
  const { sandbox } = flags;
  if (sandbox !== undefined && !statSync(sandbox, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`cannot use ${sandbox} as the sandbox: it is not a folder`);
  }
  const { image, path, close } = await openImage(flags.image, sandbox);
  process.once('exit', close);
  const stdio = { writeOutput: standardOutput.writeBytes, writeError: standardError.writeBytes };
  const host = createNodeHost({ imagePath: path, arguments: args, sandbox, stdio });
  const deadline = host.now() + (flags.timeout ?? Infinity);
  const jit = jitOptionsOf({ ...flags, jit: flags.jit && flags.trace === undefined });
  const session = new Session(image, host, { jit, memoryLimit: flags.memory, deadline });
  try {
    if (flags.trace !== undefined) await startTrace(session, flags.trace, flags.traceScope ?? 'scripts');
    return await action(session);
  } finally {
    if (flags.jitStats) printError(formatStatistics(session.jit.statistics));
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
  const installer = session.mirror.global('CodePackageFile');
  const path = portablePath(name);
  if (
    name.endsWith('.pck.st') &&
    session.mirror.understands(installer, 'installPackageStream:') &&
    reaches(session, path)
  ) {
    const entry = await session.send(newHostString(session.machine, path), 'asFileEntry');
    await session.send(installer, 'installPackageStream:', [await session.send(entry, 'readStream')], limits);
  } else await session.fileIn(text, name, limits);
}

function reaches(session: Session, path: string): boolean {
  try {
    return session.machine.host.files?.status(path) !== undefined;
  } catch {
    return false;
  }
}

/** Fails before any work is done that would then be lost. */
export function checkWritable(file: string): void {
  withFile('write', file, () => {
    const status = statSync(file, { throwIfNoEntry: false });
    if (status?.isDirectory()) throw new Error('it is a folder');
    accessSync(status === undefined ? dirname(resolve(file)) : file, constants.W_OK);
  });
}

/** Writes a snapshot, and beside it the changes and sources files that hold its methods' text. */
export async function save(session: Session, file: string): Promise<void> {
  const bytes = await session.snapshot();
  const origin = nativePath(session.machine.host.system?.imagePath ?? '');
  const target = resolve(file);
  const changesOf = (image: string): string => `${image.replace(/\.im(age)?$/, '')}.changes`;
  const copy = (from: string, to: string): void => withFile('write', to, () => replaceFile(to, readFileSync(from)));
  const companions = existsSync(origin) && origin !== target ? readdirSync(dirname(origin)) : [];
  for (const name of companions.filter((each) => each.endsWith('.sources'))) {
    if (!existsSync(join(dirname(target), name))) copy(join(dirname(origin), name), join(dirname(target), name));
  }
  // The image goes first: if that fails, the old one still has its own changes.
  withFile('write', file, () => replaceFile(target, bytes));
  if (companions.length > 0 && existsSync(changesOf(origin))) copy(changesOf(origin), changesOf(target));
}
