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

// Calls mostly pass small structures of a few shapes, and finding a shape again is quicker than making it.
const MOST_KEPT_SIZE = 16;
const MOST_FIRST_NAMES = 64;
const MOST_ALIKE = 16;

type Known = { names: string[]; shape: Shape };

const arraysBySize: Shape[] = [];
const objectsByFirstName = /* @__PURE__ */ new Map<string | undefined, Known[]>();
let latest: Known | undefined;

/** The shape of a built-in that holds items in order. */
export function shapeOfList(kind: string, size: number): Shape {
  if (kind !== 'Array' || size > MOST_KEPT_SIZE) return new Shape(kind, size);
  arraysBySize[size] ??= new Shape(kind, size);
  return arraysBySize[size];
}

/** The shape of a plain object. Its keys are sorted, since their order does not count. */
export function shapeOfObject(object: object): Shape {
  const names = Object.getOwnPropertyNames(object);
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length || names.length > MOST_KEPT_SIZE) return sorted(names, symbols);
  if (!latest || !sameKeys(latest.names, names)) latest = recall(names);
  return latest.shape;
}

function recall(names: string[]): Known {
  const alike = objectsByFirstName.get(names[0]) ?? [];
  let known = alike.find((other) => sameKeys(other.names, names));
  if (!known) {
    known = { names, shape: sorted(names, []) };
    if (objectsByFirstName.size >= MOST_FIRST_NAMES) objectsByFirstName.clear();
    objectsByFirstName.set(names[0], [known, ...alike].slice(0, MOST_ALIKE));
  }
  return known;
}

function sorted(names: string[], symbols: symbol[]): Shape {
  const keys = [...[...names].sort(), ...symbols.sort((a, b) => String(a).localeCompare(String(b)))];
  return new Shape('Object', keys.length, keys);
}
