import { isObject, isPlainObject } from '../../basics/objects.ts';
import { builtInName, contentOf, MOST_VALUES } from './built-ins.ts';
import { type Shape, shapeOfList, shapeOfObject } from './shape.ts';

const MOST_DEPTH = 100;

/** Stands for an index that an array does not have. */
export const HOLE = /* @__PURE__ */ Symbol('hole');

/** Writes the content of values into one flat list, in which a structure is its `Shape` and then its items. */
export class Flattener {
  readonly #parts: unknown[];
  /** Where the next part goes. */
  declare end: number;
  #values = 0;

  constructor(parts: unknown[], start: number) {
    this.#parts = parts;
    this.end = start;
  }

  add(value: unknown, depth: number): void {
    if (!isObject(value)) this.#parts[this.end++] = value;
    else if (isPlainObject(value)) this.#addPlain(value, depth + 1);
    else this.#addOther(value, depth + 1);
  }

  #addPlain(object: Record<PropertyKey, unknown>, depth: number): void {
    const { keys } = this.#open(shapeOfObject(object), depth);
    for (let i = 0; i < keys.length; i++) this.add(object[keys[i] as PropertyKey], depth);
  }

  #addOther(object: object, depth: number): void {
    const kind = builtInName(object);
    const items = contentOf(object, kind);
    if (items) {
      const { size } = this.#open(shapeOfList(kind as string, items.length), depth);
      for (let i = 0; i < size; i++) this.add(i in items ? items[i] : HOLE, depth);
    } else this.#parts[this.end++] = object;
  }

  /** Items count before they are read, or a wide structure in a cycle would be copied at each of 100 levels. */
  #open(shape: Shape, depth: number): Shape {
    this.#values += shape.size;
    if (depth > MOST_DEPTH || this.#values > MOST_VALUES) {
      throw new TypeError(
        'memoize: the arguments have a cycle, nest over 100 deep, or hold over a million values; ' +
          'pass key, a function that picks what tells calls apart',
      );
    }
    this.#parts[this.end++] = shape;
    return shape;
  }
}
