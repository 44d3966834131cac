import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hash } from './hash.ts';

it("gives FNV-1a's published values", () => {
  expect(['', 'a', 'foobar'].map(hash)).toEqual(['cbf29ce484222325', 'af63dc4c8601ec8c', '85944171f73967e8']);
});

it('agrees with plain arithmetic for any UTF-16 units', () => {
  const step = (state, unit) => BigInt.asUintN(64, (state ^ BigInt(unit)) * 0x100000001b3n);
  fc.assert(
    fc.property(fc.array(fc.nat(0xffff)), (units) => {
      const expected = units.reduce(step, 0xcbf29ce484222325n).toString(16).padStart(16, '0');
      expect(hash(String.fromCharCode(...units))).toBe(expected);
    }),
  );
});
