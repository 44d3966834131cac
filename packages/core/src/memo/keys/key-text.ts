import { HOLE } from './flatten.ts';
import { keyOf } from './key.ts';
import { Shape } from './shape.ts';

function textOf(part: unknown): string {
  if (part === HOLE) return '<hole>';
  if (typeof part === 'string') return JSON.stringify(part);
  if (typeof part === 'bigint') return `${part}n`;
  if (typeof part === 'symbol' || Object(part) === part) {
    throw new TypeError(
      'memoize: an argument counts by identity, which no other process can compare; ' +
        'pass key, a function that picks what tells calls apart',
    );
  }
  return Object.is(part, -0) ? '-0' : String(part);
}

/** Writes out one value. If it opens a structure, its items come from `rest`. */
function spell(part: unknown, rest: Iterator<unknown>): string {
  if (!(part instanceof Shape)) return textOf(part);
  const { kind, size, keys } = part;
  const words = [`<${kind}>`, size];
  for (let i = 0; i < size; i++) {
    if (keys.length) words.push(textOf(keys[i]));
    words.push(spell(rest.next().value, rest));
  }
  return words.join();
}

/**
 * The key that `memoize` makes of some arguments, as text that is the same in every process, for a shared store.
 * Stored entries are found by it, so its form is fixed. An argument that counts by identity is a `TypeError`.
 *
 * @example
 * keyText(['tea', { page: 2 }]); // '"tea",<Object>,1,"page",2'
 */
export function keyText(args: readonly unknown[]): string {
  const key = keyOf(args);
  if (typeof key !== 'object') return textOf(key);
  const parts = key.slice(1).values();
  // One text for each argument, since `spell` takes a structure's items from the same iterator.
  const texts = Array.from(parts, (part) => spell(part, parts));
  // What fills up a short key. No last argument reads so: `keyOf` leaves out an undefined one, and strings have quotes.
  while (texts.at(-1) === 'undefined') texts.pop();
  return texts.join();
}
