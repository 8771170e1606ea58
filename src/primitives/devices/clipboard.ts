/** The clipboard. Images with closures exchange UTF-8; earlier ones Mac Roman, with lines that end in a return. */
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { ClipboardService } from '../../runtime/host/devices.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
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

function read(vm: Machine): Value {
  const { memory } = vm;
  const text = clipboardOf(vm).read();
  const bytes = memory.dialect.closures
    ? new TextEncoder().encode(text)
    : Array.from(text.replace(/\r?\n/g, '\r'), (character) => toMacRoman(character.codePointAt(0) as number));
  const string = memory.newBytes(memory.stringShape, bytes.length);
  string.bytes.set(bytes);
  return string;
}

function write(vm: Machine, receiver: Value, string: Value): Value | undefined {
  if (!hasFormat(string, Format.Bytes)) return undefined;
  const text = vm.memory.dialect.closures
    ? new TextDecoder().decode(string.bytes)
    : Array.from(string.bytes, fromMacRoman).join('').replaceAll('\r', '\n');
  clipboardOf(vm).write(text);
  return receiver;
}

export const CLIPBOARD_PRIMITIVES: NumberedPrimitives = { 141: { 0: read, 1: write } };
