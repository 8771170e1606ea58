/** A bundled image with a class `Probe`, whose methods a test defines and heats. */
import { openSession } from '../support/session.js';

/** Enough activations for any method to be sampled as very hot, and compiled thoroughly. */
export const VERY_OFTEN = 200_000;

const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** Expressions are left to the interpreter, so that the methods that they call are not inlined into them. */
export async function probe(methods: string[], jit = {}) {
  const log: string[] = [];
  const session = await openSession('bundled', {
    jit: { threshold: 20, skip: ['*>>DoIt*'], log: (line) => log.push(line), ...jit },
  });
  const define = (source: string, className = 'Probe') => session.evaluate(`${className} compile: ${quoted(source)}`);
  await session.evaluate(
    "Object subclass: #Probe instanceVariableNames: 'a b' classVariableNames: '' category: 'Tests'",
  );
  await session.evaluate('p := Probe new');
  for (const source of methods) await define(source);
  const unit = (name: string) => [...session.jit.units].find((each) => each.name === name);
  const heat = (expression: string, times = VERY_OFTEN) => session.evaluate(`1 to: ${times} do: [:i | ${expression}]`);
  return Object.assign(session, { define, unit, heat, log });
}
