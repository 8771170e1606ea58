/** Which primitives each dialect has. A number that was reused between generations appears under each meaning. */
import type { Dialect } from '../memory/dialect.js';
import type { NumberedPrimitives, Plugin, PrimitiveEntry, PrimitiveTable } from '../runtime/primitive.js';
import { BLUE_BOOK_PRIMITIVES } from './blue-book/families.js';
import { COMPILER_PLUGIN } from './compiler/plugin.js';
import { UNICODE_PLUGIN } from './compiler/unicode.js';
import { BLOCK_CONTEXT_PRIMITIVES, CLOSURE_PRIMITIVES } from './control/blocks.js';
import { CONTEXT_PRIMITIVES } from './control/contexts.js';
import { BASIC_PROCESS_PRIMITIVES, LATER_PROCESS_PRIMITIVES } from './control/processes.js';
import { LATER_SEND_PRIMITIVES, SEND_PRIMITIVES } from './control/sends.js';
import {
  CLOSURE_ERA_CORE_PRIMITIVES,
  CORE_PLUGINS,
  CORE_PRIMITIVES,
  EARLY_CORE_PRIMITIVES,
  SPUR_CORE_PRIMITIVES,
} from './core/families.js';
import {
  MICROSECOND_CLOCK_PRIMITIVES,
  NUMBERED_FILE_PRIMITIVES,
  PLATFORM_PLUGINS,
  PLATFORM_PRIMITIVES,
} from './platform/families.js';
import { DEVICE_PRIMITIVES } from './devices/families.js';
import { OLD_SOUND_PRIMITIVES, SOUND_PLUGIN } from './devices/sound.js';
import { TYPESETTING_PLUGIN } from './devices/unicode.js';
import { HEAP_PRIMITIVES, LATER_HEAP_PRIMITIVES, SPUR_HEAP_PRIMITIVES } from './heap/families.js';
import { BITBLT_PRIMITIVES } from './media/bitblt.js';
import { MEDIA_PLUGINS } from './media/families.js';

/** In every Squeak. */
const SQUEAK: NumberedPrimitives[] = [
  CORE_PRIMITIVES,
  BLOCK_CONTEXT_PRIMITIVES,
  SEND_PRIMITIVES,
  CONTEXT_PRIMITIVES,
  BASIC_PROCESS_PRIMITIVES,
  PLATFORM_PRIMITIVES,
  DEVICE_PRIMITIVES,
  BITBLT_PRIMITIVES,
  HEAP_PRIMITIVES,
  // (one line for each family)
];

/** Only in images from before closures. These take precedence. */
const BEFORE_CLOSURES: NumberedPrimitives[] = [
  EARLY_CORE_PRIMITIVES,
  NUMBERED_FILE_PRIMITIVES,
  OLD_SOUND_PRIMITIVES,
  // (one line for each family)
];

/** Only in images with closures. These take precedence. */
const WITH_CLOSURES: NumberedPrimitives[] = [
  CLOSURE_ERA_CORE_PRIMITIVES,
  CLOSURE_PRIMITIVES,
  LATER_PROCESS_PRIMITIVES,
  LATER_SEND_PRIMITIVES,
  LATER_HEAP_PRIMITIVES,
  MICROSECOND_CLOCK_PRIMITIVES,
  // (one line for each family)
];

/** Only in Spur images. These take precedence over all the above. */
const SPUR: NumberedPrimitives[] = [
  SPUR_CORE_PRIMITIVES,
  SPUR_HEAP_PRIMITIVES,
  // (one line for each family)
];

/** By module name. A primitive that names no module is looked for in all of them. */
const PLUGINS: Record<string, Plugin> = {
  ...CORE_PLUGINS,
  ...PLATFORM_PLUGINS,
  ...MEDIA_PLUGINS,
  SoundPlugin: SOUND_PLUGIN,
  UnicodePlugin: TYPESETTING_PLUGIN,
  DoradoCompiler: COMPILER_PLUGIN,
  DoradoUnicode: UNICODE_PLUGIN,
  // (one line for each plugin)
};

const FAMILIES: Record<Dialect['family'], (dialect: Dialect) => NumberedPrimitives[]> = {
  'blue-book': () => BLUE_BOOK_PRIMITIVES,
  v3: ({ closures }) => [...SQUEAK, ...(closures ? WITH_CLOSURES : BEFORE_CLOSURES)],
  spur: () => [...SQUEAK, ...WITH_CLOSURES, ...SPUR],
};

export class Primitives implements PrimitiveTable {
  private readonly families: NumberedPrimitives[];
  private readonly plugins = new Map(Object.entries(PLUGINS));

  constructor(dialect: Dialect) {
    this.families = FAMILIES[dialect.family](dialect);
  }

  numbered(index: number): PrimitiveEntry | undefined {
    return this.families.findLast((family) => family[index] !== undefined)?.[index];
  }

  named(module: string, name: string): PrimitiveEntry | undefined {
    const candidates = module === '' ? [...this.plugins.values()] : [this.plugins.get(module)];
    return candidates.find((plugin) => plugin !== undefined && Object.hasOwn(plugin, name))?.[name];
  }

  get moduleNames(): string[] {
    return [...this.plugins.keys()];
  }

  /** Adds to a plugin of this VM alone. Methods that have already run keep what they found: see `Methods.changed`. */
  define(module: string, primitives: Plugin): void {
    this.plugins.set(module, { ...this.plugins.get(module), ...primitives });
  }
}
