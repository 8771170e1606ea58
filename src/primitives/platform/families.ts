/** What this folder adds to the table of primitives. */
import type { NumberedPrimitives, Plugin } from '../../runtime/primitive.js';
import { CLOCK_PRIMITIVES, NAMED_CLOCK_PRIMITIVES } from './clocks.js';
import { FILE_PLUGIN } from './files.js';
import {
  ENVIRONMENT_PRIMITIVES,
  LOCALE_PLUGIN,
  OS_PROCESS_PLUGIN,
  SECURITY_PLUGIN,
  UUID_PLUGIN,
} from './small-plugins.js';
import { SYSTEM_PRIMITIVES } from './system.js';

export { MICROSECOND_CLOCK_PRIMITIVES } from './clocks.js';
export { NUMBERED_FILE_PRIMITIVES } from './files.js';

export const PLATFORM_PRIMITIVES: NumberedPrimitives = { ...CLOCK_PRIMITIVES, ...SYSTEM_PRIMITIVES };

export const PLATFORM_PLUGINS: Record<string, Plugin> = {
  FilePlugin: FILE_PLUGIN,
  LocalePlugin: LOCALE_PLUGIN,
  SecurityPlugin: SECURITY_PLUGIN,
  UUIDPlugin: UUID_PLUGIN,
  UnixOSProcessPlugin: OS_PROCESS_PLUGIN,
  // Images ask for these without naming a module.
  Platform: { ...NAMED_CLOCK_PRIMITIVES, ...ENVIRONMENT_PRIMITIVES },
};
