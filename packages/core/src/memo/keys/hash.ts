const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identitiesGiven = 0;
let seed: number | undefined;

/** Unknown outside the process, so that nobody can craft arguments that all share one hash. */
export function secretSeed(): number {
  seed ??= (Math.random() * 2 ** 30) | 0;
  return seed;
}

/**
 * Folds an integer into a hash. Keep a `part` that the caller chose out of the high bits, where it could undo the last
 * one whatever the seed.
 */
export function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
}

// Each value starts with its kind, in the two lowest bits, so that no list of values reads like another.
const TEXT = 0;
const INTEGER = 1;
const BOOLEAN = 2;
const OTHER = 3;

function hashText(hash: number, text: string): number {
  const { length } = text;
  let folded = mix(hash, (length << 2) | TEXT);
  for (let i = 0; i < length; i++) folded = mix(folded, text.charCodeAt(i));
  return folded;
}

function hashInteger(hash: number, integer: number): number {
  return mix(mix(hash, ((integer & 0xffff) << 2) | INTEGER), integer >>> 16);
}

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++identitiesGiven);
  return identities.get(value) as number;
}

function hashOther(hash: number, value: unknown): number {
  const start = mix(hash, OTHER);
  if (Object(value) === value) return hashInteger(start, identityOf(value as object));
  return hashText(start, typeof value === 'bigint' ? `${value}n` : String(value));
}

/** Folds one value into a 32-bit hash. Objects and functions count by identity. */
export function hashIn(hash: number, value: unknown): number {
  if (typeof value === 'string') return hashText(hash, value);
  if (typeof value === 'boolean') return mix(hash, value ? 4 | BOOLEAN : BOOLEAN);
  return typeof value === 'number' && Object.is(value | 0, value) ? hashInteger(hash, value) : hashOther(hash, value);
}

/** Cuts a hash down to an integer that engines store without boxing. */
export function smallHash(hash: number): number {
  return hash >>> 2;
}
