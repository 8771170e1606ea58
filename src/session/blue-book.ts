/**
 * What a Smalltalk-80 image gets besides its primitives. It has no idle process and no disk that a host could supply,
 * so the VM watches it poll the buttons and the keyboard. The first poll marks the end of its start-up, which thus runs exactly as
 * Xerox traced it; only then are the classes for the host's files compiled into it. The image file is not touched.
 */
import { newString } from '../memory/text.js';
import { InputWords } from '../primitives/blue-book/input.js';
import { nameOf } from '../runtime/host/paths.js';
import type { Machine } from '../runtime/machine.js';
import { definitionScript, mountScript } from './blue-book-files.js';
import { Mirror } from './mirror.js';
import { userPriority } from './processes.js';
import { Task } from './task.js';

export function adoptBlueBookImage(vm: Machine): void {
  const mirror = new Mirror(vm);
  let hasStarted = false;
  mirror.intercept('InputSensor', /^prim(MouseButtons|KbdPeek)$/, () => {
    if (!hasStarted) vm.later(() => mountDisk(vm, mirror));
    hasStarted = true;
    vm.state(InputWords).look();
    return undefined;
  });
}

function mountDisk(vm: Machine, mirror: Mirror): void {
  const { files, system } = vm.host;
  const compiler = mirror.global('Compiler');
  if (files === undefined || system === undefined || !mirror.understands(compiler, 'evaluate:')) return;
  const scripts = [
    ...(mirror.classNamed('HostFileDirectory') === undefined ? [definitionScript()] : []),
    mountScript(nameOf(system.imagePath)),
  ];
  const source = newString(vm.memory, scripts.join('. ').replace(/\s*\n\s*/g, ' '));
  new Task(vm, mirror, compiler, 'evaluate:', [source]).start(userPriority(vm) + 1);
}
