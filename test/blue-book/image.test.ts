/** Xerox's image, through the command. */
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MODES, dorado } from '../support/cli.js';
import { IMAGES, hasImage } from '../support/corpus.js';
import { scratchFolder, scratchImage } from '../support/scratch.js';

async function print(image: string, expression: string, ...flags: string[]): Promise<string> {
  const { status, stdout, stderr } = await dorado(['eval', '--image', image, ...flags, expression]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.trimEnd().split('\n').at(-1)!;
}

/** Expressions and what they print. */
const CASES = [
  ['100 factorial printString size', '158'],
  ['(16383 + 1) class', 'LargePositiveInteger'],
  ['((1 to: 300) inject: 0 into: [:sum :each | sum + (each * each)])', '9045050'],
  ['(-16384 - 1) // 7', '-2341'],
  ['(16777216.0 + 1.0) = 16777216.0', 'true'],
  ['2 sqrt', '1.41421'],
  ['1.0 basicAt: 1', '16256'],
  ['nil asOop + (16383 negated asOop)', '49154'],
  ['Point asOop asObject', 'Point'],
  ['Display bits size', '19200'],
  ['((WordArray new: 20000) at: 20000 put: 65535; at: 20000) + 1', '65536'],
  ['(ContextPart runSimulated: [(1 to: 5) inject: 0 into: [:a :b | a + (b * 9000)]])', '135000'],
  ['((Delay forMilliseconds: 5) wait) class', 'Delay'],
  ['Smalltalk changes isEmpty', 'true'],
];

describe.skipIf(!hasImage('st80'))('Smalltalk-80', () => {
  test.each(Object.entries(MODES))('evaluates: %s', async (_, flags) => {
    const image = scratchImage('st80');
    const all = CASES.map(([expression]) => `nextPutAll: (${expression}) printString; space`).join('; ');
    const answer = await print(image, `(WriteStream on: String new) ${all}; contents`, ...flags);
    expect(answer.slice(1, -2).split(' ')).toEqual(CASES.map(([, printed]) => printed));
    expect(readdirSync(dirname(image)).sort()).toEqual(['Smalltalk-80.sources', 'VirtualImage']);
  });

  test('its primitives draw text and lines as its own Smalltalk does without them', async () => {
    const script = `| draw before method index |
      draw _ [Display white.
        (Paragraph withText: Benchmark new textForDisplay) displayAt: 3 @ -2.
        (Pen new combinationRule: 6) mandala: 11 diameter: 300.
        Display bits copy].
      before _ draw value.
      #((CharacterScanner scanCharactersFrom:to:in:rightX:stopConditions:displaying:) (BitBlt drawLoopX:Y:)) do: [:each |
        method _ (Smalltalk at: each first) compiledMethodAt: each last.
        index _ method numLiterals - 1.
        method literalAt: index put: ((method literalAt: index) bitAnd: -256)].
      Array with: before = draw value with: (before select: [:word | word > 0]) size > 2000`;
    expect(await print(scratchImage('st80'), script)).toBe('(true true )');
  });

  test('reads and writes files beside the image', async () => {
    const image = scratchImage('st80');
    const path = (name: string) => join(dirname(image), name);
    writeFileSync(path('in.txt'), 'x'.repeat(1023) + 'yz');
    const { mtimeMs } = statSync(path('in.txt'));
    const script = `| in |
      #(0 511 512 513 20000) do: [:size | (Disk file: size printString) nextPutAll: (String new: size withAll: $a); close].
      (Disk file: '20000') nextPutAll: 'short'; close.
      (Disk newFile: '511') nextPutAll: 'new'; close.
      (Disk findKey: '513') rename: 'moved'.
      Disk removeKey: '0'.
      in _ (Disk oldFile: 'in.txt') readWrite.
      Array with: (in position: 1022; next: 3) with: in atEnd with: in size with: (in close; reset; next)`;
    expect(await print(image, script)).toBe("('xyz' true 1025 $x )");
    const sizes = ['20000', '511', '511$', '512', 'moved'].map((name) => statSync(path(name)).size);
    expect(sizes).toEqual([5, 3, 511, 512, 513]);
    expect([existsSync(path('0')), existsSync(path('513')), statSync(path('in.txt')).mtimeMs]).toEqual([
      false,
      false,
      mtimeMs,
    ]);
    const { status, stderr } = await dorado(['eval', '--image', image, "(Disk file: 'no/such') nextPut: $a; close"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('no/such cannot be written')]);
  });

  test('a saved image keeps its methods, their source and its sets; a failed save keeps the old file', async () => {
    const image = scratchImage('st80');
    const saved = join(scratchFolder(), 'work.im');
    const change = `Object compile: 'answer "kept" ^42' classified: 'new'.
      Smalltalk at: #Things put: ((1 to: 300) collect: [:each | Object new]) asSet. 0`;
    await print(image, change, '--save', saved);
    const check =
      'Array with: 3 answer with: (Object sourceCodeAt: #answer) with: (Things select: [:each | Things includes: each]) size';
    expect(await print(saved, check)).toBe(`(42 'answer "kept" ^42' 300 )`);

    const before = readFileSync(saved);
    const crowd = 'Smalltalk at: #Crowd put: ((1 to: 16000) collect: [:each | each @ each])';
    for (const args of [[`${crowd}. Smalltalk saveAs: 'work' thenQuit: true`], ['--save', saved, `${crowd}. 0`]]) {
      const { status, stderr } = await dorado(['eval', '--image', saved, ...args]);
      expect(status).not.toBe(0);
      expect(stderr).toMatch(/\d+ objects are live, and a Smalltalk-80 image holds at most 32767/);
      expect(readFileSync(saved).equals(before)).toBe(true);
    }
    expect(readFileSync(image).equals(readFileSync(IMAGES.st80))).toBe(true);
  });

  test('without its sources it decompiles', async () => {
    const image = scratchImage('st80');
    rmSync(join(dirname(image), 'Smalltalk-80.sources'));
    expect(await print(image, '(Point sourceCodeAt: #x:) asString copyWithout: Character cr')).toMatch(
      /^'x: t1\s+x _ t1'$/,
    );
  });
});
