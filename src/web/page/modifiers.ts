import { Modifier } from '../../runtime/host/devices.js';

export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

/** Away from Apple's keyboards, Alt stands for Command, as it does on other Smalltalk VMs. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  const shift = event.shiftKey ? Modifier.Shift : 0;
  // Windows reports AltGr as Control with Alt.
  if (!IS_APPLE && event.getModifierState('AltGraph')) return shift;
  const alt = IS_APPLE ? Modifier.Option : Modifier.Command;
  return (
    shift | (event.ctrlKey ? Modifier.Control : 0) | (event.altKey ? alt : 0) | (event.metaKey ? Modifier.Command : 0)
  );
}
