import { flatten } from './flatten.ts';
import { hashIn, mix, secretSeed, smallHash } from './hash.ts';
import { Shape, sameShape } from './shape.ts';

/** The key of any arguments but one lone primitive: a hash, and then their content as one flat list. */
export type CompoundKey = [hash: number, ...parts: unknown[]];

/** Reads the first `count` arguments. */
export function compoundKey(args: readonly unknown[], count: number): CompoundKey {
  // Room for a few parts, since an empty array would grow to 17. Trailing `undefined` does not count.
  const key: CompoundKey = [0, undefined, undefined, undefined, undefined, undefined];
  let end = 1;
  for (let i = 0; i < count; i++) end = flatten(args[i], key, end, 0);

  let hash = secretSeed();
  for (let i = 1; i < end; i++) {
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
