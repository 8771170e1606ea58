/**
 * Differential testing: generated programs must note the same values in the interpreter and under every setting of the
 * JIT. A difference is shrunk and printed, in the form that the folder `regressions` keeps.
 *
 *     npm run fuzz -- [--runs N] [--seed N] [--replay FILE]... [IMAGE]...
 */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { tuneV8 } from '../../src/cli/v8-flags.js';
import { IMAGES, hasImage } from '../support/corpus.js';
import { MODES, Player } from './players.js';
import { programs, writeProgram } from './programs.js';

const CORPUS_IMAGES = ['cuis5', 'cuis5-32', 'squeak2.2'] as const;

const OPTIONS = {
  runs: { type: 'string', default: '1000' },
  seed: { type: 'string', default: String(Date.now() % 1e9) },
  replay: { type: 'string', multiple: true, default: [] as string[] },
} as const;

class Comparison {
  readonly counts = { played: 0, refused: 0, stopped: 0, notes: 0, errors: 0 };
  private players = new Map<string, Player>();

  constructor(
    private readonly image: string,
    private readonly sources: string,
    private readonly folder: string,
  ) {}

  /** A machine that has crashed is started afresh. */
  async player(mode: string): Promise<Player> {
    let player = this.players.get(mode);
    if (player === undefined) {
      this.players.set(mode, (player = new Player(this.image, this.folder, MODES[mode])));
      await player.prepare(this.sources);
    }
    return player;
  }

  /** Throws if the modes disagree. */
  async check(program: string): Promise<void> {
    const [reference, ...others] = Object.keys(MODES);
    const expected = await this.notesOf(reference, program);
    if (expected.length === 0) return void this.counts.refused++;
    this.counts.played++;
    this.counts.notes += expected.length;
    this.counts.errors += expected.filter((note) => note.endsWith(' failed')).length;
    if (expected.at(-1) !== 'finished') this.counts.stopped++;
    for (const mode of others) {
      const actual = await this.notesOf(mode, program);
      const at = expected.findIndex((note, index) => note !== actual[index]);
      if (at < 0) continue;
      const around = (notes: string[]) => notes.slice(Math.max(0, at - 2), at + 3).join(', ');
      throw new Error(`note ${at + 1} differs\n  ${reference}: ${around(expected)}\n  ${mode}: ${around(actual)}`);
    }
  }

  get compiled(): number {
    return [...this.players.values()].reduce((sum, { statistics }) => sum + statistics.compiled, 0);
  }

  private async notesOf(mode: string, program: string): Promise<string[]> {
    const player = await this.player(mode);
    try {
      return (await player.learn(program)) ? await player.play() : [];
    } catch (error) {
      this.players.delete(mode);
      player.stop();
      throw new Error(`${mode} crashed: ${(error as Error).stack}`);
    }
  }
}

async function fuzzImage(comparison: Comparison, replays: string[], numRuns: number, seed: number): Promise<void> {
  const { features } = await comparison.player('interpreter');
  for (const path of replays) {
    await comparison.check(readFileSync(path, 'utf8')).catch((error) => {
      throw new Error(`${path}: ${error.message}`);
    });
  }
  const property = fc.asyncProperty(programs(), (program) => comparison.check(writeProgram(program, features)));
  const { counterexample, errorInstance } = await fc.check(property, { numRuns, seed, unbiased: true });
  if (counterexample === null) return;
  throw new Error(`${(errorInstance as Error).message}\n\n${writeProgram(counterexample[0], features)}\n`);
}

/** `sources` is this folder, and `built` the bundled image if there is one. Answers the exit status. */
export async function main(args: string[], sources: string, built: string[]): Promise<number> {
  tuneV8();
  const defaultImages = [...built, ...CORPUS_IMAGES.filter(hasImage).map((name) => IMAGES[name])];
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const folder = mkdtempSync(join(tmpdir(), 'dorado-fuzz-'));
  let status = 0;
  for (const image of positionals.length > 0 ? positionals : defaultImages) {
    const comparison = new Comparison(resolve(image), sources, folder);
    const title = `${basename(image)}, seed ${values.seed}`;
    try {
      await fuzzImage(comparison, values.replay, Number(values.runs), Number(values.seed));
      console.log(`${title}: no difference ${JSON.stringify({ ...comparison.counts, compiled: comparison.compiled })}`);
    } catch (error) {
      console.log(`${title}: ${(error as Error & { report?: string }).report ?? (error as Error).message}`);
      status = 1;
    }
  }
  rmSync(folder, { recursive: true });
  return status;
}
