/** The screen, the clipboard and the loudspeaker, and the input that a host hands to `Input.post`. */
import type { Rectangle } from '../../graphics/rgba.js';

export interface Extent {
  width: number;
  height: number;
}

/** Rows of red, green, blue and alpha bytes, in a buffer that the receiver may keep. */
export interface Picture extends Extent {
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

export interface Cursor extends Picture {
  hotX: number;
  hotY: number;
}

export interface DisplayService {
  /** The room that there is now. Images ask often, and resize their Display to fit. */
  size(): Extent;
  /** A part of the Display has changed. After a change of the `whole` extent, the part is all of it. */
  show(part: Picture & Rectangle, whole: Extent): void;
  setCursor(cursor: Cursor): void;
  setFullScreen?(on: boolean): void;
  /** The image would like this much room. */
  resize?(size: Extent): void;
}

export interface ClipboardService {
  read(): string;
  write(text: string): void;
}

export interface Font {
  family: string;
  /** In pixels. */
  size: number;
  bold: boolean;
  italic: boolean;
}

/** One line of text in the host's fonts. */
export interface TypeService {
  measure(text: string, font: Font): Extent;
  /** How much of each pixel the text covers, from 0 to 255, row by row. The extent is not empty. */
  draw(text: string, font: Font, extent: Extent): Uint8ClampedArray;
}

/** The VM paces the sound by its clock, a little ahead of time. The host only plays each piece after the last. */
export interface SoundService {
  /** Left and right samples alternate. The receiver may keep the array. */
  play(samples: Int16Array<ArrayBuffer>, framesPerSecond: number): void;
  beep(): void;
}

/** Smalltalk's red button selects, its yellow one opens menus, and its blue one opens halos. */
export const enum Button {
  Blue = 1,
  Yellow = 2,
  Red = 4,
}

export const enum Modifier {
  Shift = 1,
  Control = 2,
  Option = 4,
  Command = 8,
}

/** The codes of the keys that type nothing. The others go by their Unicode code point. */
export const enum Key {
  Home = 1,
  End = 4,
  Insert = 5,
  Backspace = 8,
  Tab = 9,
  PageUp = 11,
  PageDown = 12,
  Return = 13,
  Escape = 27,
  Left = 28,
  Right = 29,
  Up = 30,
  Down = 31,
  Delete = 127,
}

/** A key press is 'down', then 'character' if it types one or is a `Key` (again at each repeat), then 'up'. */
export type InputEvent =
  | { type: 'mouse'; x: number; y: number; buttons: number; modifiers: number }
  | { type: 'wheel'; direction: 'up' | 'down' | 'left' | 'right'; modifiers: number }
  | { type: 'down' | 'character' | 'up'; code: number; modifiers: number };
