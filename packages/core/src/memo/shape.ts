import { hashIn, secretSeed } from './hash.ts';

const NO_KEYS: PropertyKey[] = [];

/**
 * Opens a structure in a flat list, where its `size` items follow, so that two different structures never read the
 * same. No argument can be one, since the class is not exported from the package.
 */
export class Shape {
  readonly hash: number;

  /** Only a plain object has `keys`. */
  constructor(
    readonly kind: string,
    readonly size: number,
    readonly keys: readonly PropertyKey[] = NO_KEYS,
  ) {
    this.hash = keys.reduce(hashIn, hashIn(hashIn(secretSeed(), kind), size));
  }
}

export function sameShape(one: unknown, other: unknown): boolean {
  if (!(one instanceof Shape && other instanceof Shape)) return false;
  return one.kind === other.kind && one.size === other.size && sameKeys(one.keys, other.keys);
}

function sameKeys(these: readonly PropertyKey[], those: readonly PropertyKey[]): boolean {
  if (these.length !== those.length) return false;
  for (let i = 0; i < these.length; i++) if (these[i] !== those[i]) return false;
  return true;
}

type Known = { names: string[]; shape: Shape };

// Calls mostly pass objects of a few shapes, and comparing their names is quicker than sorting and hashing them.
const recent: Known[] = [];
const MOST_SHAPES = 32;
const MOST_NAMES = 16;

/** The shape of a plain object. Its keys are sorted, since their order does not count. */
export function shapeOf(object: object): Shape {
  const names = Object.getOwnPropertyNames(object);
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length || names.length > MOST_NAMES) return sorted(names, symbols);
  for (let i = 0; i < recent.length; i++) {
    const known = recent[i] as Known;
    if (sameKeys(known.names, names)) return known.shape;
  }
  const shape = sorted(names, symbols);
  if (recent.unshift({ names, shape }) > MOST_SHAPES) recent.pop();
  return shape;
}

function sorted(names: string[], symbols: symbol[]): Shape {
  const keys = [...[...names].sort(), ...symbols.sort((a, b) => String(a).localeCompare(String(b)))];
  return new Shape('Object', keys.length, keys);
}
