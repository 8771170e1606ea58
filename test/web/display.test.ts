import { expect, test } from 'vitest';
import { PageDisplay } from '../../src/web/worker/display.js';

test('while the page paints, patches wait, and those that would be painted over are dropped', () => {
  const sent: number[][] = [];
  const room = { width: 100, height: 100 };
  const display = new PageDisplay((_kind, { patches }) => sent.push(patches.map(({ width }) => width)), room);
  const show = (left: number, width: number, whole = room) =>
    display.show({ left, top: 0, width, height: 1, pixels: new Uint8ClampedArray(4 * width) }, whole);
  show(0, 1);
  show(0, 2);
  show(9, 3);
  show(0, 10);
  expect(sent).toEqual([[1]]);
  display.painted();
  show(50, 4);
  show(0, 5, { width: 5, height: 1 });
  display.painted();
  display.painted();
  expect(sent).toEqual([[1], [3, 10], [5]]);
});
