import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { withStore } from '../index.ts';

const notFound = Object.assign(new Error('not found'), { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' });

it.each(['staleIfError', 'staleWhileRevalidate'])(
  "lets a framework's notFound end the old value under %s",
  async (how) => {
    using clock = installClock();
    const [store, load] = [new Map(), vi.fn(() => Promise.reject(notFound)).mockResolvedValueOnce('page')];
    const start = () => withStore(store).memoize('page', load, { ttl: '1s', [how]: '1h' });
    await start()();
    await clock.advance('2s');
    await Promise.allSettled([start()()]);
    await clock.advance(0);
    await expect(start()()).rejects.toBe(notFound);
  },
);

it('hands a background refresh to waitUntil, which then covers its write', async () => {
  using clock = installClock();
  const [store, refreshes] = [new Map(), []];
  const load = vi.fn(() => clock.sleep(100).then(() => 'new')).mockResolvedValueOnce('old');
  const options = { ttl: '1s', staleWhileRevalidate: '1h', waitUntil: (refresh) => refreshes.push(refresh) };
  const start = () => withStore(store).memoize('rates', load, options);
  await start()();
  await clock.advance('2s');
  expect(await start()()).toBe('old');
  await clock.run(Promise.all(refreshes));
  expect([refreshes.length, await start()()]).toEqual([1, 'new']);
});
