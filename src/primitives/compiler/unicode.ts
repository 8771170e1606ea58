/** JavaScript's tables of Unicode, which spare the bundled image its own. The receiver is a Character. */
import type { Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';
import type { Plugin, Primitive } from '../../runtime/primitive.js';

export const LARGEST_CODE_POINT = 0x10ffff;

function textOfCharacter({ memory }: Machine, character: Value): string | undefined {
  const code = memory.codeOfCharacter(character);
  return code === undefined || code > LARGEST_CODE_POINT ? undefined : String.fromCodePoint(code);
}

/** A character whose other case is several characters, as that of ß is, stays as it is. */
function changingCase(change: (text: string) => string): Primitive {
  return (vm, character) => {
    const text = textOfCharacter(vm, character);
    if (text === undefined) return undefined;
    const changed = [...change(text)];
    return changed.length === 1 ? vm.memory.character(changed[0].codePointAt(0) as number) : character;
  };
}

export const UNICODE_PLUGIN: Plugin = {
  primitiveIsLetter(vm, character) {
    const text = textOfCharacter(vm, character);
    return text === undefined ? undefined : /\p{L}/u.test(text);
  },
  primitiveUppercase: changingCase((text) => text.toUpperCase()),
  primitiveLowercase: changingCase((text) => text.toLowerCase()),
};
