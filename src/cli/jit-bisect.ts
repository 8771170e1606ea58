import type { JitOptions } from '../../jit/options.js';
import { bisect, suspectsIn, type Findings, type Trial } from '../session/bisect.js';
import { SmalltalkError } from '../session/errors.js';
import type { Session } from '../session/session.js';
import { Status, UsageError } from './failure.js';
import { warnOfPatterns } from './jit-text.js';
import { jitOptionsOf, type SessionFlags } from './options.js';
import { print, statusLine } from './output.js';
import { load, openSession } from './session.js';
import { readExpression, readSource, type SourceFile } from './sources.js';

/** A run that takes so many times the interpreter's work, and so many polls more, is taken to be endless. */
const PATIENCE = { factor: 10, polls: 2000 };
const LONGEST_EXCERPT = 200;

interface BisectFlags extends SessionFlags {
  load?: string[];
}

/** Runs the expression, each time in an image that is read anew. */
class Experiment {
  runs = 0;
  private mostPolls = Infinity;
  private readonly files: SourceFile[];
  private readonly source: SourceFile;

  constructor(
    expression: string,
    private readonly flags: BisectFlags,
  ) {
    this.files = (flags.load ?? []).map(readSource);
    this.source = readExpression(expression);
  }

  readonly run = async (changes: Partial<JitOptions>): Promise<Trial> => {
    statusLine.show(`run ${++this.runs}`);
    const written: Buffer[] = [];
    const stdio = {
      read: () => 0,
      writeOutput: (bytes: Uint8Array) => void written.push(Buffer.from(bytes)),
      writeError() {},
    };
    const { session, close } = await openSession(this.flags, stdio);
    const { machine, jit } = session;
    let isEndless = false;
    machine.watchers.add(() => {
      if ((isEndless ||= machine.polls > this.mostPolls)) session.stop();
    });
    try {
      jit.configure(changes);
      const result = await this.evaluate(session);
      if (this.runs === 1) {
        this.mostPolls = machine.polls * PATIENCE.factor + PATIENCE.polls;
        warnOfPatterns(jit.options, machine.memory, jit);
      }
      const output = written.length === 0 ? '' : `, after writing ${JSON.stringify(Buffer.concat(written).toString())}`;
      return { outcome: isEndless ? 'it does not end' : result + output, suspects: suspectsIn(session) };
    } finally {
      session.stop();
      close();
    }
  };

  /** Wrong code can fail in any way, even with an error of JavaScript's, and each is a result like any other. */
  private async evaluate(session: Session): Promise<string> {
    const isReference = this.runs === 1;
    session.assertCompiler();
    try {
      for (const file of this.files) await load(session, file);
      return await session.printString(await session.evaluate(this.source.text, {}, this.source.name));
    } catch (error) {
      const isUseless = error instanceof SmalltalkError && (error.kind === 'syntax' || error.kind === 'timeout');
      if (isReference && isUseless) throw error;
      return `it fails: ${(error as Error).message}`;
    }
  }
}

export async function bisectExpression(expression: string, flags: BisectFlags): Promise<number> {
  if (!flags.jit || flags.trace !== undefined) {
    throw new UsageError('bisect needs the JIT, so it takes neither --no-jit nor --trace');
  }
  const experiment = new Experiment(expression, flags);
  const { run } = experiment;
  const { outcome: expected } = await run({ enabled: false });
  const trial = await run({});
  if (trial.outcome === expected) {
    print(`The interpreter and the JIT agree: ${excerpt(expected, 0)}`);
    return Status.Success;
  }
  const { outcome: repeated } = await run({ enabled: false });
  if (repeated !== expected) {
    const [first, second] = contrast(expected, repeated);
    throw new UsageError(`cannot bisect: the interpreter itself gives first ${first} and then ${second}`);
  }
  const [right, wrong] = contrast(expected, trial.outcome);
  print(`The results differ.\n  interpreter: ${right}\n  JIT:         ${wrong}`);
  const findings = await bisect(run, jitOptionsOf(flags), expected, trial);
  printFindings(findings);
  return Status.Failure;
}

function printFindings({ faults, remedy, isCured }: Findings): void {
  for (const fault of faults) {
    const cause = fault.length === 1 ? 'this method is compiled' : 'these methods are compiled together';
    print([`The result changes when ${cause}:`, ...fault].join('\n  '));
  }
  const flags = remedy.map((pattern) => `--jit-skip '${pattern.replaceAll("'", "'\\''")}'`).join(' ');
  if (isCured) print(`To avoid that, add:\n  ${flags}`);
  else if (faults.length === 0) print('No set of methods repeats the difference. To avoid it, add:\n  --no-jit');
  else print('The results differ even when those are skipped. To avoid that, add:\n  --no-jit');
}

/** Both from shortly before the place where they part. */
function contrast(one: string, other: string): string[] {
  let common = 0;
  while (common < one.length && one[common] === other[common]) common++;
  const start = common < LONGEST_EXCERPT ? 0 : common - LONGEST_EXCERPT / 2;
  return [excerpt(one, start), excerpt(other, start)];
}

function excerpt(text: string, start: number): string {
  const end = start + LONGEST_EXCERPT;
  return (start > 0 ? '...' : '') + text.slice(start, end).replaceAll('\n', '\\n') + (end < text.length ? '...' : '');
}
