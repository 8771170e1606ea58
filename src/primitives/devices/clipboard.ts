/** The clipboard. Images that know UTF-8 exchange that, and earlier ones Mac Roman. */
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { ClipboardService } from '../../runtime/host/devices.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { globalNames } from '../platform/names.js';
import { fromMacRoman, toMacRoman } from './mac-roman.js';

/** Where the host has none, the image still pastes what it copied. */
class PrivateClipboard implements ClipboardService {
  private text = '';

  read(): string {
    return this.text;
  }

  write(text: string): void {
    this.text = text;
  }
}

function clipboardOf(vm: Machine): ClipboardService {
  return vm.host.clipboard ?? vm.state(PrivateClipboard);
}

function knowsUtf8(vm: Machine): boolean {
  return vm.memory.dialect.closures || globalNames(vm).some((name) => name?.startsWith('UTF8'));
}

/** Images with closures convert line ends themselves; earlier ones know only the return. */
function read(vm: Machine): Value {
  const { memory } = vm;
  const pasted = clipboardOf(vm).read();
  const text = memory.dialect.closures ? pasted : pasted.replace(/\r?\n/g, '\r');
  const bytes = knowsUtf8(vm)
    ? new TextEncoder().encode(text)
    : Array.from(text, (character) => toMacRoman(character.codePointAt(0) as number));
  const string = memory.newBytes(memory.stringShape, bytes.length);
  string.bytes.set(bytes);
  return string;
}

function write(vm: Machine, receiver: Value, string: Value): Value | undefined {
  if (!hasFormat(string, Format.Bytes)) return undefined;
  const text = knowsUtf8(vm) ? new TextDecoder().decode(string.bytes) : Array.from(string.bytes, fromMacRoman).join('');
  clipboardOf(vm).write(text.replace(/\r\n?/g, '\n'));
  return receiver;
}

export const CLIPBOARD_PRIMITIVES: NumberedPrimitives = { 141: { 0: read, 1: write } };
