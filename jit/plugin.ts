/** The named primitives through which an image switches its own methods, and looks at what has become of them. */
import { hasFormat } from '../src/memory/memory.js';
import type { Value } from '../src/memory/object.js';
import { Format } from '../src/memory/shape.js';
import type { Code } from '../src/runtime/code.js';
import { PrimitiveError, type Plugin, type Primitive } from '../src/runtime/primitive.js';
import { sourceOf, unitsOf } from './inspect.js';
import type { Jit } from './jit.js';

export const JIT_MODULE = 'DoradoJit';

function onMethod(action: (code: Code) => Value): Primitive {
  return (vm, receiver) =>
    hasFormat(receiver, Format.Method)
      ? vm.proceed(action(vm.methods.codeOf(receiver)))
      : vm.fail(PrimitiveError.BadReceiver);
}

/** `newSource` makes a string whose lines end as the image's do. */
export function jitPlugin(jit: Jit, newSource: (text: string) => Value): Plugin {
  const switchTo = (isOn: boolean): Primitive =>
    onMethod((code) => {
      jit.switchMethod(code, isOn);
      return code.method;
    });
  return {
    primitiveDisable: switchTo(false),
    primitiveEnable: switchTo(true),
    primitiveIsJitted: onMethod((code) => unitsOf(jit, code).length > 0),
    primitiveSource: onMethod((code) => {
      const source = sourceOf(jit, code);
      return source === null ? null : newSource(source);
    }),
  };
}
