import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Blit, ignoresSource } from '../../src/graphics/blit.js';
import { copyBits } from '../../src/graphics/copy-bits.js';
import { Raster } from '../../src/graphics/raster.js';
import { toRgba } from '../../src/graphics/rgba.js';
import { warpBits } from '../../src/graphics/warp.js';
import { DEPTHS, generator } from './cases.js';

const EVERYWHERE = { width: 1e6, height: 1e6, clipWidth: 1e6, clipHeight: 1e6 };

/** Between forms of one row. */
function rowBlit(rule, sourceDepth, source, destDepth, dest, fields = {}) {
  const blit = Object.assign(new Blit(), EVERYWHERE, { rule, hasSource: true }, fields);
  blit.source.describe(Int32Array.from(source), (source.length * 32) / Math.abs(sourceDepth), 1, sourceDepth);
  blit.dest.describe(Int32Array.from(dest), (dest.length * 32) / Math.abs(destDepth), 1, destDepth);
  blit.map.setImplicit(null, blit.source.depth, blit.dest.depth);
  return blit;
}

function copied(blit) {
  copyBits(blit);
  return Array.from(blit.dest.words, (word) => word >>> 0);
}

test("the calls of checksums.st give Cog's checksums", () => {
  const next = generator(1);
  const form = (depth) => {
    const raster = new Raster();
    const [width, height] = [next(70) + 8, next(10) + 8];
    const length = Math.ceil((width * depth) / 32) * height;
    raster.describe(
      Int32Array.from({ length }, () => next(65536) * 65536 + next(65536)),
      width,
      height,
      depth,
    );
    return raster;
  };
  const sum = (total, { words }) => words.reduce((hash, word) => (hash * 31 + (word >>> 0)) % 1000000007, total);
  const lines = [];
  for (const depth of DEPTHS) {
    const rules = [...Array(16).keys(), 18, 19, 20, 21, 25, 26, 27, 28, 29, ...(depth === 32 ? [24, 30, 31] : [])];
    for (const rule of rules) {
      let total = 0;
      for (let round = 0; round < 20; round++) {
        const dest = form(depth);
        const source = next(5) === 0 ? dest : form(next(3) === 0 ? 1 << next(6) : depth);
        const blit = Object.assign(new Blit(), EVERYWHERE, { dest, source, rule, hasSource: !ignoresSource(rule) });
        Object.assign(blit, { sourceX: next(12) - 2, sourceY: next(6) - 2, destX: next(40) - 5, destY: next(8) - 2 });
        Object.assign(blit, { width: next(70), height: next(14) });
        if (source.depth !== depth) {
          const length = source.depth <= 8 ? 1 << source.depth : 512;
          blit.map.setImplicit(
            Int32Array.from({ length }, () => next(1 << Math.min(depth, 30))),
            source.depth,
            depth,
          );
        }
        if (next(4) === 0)
          Object.assign(blit, { halftone: Int32Array.of(next(2147483647), next(2147483647)), halftoneHeight: 2 });
        if (rule >= 30) blit.alpha = next(256);
        copyBits(blit);
        total = sum(total, dest);
      }
      lines.push(`depth ${depth} rule ${rule} ${total}`);
    }
    for (const smoothing of [1, 2]) {
      let total = 0;
      for (let round = 0; round < 10; round++) {
        const [dest, source] = [form(depth), form(depth)];
        const corners = Array.from({ length: 8 }, (_, index) => next(index % 2 ? source.height : source.width) * 16384);
        const { width, height } = dest;
        const blit = Object.assign(new Blit(), EVERYWHERE, { dest, source, hasSource: true, width, height });
        // Smoothing below 32 bits needs the image's colour maps.
        if (smoothing === 1 || depth === 32) warpBits(blit, { corners, smoothing, sourceColors: null });
        total = sum(total, dest);
      }
      lines.push(`depth ${depth} warp ${smoothing} ${total}`);
    }
  }
  const expected = readFileSync(new URL('checksums.expected', import.meta.url), 'latin1')
    .trim()
    .split('\n');
  expect(expected.filter((line) => !lines.includes(line))).toEqual(['depth 1 warp 2 468406782']);
});

