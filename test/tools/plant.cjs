/**
 * Preloaded into the command, this spoils the code that is generated for chosen methods. `PLANTED` is JSON, from a
 * method's name to one of the faults below. It sits between the JIT and V8, so the product has no part in it.
 */
const FAULTS = {
  addOne: (result) => (typeof result === 'number' ? result + 1 : result),
  never: (result) => (result === true ? false : result),
  crash() {
    throw new TypeError('a planted crash');
  },
};
const planted = JSON.parse(process.env.PLANTED);

function spoil(functions) {
  for (const [name, compiled] of Object.entries(functions)) {
    if (!Object.hasOwn(planted, name)) continue;
    functions[name] = function (...args) {
      return FAULTS[planted[name]](compiled.apply(this, args));
    };
  }
  return functions;
}

globalThis.Function = new Proxy(Function, {
  construct(original, args) {
    const factory = new original(...args);
    return args.at(-1).includes('sourceURL=dorado:') ? (...scope) => spoil(factory(...scope)) : factory;
  },
});
