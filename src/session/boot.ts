/** Puts the layers together. */
import { Interpreter } from '../../interpreter/engine.js';
import type { Image } from '../image/read.js';
import type { Dialect } from '../memory/dialect.js';
import { Screen } from '../primitives/devices/screen.js';
import { adoptHeader } from '../primitives/heap/snapshot.js';
import { Primitives } from '../primitives/table.js';
import type { Host } from '../runtime/host/host.js';
import { Machine } from '../runtime/machine.js';
import { adoptBlueBookImage } from './blue-book.js';

/** What a family of images needs of the VM beyond its primitives. */
const ADOPTERS: Partial<Record<Dialect['family'], (vm: Machine) => void>> = { 'blue-book': adoptBlueBookImage };

export function boot(image: Image, host: Host): Machine {
  const { memory, header } = image;
  const vm = new Machine(memory, host, new Primitives(memory.dialect), (machine) => new Interpreter(machine));
  adoptHeader(vm, header);
  const { windowWidth: width, windowHeight: height } = header;
  if (width > 0 && height > 0) vm.state(Screen).offscreenSize = { width, height };
  ADOPTERS[memory.dialect.family]?.(vm);
  return vm;
}
