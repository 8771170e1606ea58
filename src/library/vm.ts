import { inflateSync } from 'fflate';
import { complaintsAbout } from '../../jit/catalogue.js';
import { sourceMatching } from '../../jit/inspect.js';
import type { JitOptions, JitStatistics } from '../../jit/options.js';
import { readImage } from '../image/read.js';
import { hasFormat } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { textOf } from '../memory/text.js';
import { reachableObjects } from '../memory/walk.js';
import type { Primitives } from '../primitives/table.js';
import { Marker } from '../runtime/primitive.js';
import { Session } from '../session/session.js';
import { Converter } from './converter.js';
import { createLibraryHost } from './host.js';
import type { SmalltalkValue } from './values.js';

export interface VmOptions {
  jit?: Partial<JitOptions>;
  /** The most that the image's objects may take, in bytes. The default is 1 GB. */
  memoryLimit?: number;
  /** The image's file name, after which it looks for its changes file. The default is `dorado.image`. */
  name?: string;
  /** What the image finds in its folder, by name, such as its sources. The folder lives in memory. */
  files?: Record<string, Uint8Array>;
  /** Gets the Transcript and standard output, piece by piece. The default is `console.log`. */
  onOutput?: (text: string) => void;
  /** Gets standard error, and notices that the image would have shown in a window. The default is `console.error`. */
  onErrorOutput?: (text: string) => void;
}

export interface CallOptions {
  /** In milliseconds. */
  timeout?: number;
}

async function bundledImage(): Promise<Uint8Array> {
  const packed = atob((await import('dorado:image')).default);
  const bytes = new Uint8Array(packed.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = packed.charCodeAt(index);
  return inflateSync(bytes);
}

/**
 * A running image. It runs only while a call is waiting for it, in slices between which the event loop goes on. Calls
 * take their turns in order. One that fails rejects with a `SmalltalkError`, and the image can be used again.
 */
export class Vm {
  private readonly session: Session;
  private readonly converter: Converter;
  private readonly flush: () => void;

  private constructor(bytes: Uint8Array, options: VmOptions) {
    const host = createLibraryHost(options);
    this.session = new Session(readImage(bytes), host, { jit: options.jit, memoryLimit: options.memoryLimit });
    this.converter = new Converter(this.session);
    this.flush = host.flush;
  }

  /** Loads an image, by default the bundled one, and lets it start up. Rejects with an `ImageError` if it is not one. */
  static async load(image?: Uint8Array | ArrayBuffer, options: VmOptions = {}): Promise<Vm> {
    const bytes = image instanceof ArrayBuffer ? new Uint8Array(image) : (image ?? (await bundledImage()));
    if (!ArrayBuffer.isView(bytes)) throw new TypeError('the image must be given as bytes');
    const vm = new Vm(bytes, options);
    await vm.session.start();
    vm.warnOf(options.jit ?? {});
    return vm;
  }

  /** The value of some statements. Variables that they assign without declaring last until the next call. */
  evaluate(source: string, options?: CallOptions): Promise<SmalltalkValue> {
    return this.answer(this.session.evaluate(source, options));
  }

  /** The same, but answers the value's `printString`. */
  print(source: string, options?: CallOptions): Promise<string> {
    return this.session.print(source, options).finally(this.flush);
  }

  async send(
    receiver: SmalltalkValue,
    selector: string,
    args: SmalltalkValue[] = [],
    options?: CallOptions,
  ): Promise<SmalltalkValue> {
    const [target, ...operands] = (this.converter.toSmalltalk([receiver, ...args]) as StObject).slots;
    return this.answer(this.session.send(target, selector, operands, options));
  }

  /** Runs a script, or files in chunks or, in the bundled image, Tonel. Answers the value of the last expression. */
  fileIn(source: string, options?: CallOptions): Promise<SmalltalkValue> {
    return this.answer(this.session.fileIn(source, 'source', options));
  }

  /**
   * Implements `<primitive: 'name' module: 'module'>`. The function gets the receiver and the arguments. If it answers
   * `undefined` or throws, the primitive fails and the method's own code runs.
   */
  definePrimitive(
    module: string,
    name: string,
    primitive: (receiver: SmalltalkValue, ...args: SmalltalkValue[]) => SmalltalkValue | undefined,
  ): void {
    const { converter } = this;
    const { memory, methods } = this.session.machine;
    (methods.primitives as Primitives).define(module, {
      [name]: (machine, receiver, ...args) => {
        try {
          const [target, ...operands] = [receiver, ...args].map((each) => converter.toJavaScript(each));
          const result = primitive(target, ...operands);
          return result === undefined ? undefined : machine.proceed(converter.toSmalltalk(result));
        } catch {
          return undefined;
        }
      },
    });
    // Methods that have run already know that there was no such primitive.
    for (const object of reachableObjects(memory)) {
      if (!hasFormat(object, Format.Method) || methods.knownCodeOf(object)?.primitiveIndex !== Marker.Named) continue;
      const description = object.slots[1];
      if (hasFormat(description, Format.Pointers) && textOf(description.slots[1]) === name) methods.changed(object);
    }
  }

  /** Changes the options that are given. It takes effect at once, also for methods that are running. */
  configureJit(options: Partial<JitOptions>): void {
    this.session.jit.configure(options);
    this.warnOf(options);
  }

  /**
   * Leaves the methods that match `Class>>selector`, in which `*` is a wildcard, to the interpreter. It takes effect at
   * once, also where they are running, and goes before `skip` and `only`. Throws a `RangeError` if it is no pattern.
   */
  jitDisable(pattern: string): void {
    this.session.jit.switchMethod(pattern, false);
    this.warnOf({ skip: [pattern] });
  }

  /** Lets the methods that match be compiled when they are hot. */
  jitEnable(pattern: string): void {
    this.session.jit.switchMethod(pattern, true);
    this.warnOf({ only: [pattern] });
  }

  /** Whether any method that matches, or a block or loop of it, runs as JavaScript now. */
  isJitted(pattern: string): boolean {
    return this.jitSource(pattern) !== null;
  }

  /** The JavaScript of the methods that match, or null if none is compiled. It is for reading, and its form may change. */
  jitSource(pattern: string): string | null {
    return sourceMatching(this.session.jit, pattern);
  }

  /** The JIT's counts so far. */
  get statistics(): JitStatistics {
    return { ...this.session.jit.statistics };
  }

  /** A snapshot, in the format that was loaded. The image goes on. */
  save(): Promise<Uint8Array> {
    return this.session.snapshot();
  }

  /** Makes the current call fail, even in an endless loop. */
  interrupt(): void {
    this.session.interrupt();
  }

  /** Ends the image. Calls that are waiting, and later ones, reject with a `QuitError`. */
  stop(): void {
    this.session.stop();
  }

  private warnOf(patterns: Partial<JitOptions>): void {
    const { machine, jit } = this.session;
    for (const complaint of complaintsAbout(patterns, machine.memory, jit)) {
      machine.host.stdio?.writeError(new TextEncoder().encode(`warning: ${complaint}\n`));
    }
  }

  private async answer(call: Promise<Value>): Promise<SmalltalkValue> {
    return this.converter.toJavaScript(await call.finally(this.flush));
  }
}
