import { metaclassOf } from '../memory/classes.js';
import type { BytecodeSetName } from '../memory/dialect.js';
import { hasFormat } from '../memory/memory.js';
import { Format } from '../memory/shape.js';
import { reachableObjects } from '../memory/walk.js';
import { formatOf } from './formats.js';
import type { Image } from './image.js';

export interface ImageDescription {
  /** Such as "Spur". */
  format: string;
  formatNumber: number;
  wordBits: number;
  littleEndian: boolean;
  closures: boolean;
  /** Those that some method uses. */
  bytecodeSets: BytecodeSetName[];
  /** Those that can be reached from the special objects, as are the other counts. */
  objects: number;
  /** Metaclasses are not counted. */
  classes: number;
  /** Compiled blocks are counted. */
  methods: number;
}

export function describeImage(image: Image): ImageDescription {
  const { memory, header } = image;
  const { dialect } = memory;
  const objects = reachableObjects(memory);
  const metaclass = metaclassOf(memory);
  const methods = objects.filter((object) => hasFormat(object, Format.Method));
  return {
    format: formatOf(image).name,
    formatNumber: header.formatNumber,
    wordBits: dialect.wordSize * 8,
    littleEndian: header.littleEndian,
    closures: dialect.closures,
    bytecodeSets: [...new Set(methods.map((method) => dialect.methodHeader(method).bytecodeSet))].sort(),
    objects: objects.length,
    classes: objects.filter((object) => memory.classOf(object.shape.classObject) === metaclass).length,
    methods: methods.length,
  };
}
