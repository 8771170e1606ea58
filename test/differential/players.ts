/** One image, running once in each mode, and what each makes of a program. */
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { JitOptions } from '../../jit/options.js';
import { readImage } from '../../src/image/read.js';
import { bigintOf } from '../../src/memory/integers.js';
import { StFloat, StObject, type Value } from '../../src/memory/object.js';
import { textOf } from '../../src/memory/text.js';
import { createNodeHost } from '../../src/node/host.js';
import { nameOfClass } from '../../src/runtime/names.js';
import { SmalltalkError } from '../../src/session/errors.js';
import { Session } from '../../src/session/session.js';
import type { Features } from './programs.js';

/** The first is the reference. */
export const MODES: Record<string, Partial<JitOptions>> = {
  interpreter: { enabled: false },
  'threshold 0': { threshold: 0 },
  'threshold 3': { threshold: 3 },
  'threshold 20': { threshold: 20 },
  stress: { threshold: 2, stress: 1 },
};

const ROUNDS = 44;
/** Only a program that the VM has sent into an endless loop should meet this. */
const LIMITS = { timeout: 120_000 };

/** Installing a method the usual way also writes it to a file, and tells the tools. */
const QUIET_LEARNING = `| node |
  node := Compiler new compile: source in: self notifying: nil ifFail: [self halt].
  self at: node selector install: (node generate: #(0 0 0 0))`;

export class Player {
  private readonly session: Session;

  /** `folder` is where the image may be copied to. */
  constructor(image: string, folder: string, jit: Partial<JitOptions>) {
    const imagePath = join(mkdtempSync(join(folder, 'image-')), basename(image));
    const belongs = (path: string) => path === dirname(image) || path === image || /\.(changes|sources)$/.test(path);
    cpSync(dirname(image), dirname(imagePath), { recursive: true, filter: belongs });
    const host = createNodeHost({ imagePath, arguments: [] });
    this.session = new Session(readImage(readFileSync(imagePath)), { ...host, stdio: undefined }, { jit });
  }

  get features(): Features {
    const { machine, mirror } = this.session;
    return { closures: machine.memory.dialect.closures, exceptions: mirror.global('Notification') !== undefined };
  }

  get statistics() {
    return this.session.jit.statistics;
  }

  /** `sources` is the folder of the support code. */
  async prepare(sources: string): Promise<void> {
    const { session } = this;
    const isQuiet = session.mirror.global('MethodNode') !== undefined;
    for (const name of ['support.st', this.features.exceptions ? 'with-exceptions.st' : 'without-exceptions.st']) {
      await session.fileIn(readFileSync(join(sources, name), 'utf8'), name);
    }
    const learning = isQuiet ? QUIET_LEARNING : 'self compile: source';
    await session.fileIn(`!Fuzz class methodsFor: 'methods'!\nlearn: source\n${learning}! !`, 'learning');
  }

  /** Answers false if the image's compiler refuses a method, as it does those with too many temporaries or literals. */
  async learn(program: string): Promise<boolean> {
    await this.send('Fuzz', 'forgetProgram');
    try {
      for (const method of program.trim().split('\n\n')) {
        const [, className, source] = /^(\w+) >> (.*)$/s.exec(method)!;
        await this.send(className, 'learn:', this.session.text.newString(source));
      }
      return true;
    } catch (error) {
      if (!(error instanceof SmalltalkError)) throw error;
      return false;
    }
  }

  /** All that the program noted, and how it ended. */
  async play(): Promise<string[]> {
    let ending = 'finished';
    try {
      await this.send('Fuzz', 'play:', ROUNDS);
    } catch (error) {
      if (!(error instanceof SmalltalkError)) throw error;
      ending = `stopped: ${error.report}`;
    }
    const log = (await this.send('Fuzz', 'log')) as StObject;
    return [...log.slots.map((value) => this.describe(value)), ending];
  }

  stop(): void {
    this.session.stop();
  }

  private send(className: string, selector: string, ...args: Value[]): Promise<Value> {
    return this.session.send(this.session.mirror.global(className)!, selector, args, LIMITS);
  }

  /** Tells apart what prints alike but must not be confused, such as a number and a bigint, or 0 and -0. */
  private describe(value: Value): string {
    const { memory } = this.session.machine;
    const spell = (number: number) => (Object.is(number, -0) ? '-0' : String(number));
    if (typeof value === 'number') return spell(value);
    if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? `${value}n` : String(value);
    const name = nameOfClass(value.shape.classObject);
    if (value instanceof StFloat) return `${name} ${spell(value.value)}`;
    if (name === 'Fraction') return `${this.describe(value.f0)} / ${this.describe(value.f1)}`;
    return `${name} ${bigintOf(memory, value) ?? textOf(value) ?? ''}`;
  }
}
