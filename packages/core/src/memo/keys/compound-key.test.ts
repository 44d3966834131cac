import { expect, it } from 'vitest';
import { compoundKey } from './compound-key.ts';

// If two lists hash alike, then so do all 1,024 that are joined from ten of them, and each lookup compares them all.
it.each([
  ['null and its text', [null], ['null']],
  ['a fraction and its text', [0.5], ['0.5']],
  ['the two zeros', [0], [-0]],
  ['zero and a bigint', [-0], [0n]],
  ['a large number and a bigint', [2 ** 31], [2n ** 31n]],
  ['an empty array and an empty object', [[]], [{}]],
  ['booleans and numbers', [true, false], [1, 2]],
  ['text cut in two places', ['ab', 'c'], ['a', 'bc']],
  ['a letter and an integer', ['a', (97 << 16) | 4], [(97 << 16) | 4, 'a']],
  ['integers that differ in their top bits', [0, 0], [1 << 31, (1 << 31) | (1 << 16)]],
])('cannot be made to collide with %s', (_case, one, other) => {
  const lists = Array.from({ length: 1024 }, (_, n) =>
    Array.from({ length: 10 }, (_, bit) => ((n >> bit) & 1 ? one : other)).flat(),
  );
  const hashes = new Set(lists.map((list) => compoundKey([list], 1)[0]));
  expect(hashes.size).toBeGreaterThan(1000);
});
