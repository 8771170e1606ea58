/** Primitive 89 flushes every lookup. The VM drops only those that have changed, and must miss none. */
import { expect, test } from 'vitest';
import { Behavior, MethodDictionary } from '../../src/memory/special-objects.js';
import { TinyImage, open } from './tiny-image.js';

function scene() {
  const image = new TinyImage();
  image.define('answer', image.method(0, 0, [], [118, 124]));
  image.define('other', image.method(0, 0, [], [119, 124]));
  const machine = open(image.file());
  const { vm, memory, global, call } = machine;
  const dictionary = global('Object')[Behavior.methods];
  const [answer, other] = dictionary.slots;
  const methods = dictionary[MethodDictionary.values].slots;
  const selectors = [answer, other].map((symbol) => vm.dispatch.selector(symbol, 0));
  const found = () => selectors.map((selector) => vm.dispatch.target(selector, memory.pointShape).method);
  const override = (holder, method) => {
    const own = holder[Behavior.methods];
    own.slots = [answer];
    own[MethodDictionary.values].slots = [method];
  };
  const flush = () => call(89, null);
  const originals = found();
  flush();
  found();
  return { ...machine, methods, selectors, found, override, flush, originals };
}

test('a new method is found, and other lookups stay', () => {
  const { global, selectors, found, override, flush, originals } = scene();
  const { rows } = selectors[1];
  override(global('Point'), originals[1]);
  flush();
  expect(selectors[1].rows).toBe(rows);
  expect(found()[0]).toBe(originals[1]);
});

test('a new superclass is searched', () => {
  const { global, found, override, flush, originals } = scene();
  override(global('Form'), originals[1]);
  global('Point')[Behavior.superclass] = global('Form');
  flush();
  expect(found()[0]).toBe(originals[1]);
});

test('a change that a lookup has seen counts even if it is undone before the flush', () => {
  const { vm, memory, methods, selectors, flush, originals } = scene();
  const forArrays = () => vm.dispatch.target(selectors[0], memory.arrayShape).method;
  methods[0] = originals[1];
  expect(forArrays()).toBe(originals[1]);
  methods[0] = originals[0];
  flush();
  expect(forArrays()).toBe(originals[0]);
});
