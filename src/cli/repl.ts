import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Interface } from 'node:readline';
import { Command } from 'commander';
import { SmalltalkError } from '../session/errors.js';
import type { Limits, Session } from '../session/session.js';
import { exitWith, report, Status, UsageError } from './failure.js';
import { JIT_USAGE, obeyJitDirective } from './jit-directive.js';
import { addImageFlag, addSessionFlags, type SessionFlags } from './options.js';
import { formatRows, print, standardError, standardOutput } from './output.js';
import { isIncomplete, splitDeclaration } from './repl-input.js';
import { checkWritable, save } from './save.js';
import { load, withSession } from './session.js';
import { readSource } from './sources.js';

const PROMPT = 'st> ';
const CONTINUATION = '... ';
const HISTORY_SIZE = 1000;

/** A line that starts with a full stop and a name. */
interface Directive {
  usage: string;
  description: string;
  perform(repl: Repl, argument: string): void | Promise<void>;
}

const DIRECTIVES: Record<string, Directive> = {
  load: {
    usage: '.load FILE',
    description: 'run a script, or file in code',
    perform: ({ session, limits }, path) => load(session, readSource(path), limits),
  },
  save: {
    usage: '.save FILE',
    description: 'write a snapshot',
    perform({ session }, path) {
      checkWritable(path);
      return save(session, path);
    },
  },
  jit: {
    usage: JIT_USAGE,
    description: 'list the hot methods, switch the JIT, or show what it made',
    perform: ({ session }, argument) => obeyJitDirective(session.jit, argument),
  },
  help: {
    usage: '.help',
    description: 'show this list',
    perform: () => print(formatRows(Object.values(DIRECTIVES).map(({ usage, description }) => [usage, description]))),
  },
  exit: { usage: '.exit', description: 'leave, as Ctrl-D does', perform: () => process.exit(Status.Success) },
};

export function replCommand(): Command {
  const command = addImageFlag(new Command('repl').description('evaluate expressions as you type them'));
  return addSessionFlags(command, 'the time limit for each input').action(exitWith(repl));
}

function repl(flags: SessionFlags): Promise<number> {
  return withSession({ ...flags, timeout: undefined, isOpenEnded: true }, async (session) => {
    session.assertCompiler();
    await session.start();
    await new Repl(session, { timeout: flags.timeout }, await openLines()).run();
    return Status.Success;
  });
}

async function openLines(): Promise<Interface> {
  const { createInterface } = await import('node:readline');
  const { stdin: input, stdout: output } = process;
  if (!input.isTTY) return createInterface({ input, crlfDelay: Infinity });
  const path = process.env.DORADO_HISTORY ?? join(homedir(), '.dorado_history');
  // History is a convenience: a home that cannot be read or written must not stop the REPL.
  const quietly = <Result>(action: () => Result): Result | undefined => {
    try {
      return action();
    } catch {
      return undefined;
    }
  };
  const history = quietly(() => readFileSync(path, 'utf8').split('\n').filter(Boolean).reverse());
  return createInterface({ input, output, history, historySize: HISTORY_SIZE }).on('history', (lines: string[]) =>
    quietly(() => writeFileSync(path, `${lines.toReversed().join('\n')}\n`, { mode: 0o600 })),
  );
}

class Repl {
  /** The lines of an input that is not complete yet. */
  private pending: string[] = [];
  private isBusy = false;
  private isClosed = false;

  constructor(
    readonly session: Session,
    readonly limits: Limits,
    private readonly lines: Interface,
  ) {
    lines.on('SIGINT', () => this.interrupt()).on('close', () => (this.isClosed = true));
    process.on('SIGINT', () => this.interrupt());
  }

  async run(): Promise<void> {
    if (process.stdin.isTTY) print('Type Smalltalk, or .help. Ctrl-C interrupts and Ctrl-D leaves.');
    this.prompt();
    for await (const line of this.lines) {
      const directive = this.pending.length === 0 ? /^\s*\.([a-z]+)\s*(.*?)\s*$/.exec(line) : null;
      if (directive !== null) await this.attempt(() => this.obey(directive[1], directive[2]));
      else if (this.pending.push(line) && !isIncomplete(this.pending.join('\n'))) await this.evaluatePending();
      this.prompt();
    }
    if (process.stdin.isTTY) print('');
    await this.evaluatePending();
  }

  private prompt(): void {
    if (!process.stdin.isTTY || this.isClosed) return;
    standardOutput.finishLine();
    standardError.finishLine();
    this.lines.setPrompt(this.pending.length === 0 ? PROMPT : CONTINUATION);
    this.lines.prompt();
  }

  private interrupt(): void {
    if (this.isBusy) return this.session.interrupt();
    this.pending = [];
    if (!this.lines.terminal) return;
    this.lines.write(null, { ctrl: true, name: 'e' });
    this.lines.write(null, { ctrl: true, name: 'u' });
    print('');
    this.prompt();
  }

  private async obey(name: string, argument: string): Promise<void> {
    if (!Object.hasOwn(DIRECTIVES, name)) throw new UsageError(`there is no .${name}; try .help`);
    const { usage, perform } = DIRECTIVES[name];
    if (argument === '' && / [A-Z]/.test(usage)) throw new UsageError(`the form is ${usage}`);
    await perform(this, argument);
  }

  private evaluatePending(): Promise<void> {
    const { session, limits } = this;
    const { names, rest } = splitDeclaration(this.pending.splice(0).join('\n'));
    return this.attempt(async () => {
      if (names.length > 0) await session.evaluate(`${names.join(' := ')} := nil`, limits, 'input');
      if (rest.trim() !== '') print(await session.printString(await session.evaluate(rest, limits, 'input'), limits));
    });
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    this.isBusy = true;
    try {
      await action();
    } catch (error) {
      if (!(error instanceof SmalltalkError || error instanceof UsageError)) throw error;
      standardOutput.finishLine();
      report(error);
    } finally {
      this.isBusy = false;
    }
  }
}
