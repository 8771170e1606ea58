/** Stepping through a stream on an Array or a String. VMs dropped these when closures came. */
import { hasFields, type Memory } from '../../memory/memory.js';
import { StObject, type Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { at, atPut, characterAt, characterAtPut, size } from './indexing.js';

const enum Stream {
  collection = 'f0',
  position = 'f1',
  readLimit = 'f2',
  writeLimit = 'f3',
}

const READ_STREAM_FIELDS = 3;
const WRITE_STREAM_FIELDS = 4;

function collectionOf(memory: Memory, stream: StObject): StObject | undefined {
  const collection = stream[Stream.collection];
  if (!(collection instanceof StObject)) return undefined;
  return collection.shape === memory.arrayShape || collection.shape === memory.stringShape ? collection : undefined;
}

/** The index of the next element, unless the stream has reached the limit. */
function nextIndex(stream: StObject, limit: Value): number | undefined {
  const position = stream[Stream.position];
  return typeof position === 'number' && typeof limit === 'number' && position < limit ? position + 1 : undefined;
}

function next(vm: Machine, stream: Value): Value | undefined {
  if (!hasFields(stream, READ_STREAM_FIELDS)) return undefined;
  const collection = collectionOf(vm.memory, stream);
  const index = nextIndex(stream, stream[Stream.readLimit]);
  if (collection === undefined || index === undefined) return undefined;
  const element = (collection.shape === vm.memory.arrayShape ? at : characterAt)(vm, collection, index);
  if (element !== undefined) stream[Stream.position] = index;
  return element;
}

function nextPut(vm: Machine, stream: Value, element: Value): Value | undefined {
  if (!hasFields(stream, WRITE_STREAM_FIELDS)) return undefined;
  const collection = collectionOf(vm.memory, stream);
  const index = nextIndex(stream, stream[Stream.writeLimit]);
  if (collection === undefined || index === undefined) return undefined;
  const stored = (collection.shape === vm.memory.arrayShape ? atPut : characterAtPut)(vm, collection, index, element);
  if (stored !== undefined) stream[Stream.position] = index;
  return stored;
}

function atEnd(vm: Machine, stream: Value): Value | undefined {
  if (!hasFields(stream, READ_STREAM_FIELDS)) return undefined;
  const collection = collectionOf(vm.memory, stream);
  const position = stream[Stream.position];
  const limit = stream[Stream.readLimit];
  if (collection === undefined || typeof position !== 'number' || typeof limit !== 'number') return undefined;
  return position >= limit || position >= (size(vm, collection) as number);
}

export const STREAM_PRIMITIVES: NumberedPrimitives = { 65: next, 66: nextPut, 67: atEnd };
