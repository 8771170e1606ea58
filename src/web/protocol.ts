/**
 * The page and its worker.
 *
 * The VM runs in the worker, where it may take its time and wait for files, while the page stays responsive. The page
 * owns the devices and the stored files. Each run of an image gets a worker of its own, and these are their messages.
 */
import type { HotMethod, MethodListing } from '../../jit/inspect.js';
import type { JitOptions } from '../../jit/options.js';
import type { Rectangle } from '../graphics/rgba.js';
import type { Cursor, Extent, InputEvent, Picture } from '../runtime/host/devices.js';
import type { Changes } from './files/folder.js';

/** The names in the built page. */
export const WORKER_FILE = 'worker.js';
export const BUNDLED_IMAGE = 'dorado.image';

/** What `dorado open` was asked for. It writes them, as JSON, into a tag in the page's head. */
export interface Settings {
  /** The name of an image in the folder on disk. Without one, files are kept in the browser. */
  image?: string;
  jit?: Partial<Omit<JitOptions, 'log'>>;
  /** Whether the JIT's log goes to the browser's console. */
  jitLog?: boolean;
}

export interface Start extends Settings {
  image: string;
  bytes: ArrayBuffer;
  /** Null for the folder on disk, which the worker reaches by itself. */
  stored: Changes | null;
  room: Extent;
}

export interface Figures {
  /** The share of the time in which the VM was running, from 0 to 1. */
  load: number;
  framesPerSecond: number;
  compiled: number;
}

/** Below this load, an image has nothing much to do. */
export const RESTING_LOAD = 0.1;

export interface Evaluation {
  /** The answer's printString, or the error with its stack. */
  text: string;
  failed: boolean;
  milliseconds: number;
}

/** What the page can ask the worker, and wait for. */
export interface Questions {
  evaluate(source: string): Promise<Evaluation>;
  hotMethods(search: string): HotMethod[];
  listing(name: string): MethodListing | null;
  allowMethod(name: string, allowed: boolean): void;
}

export type Patch = Picture & Rectangle;

export interface ToWorker {
  start: Start;
  input: InputEvent;
  interrupt: null;
  room: Extent;
  /** The last patches are on the canvas. */
  painted: null;
  clipboard: string;
  /** The page has changed the folder: the one in the browser in these ways, or else the one on disk. */
  files: Changes | null;
  jit: boolean;
  animate: boolean;
  question: { id: number; kind: keyof Questions; args: unknown[] };
}

export interface ToPage {
  /** The bundled image has no windows of its own, and is shown in the page's studio. */
  started: { studio: boolean };
  answer: { id: number; result?: unknown; error?: string };
  paint: { patches: Patch[]; whole: Extent };
  cursor: Cursor;
  fullScreen: boolean;
  clipboard: string;
  sound: { samples: Int16Array<ArrayBuffer>; framesPerSecond: number };
  beep: null;
  output: string;
  store: Changes;
  /** The name under which a snapshot was written. In the browser it follows the `store` that holds it. */
  saved: string;
  figures: Figures;
  /** Something went wrong, and the image goes on. */
  trouble: string;
  quit: number;
  failed: string;
}

export type Handlers<Messages> = { [Kind in keyof Messages]: (content: Messages[Kind]) => void };
export type Send<Messages> = <Kind extends keyof Messages>(
  kind: Kind,
  content: Messages[Kind],
  transfer?: Transferable[],
) => void;

type Port = Pick<Worker, 'postMessage' | 'onmessage'>;

export function sender<Messages>(port: Port): Send<Messages> {
  return (kind, content, transfer = []) => port.postMessage([kind, content], transfer);
}

export function listen<Messages>(port: Port, handlers: Partial<Handlers<Messages>>): void {
  port.onmessage = ({ data: [kind, content] }) => handlers[kind as keyof Messages]?.(content);
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
