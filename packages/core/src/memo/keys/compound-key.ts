import { Flattener } from './flatten.ts';
import { hashIn, mix, secretSeed, smallHash } from './hash.ts';
import { Shape, sameShape } from './shape.ts';

/**
 * The key of any arguments but one lone primitive: a hash, and then their content as one flat list.
 * A short one is filled up with `undefined`, which at the end of the arguments does not count.
 */
export type CompoundKey = [hash: number, ...parts: unknown[]];

/** Reads the first `count` arguments. */
export function compoundKey(args: readonly unknown[], count: number): CompoundKey {
  // Room for a few parts, since an empty array would grow to 17.
  const key: CompoundKey = [0, undefined, undefined, undefined, undefined, undefined];
  const flat = new Flattener(key, 1);
  for (let i = 0; i < count; i++) flat.add(args[i], 0);

  let hash = secretSeed();
  for (let i = 1; i < flat.end; i++) {
    const part = key[i];
    hash = typeof part === 'object' && part instanceof Shape ? mix(hash, part.hash) : hashIn(hash, part);
  }
  key[0] = smallHash(hash);
  return key;
}

export function sameContent(key: CompoundKey, other: CompoundKey): boolean {
  const { length } = key;
  if (length !== other.length) return false;
  for (let i = 1; i < length; i++) if (!Object.is(key[i], other[i]) && !sameShape(key[i], other[i])) return false;
  return true;
}
