import { afterEach, expect, test, vi } from 'vitest';
import { decodeJpeg, encodeJpeg, readJpegHeader } from '../../src/graphics/jpeg.js';
import { generator } from './cases.js';

const [width, height] = [61, 19];

/** A slope with noise, so that every kind of code occurs. */
function picture(components) {
  const next = generator(7);
  const pixels = new Uint8ClampedArray(width * height * 4);
  for (let index = 0; index < width * height; index++) {
    const level = (index % width) * 3 + next(index % 7 === 0 ? 70 : 4);
    pixels.set(components === 1 ? [level, level, level, 255] : [level, 255 - level, 40, 255], index * 4);
  }
  return pixels;
}

afterEach(() => vi.unstubAllGlobals());

test.each([1, 3])('a picture of %i components comes back nearly as it was', (components) => {
  const pixels = picture(components);
  const file = encodeJpeg(pixels, { width, height, components }, 95);
  expect(readJpegHeader(file)).toEqual({ width, height, components });
  const { data } = decodeJpeg(file);
  const error = data.reduce((sum, level, index) => sum + Math.abs(level - pixels[index + Math.floor(index / 3)]), 0);
  expect(data.length).toBe(width * height * 3);
  expect(error / data.length).toBeLessThan(4);
});

test.each([1, 50, 100])('dropping the chrominance at quality %i changes no pixel', (quality) => {
  const [one, three] = [1, 3].map((components) => encodeJpeg(picture(1), { width, height, components }, quality));
  expect(one.length).toBeLessThan(three.length);
  expect(decodeJpeg(one).data.join()).toBe(decodeJpeg(three).data.join());
});

test('encoding needs no Buffer, and leaves none', () => {
  const expected = [...encodeJpeg(picture(3), { width, height, components: 3 }, 75)];
  vi.stubGlobal('Buffer', undefined);
  const file = encodeJpeg(picture(3), { width, height, components: 3 }, 75);
  const left = globalThis.Buffer;
  vi.unstubAllGlobals();
  expect([[...file], left]).toEqual([expected, undefined]);
});

test('other bytes are no picture', () => {
  const file = encodeJpeg(picture(3), { width, height, components: 3 }, 75);
  for (const bytes of [new Uint8Array(0), new TextEncoder().encode('GIF89a'), file.subarray(0, 100)]) {
    expect([readJpegHeader(bytes), decodeJpeg(bytes)]).toEqual([undefined, undefined]);
  }
});
