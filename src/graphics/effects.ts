/**
 * Scratch's graphic effects. They work on opaque colours without alpha, where zero is transparent and so black is 1.
 *
 * A colour effect moves each pixel in hue, saturation and value. A distortion says for each pixel where to look in the
 * original, which is read between its pixels.
 */

export interface Sprite {
  pixels: Int32Array;
  width: number;
  height: number;
}

/** Hue is in sixths of a turn; saturation and value go from 0 to 1. */
interface Shade {
  hue: number;
  saturation: number;
  value: number;
}

const COLOR = 0xffffff;
/** Blacks and greys have no hue to turn, so they are first given this much of a red. */
const LEAST_VALUE = 0.11;
const LEAST_SATURATION = 0.09;

function colorOf(red: number, green: number, blue: number): number {
  return (red << 16) | (green << 8) | blue || 1;
}

function clamp(value: number, most: number): number {
  return Math.min(Math.max(value, 0), most);
}

function shadeOf(color: number): Shade {
  const red = color >> 16;
  const green = (color >> 8) & 255;
  const blue = color & 255;
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  if (range === 0) return { hue: 0, saturation: 0, value: most / 255 };
  const turn = most === red ? green - blue : most === green ? 2 * range + blue - red : 4 * range + red - green;
  return { hue: turn / range, saturation: range / most, value: most / 255 };
}

/** A component is at its full level within one sixth of its own hue, and at its lowest beyond two. */
function levelOf({ hue, saturation, value }: Shade, ownHue: number): number {
  const turns = (hue - ownHue) / 6;
  const distance = 6 * Math.abs(turns - Math.round(turns));
  return Math.round(255 * value * (1 - saturation * clamp(distance - 1, 1)));
}

function recolor(from: Int32Array, to: Int32Array, change: (shade: Shade) => void): void {
  // Drawings are mostly runs of one colour.
  for (let index = 0, last = 0, result = 0; index < from.length; index++) {
    const color = from[index] & COLOR;
    if (color === 0) continue;
    if (color !== last) {
      const shade = shadeOf((last = color));
      change(shade);
      result = colorOf(levelOf(shade, 0), levelOf(shade, 2), levelOf(shade, 4));
    }
    to[index] = result;
  }
}

export function shiftHue(from: Int32Array, to: Int32Array, degrees: number): void {
  recolor(from, to, (shade) => {
    if (shade.value < LEAST_VALUE) Object.assign(shade, { hue: 0, saturation: 1, value: LEAST_VALUE });
    if (shade.saturation < LEAST_SATURATION) Object.assign(shade, { hue: 0, saturation: LEAST_SATURATION });
    shade.hue += degrees / 60;
  });
}

export function shiftSaturation(from: Int32Array, to: Int32Array, percent: number): void {
  recolor(from, to, (shade) => {
    if (shade.saturation > 0 && shade.value > 1 / 255) shade.saturation = clamp(shade.saturation + percent / 100, 1);
  });
}

export function shiftBrightness(from: Int32Array, to: Int32Array, percent: number): void {
  recolor(from, to, (shade) => (shade.value = clamp(shade.value + percent / 100, 1)));
}

/** A weighted mean of colours, in which transparent ones have no say. */
export class Mixture {
  weight = 0;
  private red = 0;
  private green = 0;
  private blue = 0;

  add(pixel: number, weight: number): void {
    if ((pixel & COLOR) === 0) return;
    this.weight += weight;
    this.red += weight * ((pixel >> 16) & 255);
    this.green += weight * ((pixel >> 8) & 255);
    this.blue += weight * (pixel & 255);
  }

  /** Adds the four pixels around a point, by their nearness. The edges reach one pixel beyond the sprite. */
  addAround({ pixels, width, height }: Sprite, x: number, y: number): this {
    if (!(x >= -1 && x < width && y >= -1 && y < height)) return this;
    const left = Math.max(x, 0) | 0;
    const top = Math.max(y, 0) | 0;
    const across = Math.max(x - left, 0);
    const down = Math.max(y - top, 0);
    const right = Math.min(left + 1, width - 1);
    const bottom = Math.min(top + 1, height - 1);
    this.add(pixels[top * width + left], (1 - across) * (1 - down));
    this.add(pixels[top * width + right], across * (1 - down));
    this.add(pixels[bottom * width + left], (1 - across) * down);
    this.add(pixels[bottom * width + right], across * down);
    return this;
  }

  /** Transparent unless the colours weigh more than `least`. Starts a new mixture. */
  take(least = 0): number {
    const { red, green, blue, weight } = this;
    this.weight = this.red = this.green = this.blue = 0;
    return weight > least ? colorOf(red / weight + 0.5, green / weight + 0.5, blue / weight + 0.5) : 0;
  }
}

/** `bend` takes the distance from the centre, which is 1 on the largest ellipse that fits. Beyond that nothing moves. */
function distort(from: Sprite, to: Int32Array, bend: (distance: number) => { zoom: number; angle: number }): void {
  const { pixels, width, height } = from;
  const radiusX = width >> 1;
  const radiusY = height >> 1;
  const mixture = new Mixture();
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      const across = (x - radiusX) / radiusX;
      const down = (y - radiusY) / radiusY;
      const distance = Math.sqrt(across * across + down * down);
      to[index] = pixels[index];
      if (!(distance > 0 && distance < 1)) continue;
      const { zoom, angle } = bend(distance);
      const cosine = zoom * Math.cos(angle);
      const sine = zoom * Math.sin(angle);
      const fromX = radiusX * (1 + across * cosine + down * sine);
      const fromY = radiusY * (1 + down * cosine - across * sine);
      to[index] = mixture.addAround(from, fromX, fromY).take();
    }
  }
}

/** Turns the centre by so many degrees, and the rest less and less towards the rim. */
export function whirl(from: Sprite, to: Int32Array, degrees: number): void {
  distort(from, to, (distance) => ({ zoom: 1, angle: (degrees * Math.PI * (1 - distance) ** 2) / 180 }));
}

/** Above 100 percent the centre swells, and below it shrinks. */
export function fisheye(from: Sprite, to: Int32Array, percent: number): void {
  distort(from, to, (distance) => ({ zoom: distance ** (percent / 100 - 1), angle: 0 }));
}

/** Each pixel but those on the edge becomes the mean of nine. */
export function blur({ pixels, width, height }: Sprite, to: Int32Array): void {
  const mixture = new Mixture();
  for (let y = 1; y < height - 1; y++) {
    for (let index = y * width + 1; index < (y + 1) * width - 1; index++) {
      for (let row = index - width; row <= index + width; row += width) {
        for (let column = -1; column <= 1; column++) mixture.add(pixels[row + column], 1);
      }
      to[index] = mixture.take();
    }
  }
}

/** A pixel that would be more transparent than not is transparent, so that outlines keep their weight. */
export function scale(from: Sprite, { pixels, width, height }: Sprite): void {
  const mixture = new Mixture();
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      pixels[index] = mixture.addAround(from, (x * from.width) / width, (y * from.height) / height).take(0.5);
    }
  }
}

/** Draws a sprite at twice its size. It must fit. */
export function double(from: Sprite, { pixels, width }: Sprite, left: number, top: number): void {
  for (let y = 0, index = 0; y < from.height; y++) {
    const start = (top + 2 * y) * width + left;
    const end = start + 2 * from.width;
    for (let to = start; to < end; to += 2) pixels[to] = pixels[to + 1] = from.pixels[index++];
    pixels.copyWithin(start + width, start, end);
  }
}
