import { expect, it, onTestFinished } from 'vitest';
import { heapGrowth } from '../../../test-support/index.ts';
import { getClock, memoize, setClock } from '../../index.ts';

const MILLION = 1_000_000;

it('gives back a million object keys', async () => {
  const get = memoize(({ id }) => id, { max: 1000 });
  const growth = await heapGrowth(() => {
    for (let id = 0; id < MILLION; id++) get({ id, name: `user ${id}` });
  });
  expect(growth).toBeLessThan(8);
  expect(get.stats().size).toBe(1000);
});

it.each([
  ['as they come', 1],
  ['all at once', 0],
])('gives back a million keys that expire %s', async (_how, msForEach) => {
  let date = 0;
  onTestFinished(setClock({ ...getClock(), date: () => date }));
  const get = memoize(({ id }) => id, { ttl: '1s' });
  const growth = await heapGrowth(() => {
    for (let id = 0; id < MILLION; id++, date += msForEach) get({ id });
    if (msForEach) return;
    date += 1000;
    get({ id: -1 });
  });
  expect(growth).toBeLessThan(8);
  expect(get.stats().size).toBe(msForEach ? 999 : 1);
});

it('gives back the entries that it replaces', async () => {
  const get = memoize((key) => key, { max: 100 });
  const growth = await heapGrowth(() => {
    for (let round = 0; round < MILLION; round++) get.prime([round % 50], round);
  });
  expect([growth < 2, get.stats().size]).toEqual([true, 50]);
});
