/** The library: what `import ... from 'dorado-vm'` gives. */
export type { JitOptions, JitStatistics } from '../jit/options.js';
export { SmalltalkObject, type SmalltalkValue } from './library/values.js';
export { Vm, type CallOptions, type VmOptions } from './library/vm.js';
export { ImageError, VmError } from './memory/errors.js';
export { QuitError, SmalltalkError, type FailureKind } from './session/errors.js';
