import type { StObject, Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';

/** The fired ephemerons and bereaved weak objects that the image has yet to fetch, the next one last. */
export class Mourners {
  queue: StObject[] = [];
}

/** What the VM holds besides the special objects. Valid only while every frame is a context. */
export function rootsOf(vm: Machine): Value[] {
  const held = [...vm.roots].map(({ value }) => value);
  return [vm.activeContext, vm.scheduler.leaving, ...held, ...vm.state(Mourners).queue];
}
