/** Names of files, and other text from the platform, between the image's spelling and the host's. */
import { hasFields, hasFormat } from '../../memory/memory.js';
import { StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { Binding, Special } from '../../memory/special-objects.js';
import { newString, textOf } from '../../memory/text.js';
import { resolvePath } from '../../runtime/host/paths.js';
import type { Machine } from '../../runtime/machine.js';

const NOT_ASCII = /[\u0080-\uffff]/;

/** Bytes are UTF-8 if they can be, and otherwise Latin-1, which is what older images use. */
export function hostTextOf(value: Value): string | undefined {
  const text = textOf(value);
  if (text === undefined || !NOT_ASCII.test(text)) return text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode((value as StObject).bytes);
  } catch {
    return text;
  }
}

export function newHostString(vm: Machine, text: string): StObject {
  if (!NOT_ASCII.test(text)) return newString(vm.memory, text);
  const bytes = new TextEncoder().encode(text);
  const string = vm.memory.newBytes(vm.memory.stringShape, bytes.length);
  string.bytes.set(bytes);
  return string;
}

/** The names of the globals, in images where `Smalltalk` is the dictionary that holds them. */
export function globalNames(vm: Machine): (string | undefined)[] {
  let smalltalk = vm.memory.special(Special.Smalltalk);
  // The earliest list the binding of `Smalltalk` instead of its value.
  if (hasFields(smalltalk, 2) && hasFields(smalltalk[Binding.value], 2)) smalltalk = smalltalk[Binding.value];
  if (!hasFields(smalltalk, 2) || !hasFormat(smalltalk.f1, Format.Pointers)) return [];
  return smalltalk.f1.slots.map((binding) => (hasFields(binding, 2) ? textOf(binding[Binding.key]) : undefined));
}

/**
 * The first releases of Squeak know only the Macintosh, and halt if the delimiter is not its colon. They see `/a/b` as
 * `Root:a:b`. As on that machine, a path that starts with a colon, or has none, is relative.
 */
export class PathStyle {
  private static readonly VOLUME = 'Root';
  readonly delimiter: '/' | ':' = '/';

  constructor(private readonly vm: Machine) {
    if (vm.memory.dialect.closures) return;
    const names = globalNames(vm);
    if (names.includes('MacFileDirectory') && !names.includes('UnixFileDirectory')) this.delimiter = ':';
  }

  /** Undefined for anything but a string that could name a file. */
  toHost(name: Value): string | undefined {
    let path = hostTextOf(name);
    if (path === undefined || path.includes('\0')) return undefined;
    if (this.delimiter === ':') {
      const parts = path.split(':');
      if (parts[0] === PathStyle.VOLUME) parts[0] = '/';
      else if (parts[0] === '') parts[0] = '.';
      path = parts.join('/');
    }
    return resolvePath(this.vm.host.system?.workingDirectory ?? '/', path);
  }

  toImage(path: string): StObject {
    return newHostString(this.vm, this.delimiter === '/' ? path : PathStyle.VOLUME + path.replaceAll('/', ':'));
  }
}