describe('the later rules', () => {
  test.each([
    ['34 adds a scaled source to what shows through', 34, 32, 0x80400000, 0xff00ff80, 0xfe407e3f],
    ['37 multiplies components', 37, 32, 0xff80ff00, 0x80804020, 0x80414000],
    ['37 multiplies 16-bit components', 37, 16, 0x7fff4210, 0x12344210, 0x12342529],
    ["38 reverses the destination's pixels", 38, 8, 0, 0x01020304, 0x04030201],
    ['39 clears the pixels that equal the source', 39, 8, 0x01ff0300, 0x01020304, 0x00020004],
    ['40 gives alpha to a pixel that has none', 40, 32, 0xff000000, 0x00123456, 0xff123456],
    ['40 leaves a transparent pixel', 40, 32, 0xff000000, 0, 0],
  ])('%s', (_name, rule, depth, source, dest, result) => {
    expect(copied(rowBlit(rule, depth, [source], depth, [dest]))).toEqual([result]);
  });

  test('41 blends each component by its own opacity', () => {
    const blit = rowBlit(41, 32, [0xffff8000, 0xff000000], 32, [0xff0000ff, 0x11223344], { color: 0xffff00 });
    expect(copied(blit)).toEqual([0xfffe7ffe, 0x11223344]);
  });

  test('34 dithers into 16 bits and never leaves a transparent pixel', () => {
    expect(copied(rowBlit(34, 32, [0xff000000, 0xffffffff], 16, [0]))).toEqual([0x00017fff]);
  });

  test('34 rounds every other pixel up on its way into 8 bits', () => {
    const blit = rowBlit(34, 32, [0xff000000, 0xff000000], 8, [0]);
    blit.map.setImplicit(
      Int32Array.from({ length: 4096 }, (_, index) => index % 251),
      32,
      8,
    );
    expect(copied(blit)).toEqual([0x01160000]);
  });

  test('18 takes no carry from a source word that lies wholly outside the rectangle', () => {
    const blit = rowBlit(18, 8, [0x00010203, 0xff000000], 8, [0x000000ff], { sourceX: 1, width: 3 });
    expect(copied(blit)).toEqual([0x010203ff]);
  });

  test('32 sums the differences inside the rectangle and draws nothing', () => {
    const colors = rowBlit(32, 32, [0xff102030], 32, [0x00302010]);
    expect([copied(colors), colors.difference]).toEqual([[0x00302010], 0x40]);
    const indices = rowBlit(32, 8, [0x01020304], 8, [0x09020909], { width: 3 });
    expect([copied(indices), indices.difference]).toEqual([[0x09020909], 2]);
  });

  test('33 counts the pixels inside the rectangle', () => {
    const blit = rowBlit(33, 2, [0], 2, [0x1bffffff], { width: 5 });
    blit.map.setImplicit(new Int32Array(4), 2, 2);
    copyBits(blit);
    expect([...blit.map.table]).toEqual([1, 1, 1, 2]);
  });
});

describe('conversion', () => {
  test('between pixel orders', () => {
    expect(copied(rowBlit(3, -8, [0x01020304], 8, [0]))).toEqual([0x04030201]);
  });

  test('keeps a dark colour from turning transparent', () => {
    expect(copied(rowBlit(3, 32, [0xff010101, 0], 16, [-1]))).toEqual([0x00010000]);
  });

  test('by shifts and masks', () => {
    const blit = rowBlit(3, 32, [0x11223344], 32, [0]);
    blit.map.setExplicit(Int32Array.of(-16, 0, 16, 0), Int32Array.of(0xff0000, 0xff00, 0xff, 0xff000000), null);
    expect(copied(blit)).toEqual([0x11443322]);
  });

  test.each([
    [1, 0x40000000, [255, 255, 255, 255, 0, 0, 0, 255]],
    [8, 0x04ff0000, [255, 0, 0, 255, 255, 255, 255, 255]],
    [-16, 0x001f7c00, [255, 0, 0, 255, 0, 0, 255, 255]],
    [32, 0x00102030, [16, 32, 48, 255, 0, 0, 0, 255]],
  ])('from depth %i to RGBA', (depth, word, bytes) => {
    const { source } = rowBlit(3, depth, [word, 0], 32, [0]);
    expect([...toRgba(source, { left: 0, top: 0, width: 2, height: 1 })]).toEqual(bytes);
  });
});

test('coordinates far beyond 32 bits are clipped exactly', () => {
  const far = 2 ** 50;
  const fields = { destX: -far, sourceX: -far - 1, width: far + 3, clipX: -far, clipWidth: 2 * far };
  expect(copied(rowBlit(3, 8, [0x01020304], 8, [0], fields))).toEqual([0x00010200]);
  expect(copied(rowBlit(3, 8, [0x01020304], 8, [0], { destX: 2 ** 32 }))).toEqual([0]);
});

test('a form is refused unless its words hold it', () => {
  const fits = (width, height, depth) => new Raster().describe(new Int32Array(4), width, height, depth);
  expect([fits(33, 2, 1), fits(0, 0, 32), fits(2, 2, -32)]).toEqual([true, true, true]);
  expect([fits(33, 3, 1), fits(1, 1, 3), fits(1, 1, 0), fits(-1, 1, 8), fits(2 ** 27, 1, 32)]).not.toContain(true);
});
