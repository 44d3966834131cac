import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { keyText, memoize } from '../../index.ts';

function share(first, second) {
  const stamp = memoize(() => ({}));
  return stamp(...first) === stamp(...second);
}

class Point {
  x = 1;
}
const [point, symbol, other] = [new Point(), Symbol('a'), Symbol('b')];
const signal = () => new AbortController().signal;

it.each([
  ['NaN', [Number.NaN, 1], [Number('x'), 1]],
  ['properties in any order', [{ a: 1, b: { c: 2, d: 3 } }], [{ b: { d: 3, c: 2 }, a: 1 }]],
  ['symbol properties in any order', [{ [symbol]: 1, [other]: 2 }], [{ [other]: 2, [symbol]: 1 }]],
  ['no prototype', [Object.assign(Object.create(null), { a: 1 })], [{ a: 1 }]],
  [
    'another realm',
    [...runInNewContext('[{ a: [1] }, new Date(5), new Map([[1, 2]])]')],
    [{ a: [1] }, new Date(5), new Map([[1, 2]])],
  ],
  ['sets and maps', [new Set([{}]), new Map([[[1], 2]])], [new Set([{}]), new Map([[[1], 2]])]],
  [
    'patterns and URLs',
    [/a/g, new URL('https://a.example'), new URLSearchParams('a=1')],
    [/a/g, new URL('https://a.example/'), new URLSearchParams({ a: 1 })],
  ],
  ['typed arrays', [Buffer.from('ab'), Float64Array.of(0.5)], [Buffer.from('xab').subarray(1), Float64Array.of(0.5)]],
  ['one instance, function and symbol', [point, share, symbol], [point, share, symbol]],
  ['trailing undefined', [1, undefined, undefined], [1]],
  ['only undefined', [undefined], []],
  ['a signal', [1, undefined, signal()], [1]],
  ['a signal among options', [{ a: 1, signal: signal() }], [{ a: 1 }]],
  ['only a signal among options', [1, { signal: signal() }], [1]],
  ['an unset signal', [1, { signal: undefined }], [1]],
])('is the same for %s', (_case, first, second) => {
  expect(share(first, second)).toBe(true);
});

it('differs for all of these', () => {
  class Tagged extends Map {}
  const lookAlike = () => new ({ Date: class {} }).Date();
  const holey = [1];
  holey.length = 2;
  const distinct = [
    [[], [null], [0], [-0], ['0'], [0n], [false], [''], [Number.NaN], ['undefined'], [undefined, 0]],
    [[1, 2], ['1,2'], [[1, 2]], [[1], 2], [[1, [2]]], [[[1], 2]], [[1, undefined]], [holey], [[1]], [[-0]], [[0]]],
    [[{}], [[]], [{ a: undefined }], [{ a: null }], [{ 0: 1 }], [{ [symbol]: 1 }], [{ [other]: 1 }], [{ signal: 1 }]],
    [[JSON.parse('{"__proto__":1}')], [{ constructor: Date }], [{ x: 1 }], [point], [new Point()]],
    [[new Date(0)], [new Date(1)], [new Date(Number.NaN)], [new Date(0).toJSON()], [lookAlike()], [lookAlike()]],
    [[new Set([1, 2])], [new Set([2, 1])], [new Map([[1, 2]])], [new Map([[[1], 2]])], [new Tagged()], [new Tagged()]],
    [[/a/.exec('a')], [/a/.exec('xa')], [['a']], [Object.defineProperty({}, 'hidden', { value: 1 })]],
    [[/a/], [/a/g], ['/a/'], [new URL('https://a.example')], ['https://a.example/'], [new URLSearchParams('a')]],
    [[Uint8Array.of(1, 2)], [Int8Array.of(1, 2)], [Float32Array.of(0)], [Float32Array.of(-0)]],
    [[symbol], [Symbol('a')], [() => {}], [() => {}], [new Error('a')], [new Error('a')], [signal(), 1], [signal(), 1]],
  ].flat();
  const indexOf = memoize(() => indexOf.stats().size);
  for (let round = 0; round < 2; round++) {
    expect(distinct.map((args) => indexOf(...args))).toEqual(distinct.map((_, index) => index));
  }
});

it('holds for more shapes and names than are cached', () => {
  const objects = Array.from({ length: 200 }, (_, n) =>
    Array.from({ length: 1 + (n % 20) }, (_, i) => [`${n}.${i}`, i]),
  );
  const stamp = memoize(() => ({}));
  const stamps = objects.map((entries) => stamp(Object.fromEntries(entries)));
  expect(objects.filter((entries, n) => stamp(Object.fromEntries(entries.toReversed())) !== stamps[n])).toEqual([]);
  expect(new Set(stamps).size).toBe(200);
});

