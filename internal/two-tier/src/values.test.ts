import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode, encode } from './values.ts';

const throughRedis = (value: unknown) => decode(Buffer.from(encode(value)).toString());

it('gives any data back equal', () => {
  const data = fc.anything({
    key: fc.string().filter((key) => key !== '__proto__'),
    stringUnit: fc.nat(0xffff).map((code) => String.fromCharCode(code)),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withSparseArray: true,
  });
  fc.assert(
    fc.property(data, (value) => {
      expect(throughRedis(value)).toEqual(value);
    }),
    { numRuns: 300 },
  );
});

it.each([undefined, -0, Number.NaN, '\ud83d', /a/giu, new URL('https://example.com/?a'), Buffer.alloc(0)])(
  'gives %s back',
  (value) => expect(throughRedis(value)).toStrictEqual(value),
);

it('keeps a cycle', () => {
  const ring: unknown[] = [];
  ring.push(ring);
  const copy = throughRedis(ring) as unknown[];
  expect(copy[0]).toBe(copy);
});

it("stores a Buffer's own bytes, and none of the pool that it was cut from", () => {
  const part = Buffer.from('secret, public').subarray(8);
  expect(encode(part)).toBe('[["Buffer",1],[2],"cHVibGlj"]');
  expect(throughRedis(part)).toStrictEqual(Buffer.from('public'));
});

it.each([
  ['a function', () => {}],
  ['a symbol', Symbol('s')],
  ['an instance of a class', new (class User {})()],
  ['a promise inside', { later: Promise.resolve() }],
  ['a __proto__ key', JSON.parse('{"__proto__":{}}')],
])('refuses %s', (_, value) => expect(() => encode(value)).toThrow('Cannot stringify'));

it('runs no code, and sets no prototype, for text that asks it to', () => {
  expect(() => decode('[["Function","return 1"]]')).toThrow('Unknown type');
  expect(() => decode('[{"__proto__":1},{}]')).toThrow('__proto__');
});
