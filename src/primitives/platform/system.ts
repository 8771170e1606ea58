/** The VM and its surroundings as the image sees them: paths, arguments, modules, and leaving. */
import type { Value } from '../../memory/object.js';
import { Special } from '../../memory/special-objects.js';
import { textOf } from '../../memory/text.js';
import { directoryOf, resolvePath } from '../../runtime/host/paths.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { newHostString, PathStyle } from './names.js';

const enum Attribute {
  FirstVmOption = -1,
  VmFile = 0,
  ImageFile = 1,
  FirstArgument = 2,
  LastArgument = 1000,
  Platform = 1001,
  OperatingSystem = 1002,
  Processor = 1003,
  VmVersion = 1004,
  WindowSystem = 1005,
  VmBuild = 1006,
  Interpreter = 1007,
}

function systemAttribute(vm: Machine, _receiver: Value, index: Value): Value | undefined {
  const { system } = vm.host;
  if (system === undefined || typeof index !== 'number') return undefined;
  if (index >= Attribute.FirstArgument && index <= Attribute.LastArgument) {
    const argument = system.arguments.at(index - Attribute.FirstArgument);
    return argument === undefined ? null : newHostString(vm, argument);
  }
  switch (index) {
    // Images learn from the VM's options that nobody can see them.
    case Attribute.FirstVmOption:
      return vm.host.display === undefined ? newHostString(vm, '-headless') : undefined;
    case Attribute.VmFile:
      return vm.state(PathStyle).toImage(resolvePath(directoryOf(system.imagePath), 'dorado'));
    case Attribute.ImageFile:
      return vm.state(PathStyle).toImage(system.imagePath);
    // Images choose their conventions for paths and keys by this name, and every host follows Unix's.
    case Attribute.Platform:
      return newHostString(vm, 'unix');
    case Attribute.OperatingSystem:
      return newHostString(vm, system.operatingSystem);
    case Attribute.Processor:
      return newHostString(vm, system.processor);
    case Attribute.VmVersion:
    case Attribute.WindowSystem:
    case Attribute.VmBuild:
    case Attribute.Interpreter:
      return newHostString(vm, 'Dorado');
    default:
      return undefined;
  }
}

function setImageName(vm: Machine, receiver: Value, name: Value): Value | undefined {
  const { system } = vm.host;
  const path = vm.state(PathStyle).toHost(name);
  if (system === undefined || path === undefined) return undefined;
  system.imagePath = path;
  return receiver;
}

/** Images look for their sources beside the VM, so that is said to be where the image is. */
function vmPath(vm: Machine): Value | undefined {
  const path = vm.host.system?.imagePath;
  return path === undefined ? undefined : vm.state(PathStyle).toImage(path.slice(0, path.lastIndexOf('/') + 1));
}

function quit(vm: Machine, receiver: Value, status: Value = 0): Value | undefined {
  if (typeof status !== 'number') return vm.fail(PrimitiveError.BadArgument);
  vm.quit(status);
  return vm.proceed(receiver);
}

/** Anything but a semaphore takes the registration back. */
function setInterruptSemaphore(vm: Machine, receiver: Value, semaphore: Value): Value {
  vm.memory.specialObjects.slots[Special.InterruptSemaphore] = vm.scheduler.isSemaphore(semaphore) ? semaphore : null;
  return receiver;
}

function moduleName(vm: Machine, _receiver: Value, index: Value): Value | undefined {
  if (typeof index !== 'number' || index < 1) return undefined;
  const name = vm.methods.primitives.moduleNames.filter((each) => each !== '').at(index - 1);
  return name === undefined ? null : newHostString(vm, name);
}

export const SYSTEM_PRIMITIVES: NumberedPrimitives = {
  113: quit,
  121: { 0: (vm) => vm.host.system && vm.state(PathStyle).toImage(vm.host.system.imagePath), 1: setImageName },
  134: setInterruptSemaphore,
  142: vmPath,
  149: systemAttribute,
  // Every module is built in, so unbinding and unloading leave them as they were.
  570: { 0: (_vm, receiver) => receiver },
  571: { 1: (_vm, receiver, name) => (textOf(name) === undefined ? undefined : receiver) },
  572: { 1: moduleName },
  573: { 1: moduleName },
};
