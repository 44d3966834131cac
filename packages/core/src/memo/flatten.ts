import { isPlainObject } from '../engine/signal-argument.ts';
import { isObject } from '../errors/shape.ts';
import { builtInName, contentOf, MOST_VALUES } from './built-ins.ts';
import { Shape, shapeOf } from './shape.ts';

const MOST_DEPTH = 100;

/** Stands for an index that an array does not have. */
export const HOLE = /* @__PURE__ */ Symbol('hole');

/** Writes a value into `parts` at an index, and returns the index after it. A structure starts with its `Shape`. */
export function flatten(value: unknown, parts: unknown[], at: number, depth: number): number {
  parts[at] = value;
  if (!isObject(value)) return at + 1;
  return isPlainObject(value) ? flattenPlain(value, parts, at, depth + 1) : flattenOther(value, parts, at, depth + 1);
}

function flattenPlain(object: Record<PropertyKey, unknown>, parts: unknown[], at: number, depth: number): number {
  const shape = shapeOf(object);
  const { keys } = shape;
  parts[at] = shape;
  let end = withinLimits(at + 1, depth);
  for (let i = 0; i < keys.length; i++) end = flatten(object[keys[i] as PropertyKey], parts, end, depth);
  return withinLimits(end, depth);
}

function flattenOther(object: object, parts: unknown[], at: number, depth: number): number {
  const kind = builtInName(object);
  const items = contentOf(object, kind);
  if (!items) return at + 1;
  const { length } = items;
  withinLimits(at + 1 + length, depth);
  parts[at] = new Shape(kind as string, length);
  let end = at + 1;
  for (let i = 0; i < length; i++) end = flatten(i in items ? items[i] : HOLE, parts, end, depth);
  return withinLimits(end, depth);
}

function withinLimits(end: number, depth: number): number {
  // Neither the hash nor the outermost structure is one of the values that it holds.
  if (depth <= MOST_DEPTH && end <= MOST_VALUES + 2) return end;
  throw new TypeError(
    'memoize: the arguments have a cycle, nest over 100 deep, or hold over a million values; ' +
      'pass key, a function that picks what tells calls apart',
  );
}
