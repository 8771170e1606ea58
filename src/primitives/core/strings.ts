/**
 * Comparing, searching and hashing bytes. Most ignore their receiver. A search from before the first byte starts at the
 * first: images from the years when VMs did not check rely on that.
 */
import { spell } from '../../memory/integers.js';
import { hasFormat } from '../../memory/memory.js';
import { StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives, type Plugin } from '../../runtime/primitive.js';
import { compressBitmap, decompressBitmap, widenSamples } from './packing.js';
import { HASH_MASK, HASH_MULTIPLIER, isSmallInteger } from './small-integers.js';

const TABLE_SIZE = 256;
/** Beyond this many bytes, the library's search pays for the view that it needs. */
const LONG_SEARCH = 128;

const enum Order {
  Before = 1,
  Same,
  After,
}

function isBytes(value: Value): value is StObject {
  return hasFormat(value, Format.Bytes);
}

/** Whether a value maps every byte to a byte. */
function isTable(value: Value): value is StObject {
  return isBytes(value) && value.byteCount >= TABLE_SIZE;
}

/** The difference at the first bytes that the table tells apart, or else of the sizes. */
function difference(a: StObject, b: StObject, table: StObject | null): number {
  const { byteStore: left, byteOffset: leftOffset } = a;
  const { byteStore: right, byteOffset: rightOffset } = b;
  const count = Math.min(a.byteCount, b.byteCount);
  for (let index = 0; index < count; index++) {
    const x = left[leftOffset + index];
    const y = right[rightOffset + index];
    if (x === y) continue;
    const gap = table === null ? x - y : table.byteStore[table.byteOffset + x] - table.byteStore[table.byteOffset + y];
    if (gap !== 0) return gap;
  }
  return a.byteCount - b.byteCount;
}

function collate(vm: Machine, _receiver: Value, a: Value, b: Value, table: Value): Value | undefined {
  if (!isBytes(a) || !isBytes(b) || !isTable(table)) return vm.fail(PrimitiveError.BadArgument);
  const gap = difference(a, b, table);
  return gap === 0 ? Order.Same : gap < 0 ? Order.Before : Order.After;
}

function compare(vm: Machine, a: Value, b: Value, table: Value): Value | undefined {
  if (!isBytes(a) || !isBytes(b) || !(table === null || isTable(table))) return vm.fail(PrimitiveError.BadArgument);
  return difference(a, b, table);
}

function haveSameBytes(_vm: Machine, a: Value, b: Value): Value | undefined {
  return isBytes(a) && isBytes(b) ? a.byteCount === b.byteCount && difference(a, b, null) === 0 : undefined;
}

function findFirstInSet(vm: Machine, _receiver: Value, string: Value, set: Value, start: Value): Value | undefined {
  if (!isBytes(string) || !isBytes(set) || typeof start !== 'number') return vm.fail(PrimitiveError.BadArgument);
  if (set.byteCount !== TABLE_SIZE) return 0;
  const { byteStore, byteOffset, byteCount } = string;
  const { byteStore: members, byteOffset: firstMember } = set;
  for (let index = Math.max(start - 1, 0); index < byteCount; index++) {
    if (members[firstMember + byteStore[byteOffset + index]] !== 0) return index + 1;
  }
  return 0;
}

function findByte(vm: Machine, _receiver: Value, byte: Value, string: Value, start: Value): Value | undefined {
  if (typeof byte !== 'number' || !isBytes(string) || typeof start !== 'number') {
    return vm.fail(PrimitiveError.BadArgument);
  }
  const { byteStore, byteOffset, byteCount } = string;
  const first = Math.max(start - 1, 0);
  const stop = Math.min(byteCount, first + LONG_SEARCH);
  for (let index = first; index < stop; index++) if (byteStore[byteOffset + index] === byte) return index + 1;
  return stop < byteCount ? string.bytes.indexOf(byte, stop) + 1 : 0;
}

function findSubstring(
  vm: Machine,
  _receiver: Value,
  key: Value,
  body: Value,
  start: Value,
  table: Value,
): Value | undefined {
  if (!isBytes(key) || !isBytes(body) || typeof start !== 'number' || !isTable(table)) {
    return vm.fail(PrimitiveError.BadArgument);
  }
  const { byteStore: keys, byteOffset: keyOffset, byteCount: count } = key;
  const { byteStore: text, byteOffset: textOffset } = body;
  const { byteStore: order, byteOffset: orderOffset } = table;
  if (count === 0) return 0;
  const head = order[orderOffset + keys[keyOffset]];
  for (let at = Math.max(start - 1, 0), last = body.byteCount - count; at <= last; at++) {
    if (order[orderOffset + text[textOffset + at]] !== head) continue;
    let matched = 1;
    while (
      matched < count &&
      order[orderOffset + text[textOffset + at + matched]] === order[orderOffset + keys[keyOffset + matched]]
    ) {
      matched++;
    }
    if (matched === count) return at + 1;
  }
  return 0;
}

function translate(
  vm: Machine,
  receiver: Value,
  string: Value,
  start: Value,
  stop: Value,
  table: Value,
): Value | undefined {
  if (!isBytes(string) || typeof start !== 'number' || typeof stop !== 'number' || !isTable(table)) {
    return vm.fail(PrimitiveError.BadArgument);
  }
  if (string.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  if (start < 1 || stop > string.byteCount) return vm.fail(PrimitiveError.BadIndex);
  const { byteStore, byteOffset } = string;
  for (let index = byteOffset + start - 1; index < byteOffset + stop; index++) {
    byteStore[index] = table.byteStore[table.byteOffset + byteStore[index]];
  }
  return receiver;
}

function hashBytes(vm: Machine, _receiver: Value, bytes: Value, seed: Value): Value | undefined {
  if (!(bytes instanceof StObject) || !isSmallInteger(seed)) return vm.fail(PrimitiveError.BadArgument);
  if (bytes.shape.format === Format.LargeInteger) spell(vm.memory, bytes);
  else if (bytes.shape.format !== Format.Bytes) return vm.fail(PrimitiveError.BadArgument);
  const { byteStore, byteOffset, byteCount } = bytes;
  let hash = typeof seed === 'number' ? seed | 0 : Number(BigInt.asIntN(32, seed));
  for (let index = 0; index < byteCount; index++)
    hash = Math.imul(hash + byteStore[byteOffset + index], HASH_MULTIPLIER);
  return hash & HASH_MASK;
}

export const MISCELLANEOUS_PLUGIN: Plugin = {
  primitiveCompareString: collate,
  primitiveCompressToByteArray: compressBitmap,
  primitiveConvert8BitSigned: widenSamples,
  primitiveDecompressFromByteArray: decompressBitmap,
  primitiveFindFirstInString: findFirstInSet,
  primitiveFindSubstring: findSubstring,
  primitiveIndexOfAsciiInString: findByte,
  primitiveStringHash: hashBytes,
  primitiveTranslateStringWithTable: translate,
};

/** The plugin's primitives had numbers before there were plugins. */
export const EARLY_STRING_PRIMITIVES: NumberedPrimitives = {
  234: decompressBitmap,
  235: collate,
  236: widenSamples,
  237: compressBitmap,
  243: translate,
  244: findFirstInSet,
  245: findByte,
  246: findSubstring,
};

export const LATER_STRING_PRIMITIVES: NumberedPrimitives = {
  156: haveSameBytes,
  158: { 1: (vm, a, b) => compare(vm, a, b, null), 2: compare },
};
