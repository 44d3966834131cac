import { decode, encode } from '@retry/two-tier';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readEntry, writeEntry, writeValue } from './entry.ts';

const header = { keyText: '1', generation: 'token', storedAt: 0, ttl: 1, tags: null };
const throughStore = (value) => readEntry(Buffer.from(writeEntry(header, writeValue(value))).toString()).value;
const outcomeOf = (run) => {
  try {
    // As text, which also shows shared references, holes and missing prototypes.
    return encode(run());
  } catch {
    return 'refused';
  }
};
function expectAsInRedis(value) {
  expect(outcomeOf(() => throughStore(value))).toBe(outcomeOf(() => decode(encode(value))));
}

it('gives any data back as Redis would, whichever encoding it takes', () => {
  const stringUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  const rich = fc.anything({ stringUnit, withDate: true, withNullPrototype: true, withSparseArray: true });
  fc.assert(fc.property(fc.oneof(fc.jsonValue({ stringUnit }), rich), expectAsInRedis), { numRuns: 300 });
});

const twice = { a: 1 };
it.each([
  ['-0', [-0]],
  ['NaN', { a: Number.NaN }],
  ['an undefined property', { a: undefined }],
  ['one object twice', [twice, twice]],
  ['a hole beside a named property', Object.assign(Array(1), { a: 1 })],
  ['a symbol as key', { [Symbol('a')]: 1 }],
  ['a __proto__ key', JSON.parse('{"__proto__":{}}')],
  ['a hidden toJSON', Object.defineProperty({ a: 1 }, 'toJSON', { value: () => 'other' })],
  ['an instance of a class', new (class User {})()],
  ['deep nesting', JSON.parse(`${'['.repeat(200)}${']'.repeat(200)}`)],
])('does not take %s for plain JSON', (_, value) => expectAsInRedis([value]));
