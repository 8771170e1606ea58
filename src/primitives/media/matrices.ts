/**
 * Matrix2x3Plugin: affine transformations, held as six 32-bit floats.
 *
 *     x' = [0] x + [1] y + [2]
 *     y' = [3] x + [4] y + [5]
 */
import { hasFields } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Point } from '../../memory/special-objects.js';
import type { Machine } from '../../runtime/machine.js';
import type { Plugin, Primitive } from '../../runtime/primitive.js';
import { singleOf, wordOfSingle, writableWordsOf } from './float-arrays.js';
import { numberOf, wordsOf } from './forms.js';

const { fround } = Math;
const ELEMENTS = 6;
const LEAST_COORDINATE = -(2 ** 30);
const MOST_COORDINATE = 2 ** 30 - 1;

const enum Rectangle {
  origin = 'f0',
  corner = 'f1',
}

/** The first element of the row that gives a coordinate. */
const enum Row {
  x = 0,
  y = 3,
}

/** Answers one coordinate of the point to which another maps; NaN if there is none. */
type Mapping = (matrix: Int32Array, row: Row, x: number, y: number) => number;

function matrixOf(value: Value): Int32Array | undefined {
  const words = wordsOf(value);
  return words?.length === ELEMENTS ? words : undefined;
}

const forward: Mapping = (matrix, row, x, y) =>
  x * singleOf(matrix[row]) + y * singleOf(matrix[row + 1]) + singleOf(matrix[row + 2]);

const backward: Mapping = (matrix, row, x, y) => {
  const [a, b, shiftX, c, d, shiftY] = Array.from(matrix, singleOf);
  const determinant = fround(fround(a * d) - fround(b * c));
  const scaled = row === Row.x ? (x - shiftX) * d - b * (y - shiftY) : a * (y - shiftY) - (x - shiftX) * c;
  return determinant === 0 ? NaN : scaled * (1 / determinant);
};

/** NaN unless the value is a Point of SmallIntegers or Floats. */
function coordinateOf(vm: Machine, point: Value, axis: Point): number {
  return hasFields(point, 2) && point.shape === vm.memory.pointShape ? (numberOf(point[axis]) ?? NaN) : NaN;
}

/** Adds a half and truncates, which images know to be one too high below zero. */
function roundedPoint(vm: Machine, x: number, y: number): Value | undefined {
  const inRange = Math.min(x, y) + 0.5 >= LEAST_COORDINATE && Math.max(x, y) + 0.5 <= MOST_COORDINATE;
  return inRange ? vm.memory.newPoint((x + 0.5) | 0, (y + 0.5) | 0) : undefined;
}

function mapPoint(mapping: Mapping): Primitive {
  return (vm, transformation, point) => {
    const matrix = matrixOf(transformation);
    if (matrix === undefined) return undefined;
    const x = coordinateOf(vm, point, Point.x);
    const y = coordinateOf(vm, point, Point.y);
    return roundedPoint(vm, mapping(matrix, Row.x, x, y), mapping(matrix, Row.y, x, y));
  };
}

/** Stores the bounds of a rectangle's image in another rectangle. */
function mapRectangle(mapping: Mapping): Primitive {
  return (vm, transformation, rectangle, bounds) => {
    const matrix = matrixOf(transformation);
    if (matrix === undefined || !hasFields(rectangle, 2) || !hasFields(bounds, 2)) return undefined;
    const left = coordinateOf(vm, rectangle[Rectangle.origin], Point.x);
    const top = coordinateOf(vm, rectangle[Rectangle.origin], Point.y);
    const right = coordinateOf(vm, rectangle[Rectangle.corner], Point.x);
    const bottom = coordinateOf(vm, rectangle[Rectangle.corner], Point.y);
    let leastX = Infinity;
    let leastY = Infinity;
    let mostX = -Infinity;
    let mostY = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const x = mapping(matrix, Row.x, corner & 1 ? right : left, corner & 2 ? bottom : top);
      const y = mapping(matrix, Row.y, corner & 1 ? right : left, corner & 2 ? bottom : top);
      leastX = Math.min(leastX, x);
      leastY = Math.min(leastY, y);
      mostX = Math.max(mostX, x);
      mostY = Math.max(mostY, y);
    }
    const origin = roundedPoint(vm, leastX, leastY);
    const corner = roundedPoint(vm, mostX, mostY);
    if (origin === undefined || corner === undefined || bounds.shape.guarded) return undefined;
    bounds[Rectangle.origin] = origin;
    bounds[Rectangle.corner] = corner;
    return bounds;
  };
}

/** Every step rounds to 32 bits, as on other VMs. The result may be one of the operands. */
function compose(_vm: Machine, outer: Value, inner: Value, result: Value): Value | undefined {
  const a = matrixOf(outer);
  const b = matrixOf(inner);
  const product = writableWordsOf(result);
  if (a === undefined || b === undefined || product?.length !== ELEMENTS) return undefined;
  const b0 = singleOf(b[0]);
  const b1 = singleOf(b[1]);
  const b2 = singleOf(b[2]);
  const b3 = singleOf(b[3]);
  const b4 = singleOf(b[4]);
  const b5 = singleOf(b[5]);
  for (let row = Row.x; row < ELEMENTS; row += Row.y) {
    const ofX = singleOf(a[row]);
    const ofY = singleOf(a[row + 1]);
    product[row] = wordOfSingle(fround(ofX * b0) + fround(ofY * b3));
    product[row + 1] = wordOfSingle(fround(ofX * b1) + fround(ofY * b4));
    product[row + 2] = wordOfSingle(fround(fround(ofX * b2) + fround(ofY * b5)) + singleOf(a[row + 2]));
  }
  return result;
}

function isPureTranslation(_vm: Machine, transformation: Value): boolean | undefined {
  const matrix = matrixOf(transformation);
  if (matrix === undefined) return undefined;
  return singleOf(matrix[0]) === 1 && isZero(matrix[1]) && isZero(matrix[3]) && singleOf(matrix[4]) === 1;
}

function isIdentity(vm: Machine, transformation: Value): boolean | undefined {
  const matrix = matrixOf(transformation);
  return matrix && isPureTranslation(vm, transformation) && isZero(matrix[2]) && isZero(matrix[5]);
}

function isZero(word: number): boolean {
  return singleOf(word) === 0;
}

export const MATRIX_PLUGIN: Plugin = {
  primitiveComposeMatrix: compose,
  primitiveTransformPoint: mapPoint(forward),
  primitiveInvertPoint: mapPoint(backward),
  primitiveTransformRectInto: mapRectangle(forward),
  primitiveInvertRectInto: mapRectangle(backward),
  primitiveIsIdentity: isIdentity,
  primitiveIsPureTranslation: isPureTranslation,
};