it('holds for many shapes that start with one name', () => {
  const stamp = memoize(() => ({}));
  const stampAll = () => Array.from({ length: 40 }, (_, n) => stamp({ id: 1, [`other${n}`]: 1 }));
  expect(new Set([...stampAll(), ...stampAll()]).size).toBe(40);
});

it('is the same once its shape has left the cache', () => {
  const stamp = memoize(() => ({}));
  const first = stamp({ a: 1, b: [2] });
  for (let n = 0; n < 100; n++) stamp({ [`other${n}`]: n });
  expect(stamp({ a: 1, b: [2] })).toBe(first);
});

it('is read at the call', () => {
  const total = memoize((cart) => cart.items.length);
  const cart = { items: [1] };
  total(cart);
  cart.items.push(2);
  expect([total(cart), total.peek({ items: [1] })]).toEqual([2, 1]);
});

it('refuses a cycle, deep nesting and too many values, and names key', async () => {
  const cycle = { items: [] };
  cycle.items.push(cycle, cycle);
  const nested = (depth, width = 1) => (depth ? Array(width).fill(nested(depth - 1, width)) : 0);
  const fn = memoize(() => 'ok');
  const halves = [new Uint8Array(500_000), new Uint8Array(500_000)];
  for (const arg of [cycle, nested(101), nested(60, 2), Array(2 ** 32 - 1), new Uint8Array(1_000_001), halves]) {
    expect(() => fn(arg)).toThrow(/^memoize: .* pass key/);
  }
  expect([fn(nested(100)), fn(new Uint8Array(1_000_000))]).toEqual(['ok', 'ok']);
  await expect(memoize(async () => {})(cycle)).rejects.toThrow(TypeError);
});

it('refuses a wide cycle without reading it at each level', () => {
  let reads = 0;
  const children = Array(400_000).fill(0);
  children[0] = {
    get siblings() {
      reads++;
      return children;
    },
  };
  expect(() => memoize(() => 'ok')(children)).toThrow(/pass key/);
  expect(reads).toBe(2);
});

it('allows a million values, in whichever argument', () => {
  const fn = memoize(() => 'ok');
  const million = new Uint8Array(1_000_000);
  expect([fn(million, 1), fn(1, million)]).toEqual(['ok', 'ok']);
});

it('has a text for other processes, unless it counts by identity', () => {
  expect(keyText(['tea', { page: 2, signal: signal() }])).toBe('"tea",<Object>,1,"page",2');
  const holey = [undefined];
  holey.length = 2;
  expect(keyText([undefined, { b: holey, a: {} }, [undefined]])).toBe(
    'undefined,<Object>,2,"a",<Object>,0,"b",<Array>,2,undefined,<hole>,<Array>,1,undefined',
  );
  for (const arg of [point, symbol, share, { [symbol]: 1 }]) expect(() => keyText([arg])).toThrow(/pass key/);
});

// Few distinct leaves, so that pairs are often equal or nearly so.
const anyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, 0, -0, 1, 0.5, Number.NaN, '0', 'a', '', 0n, true),
    fc.nat(1).map((ms) => new Date(ms)),
    fc.uint8Array({ maxLength: 1, max: 1 }),
    tie('list'),
    tie('list').map((items) => new Set(items)),
    tie('list').map((items) => new Map(items.map((item) => [item, 0]))),
    fc.dictionary(fc.constantFrom('a', 'b', '0'), tie('value'), { maxKeys: 2 }),
  ),
  list: fc.array(tie('value'), { maxLength: 2 }),
})).list;

/** The rule, written the slow and plain way. */
function spell(value) {
  if (typeof value !== 'object' || !value) return `${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}`;
  if (value instanceof Date) return ['Date', value.getTime()];
  if (Symbol.iterator in value) return [value.constructor.name, ...Array.from(value, spell)];
  return [
    'Object',
    ...Object.keys(value)
      .sort()
      .map((name) => [name, spell(value[name])]),
  ];
}
const spellArgs = (...args) =>
  JSON.stringify(args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1).map(spell));

it('is equal exactly when the content is', () => {
  const samples = fc.array(anyValue, { minLength: 60, maxLength: 60 });
  const property = fc.property(samples, (calls) => {
    const stamp = memoize(() => ({}));
    const seen = [...calls, ...structuredClone(calls)].map((args) => [
      spellArgs(...args),
      stamp(...args),
      keyText(args),
    ]);
    return seen.every((a) =>
      seen.every((b) => [1, 2].every((column) => (a[0] === b[0]) === (a[column] === b[column]))),
    );
  });
  fc.assert(property);
});

it('makes a memoized function equal the plain one, for any arguments', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  });
  const calls = fc.array(fc.oneof(anyValue, fc.array(anything, { maxLength: 3 })), { maxLength: 40 });
  const property = fc.property(calls, fc.constantFrom(1, 5, Infinity), (all, max) => {
    const memoized = memoize(spellArgs, { max });
    return [...all, ...all].every((args) => memoized(...args) === spellArgs(...args));
  });
  fc.assert(property);
});
