/** Plugins of a few primitives each, which tell an image about its locale, its rights and its environment. */
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { directoryOf } from '../../runtime/host/paths.js';
import type { SystemFacts } from '../../runtime/host/system.js';
import type { Machine } from '../../runtime/machine.js';
import type { Plugin, Primitive } from '../../runtime/primitive.js';
import { utcOffset } from './clocks.js';
import { hostTextOf, newHostString, PathStyle } from './names.js';

const UUID_BYTES = 16;

/** A primitive that answers a string, and fails if there is none. */
const fact =
  (find: (system: SystemFacts) => string | undefined): Primitive =>
  (vm) => {
    const text = vm.host.system && find(vm.host.system);
    return text === undefined ? undefined : newHostString(vm, text);
  };

const numberSymbol = (type: 'decimal' | 'group'): Primitive =>
  fact(
    ({ locale }) => new Intl.NumberFormat(locale).formatToParts(1e6 + 0.5).find((part) => part.type === type)?.value,
  );

export const LOCALE_PLUGIN: Plugin = {
  primitiveLanguage: fact(({ locale }) => new Intl.Locale(locale).language),
  primitiveCountry: fact(({ locale }) => new Intl.Locale(locale).maximize().region),
  primitiveDecimalSymbol: numberSymbol('decimal'),
  primitiveDigitGroupingSymbol: numberSymbol('group'),
  primitiveTimezoneOffset: (vm) => (utcOffset(vm, vm.host.now()) / 60) | 0,
  primitiveVMOffsetToUTC: () => 0,
};

const imageDirectory: Primitive = (vm) =>
  vm.host.system && vm.state(PathStyle).toImage(directoryOf(vm.host.system.imagePath));

/** An image cannot give up its rights through this plugin: the host confines it. */
export const SECURITY_PLUGIN: Plugin = {
  primitiveCanWriteImage: (vm) => vm.host.files !== undefined,
  primitiveGetSecureUserDirectory: imageDirectory,
  primitiveGetUntrustedUserDirectory: imageDirectory,
};

export const UUID_PLUGIN: Plugin = {
  primitiveMakeUUID(_vm, uuid) {
    if (!hasFormat(uuid, Format.Bytes) || uuid.byteCount !== UUID_BYTES || uuid.shape.readOnly) return undefined;
    const bytes = crypto.getRandomValues(new Uint8Array(UUID_BYTES));
    // Version 4 and variant 1: a random one.
    bytes[6] = (bytes[6] & 0x0f) | 0x40;
    bytes[8] = (bytes[8] & 0x3f) | 0x80;
    uuid.bytes.set(bytes);
    return uuid;
  },
};

function environmentVariable(vm: Machine, _receiver: Value, key: Value): Value | undefined {
  const name = hostTextOf(key);
  const environment = vm.host.system?.environment;
  if (name === undefined || environment === undefined) return undefined;
  const value = environment[name];
  return typeof value === 'string' ? newHostString(vm, value) : null;
}

export const ENVIRONMENT_PRIMITIVES: Plugin = {
  primitiveGetCurrentWorkingDirectory: fact((system) => system.workingDirectory),
  primitiveGetenv: environmentVariable,
  primitiveInterpreterSourceVersion: (vm) => newHostString(vm, 'Dorado'),
};

export const OS_PROCESS_PLUGIN: Plugin = {
  primitiveGetCurrentWorkingDirectory: ENVIRONMENT_PRIMITIVES.primitiveGetCurrentWorkingDirectory,
  primitiveEnvironmentAtSymbol: (vm, receiver, key) => environmentVariable(vm, receiver, key) ?? undefined,
};
