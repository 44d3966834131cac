import { DrainingError, RateLimitError, resilient } from '@retry/core';
import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { describeWithServer, eventsOf, heldFunction, LIBRARIES, replies, useServer } from './setup.ts';

const HOUR = 3_600_000;
const ok = async (_tokens = 1) => 'ok';
const failure = (status: number, headers = {}) => Object.assign(new Error(`status ${status}`), { status, headers });
const hoursOf = (refusal) => refusal instanceof RateLimitError && Math.round((refusal.retryAfterMs ?? 0) / HOUR);

// A turn takes an hour, next to which the test's own real time rounds away.
describeWithServer.each(LIBRARIES)('a shared rate limit inside resilient, with %s', (library) => {
  const redis = useServer(library);

  async function member(limit = {}, options = {}) {
    const shared = await redis.join();
    const quota = shared.rateLimit('api', { limit: 1, per: '1h', cost: (tokens = 1) => tokens, ...limit });
    return { shared, quota, api: resilient({ timeout: '1m', rateLimit: quota, ...options }) };
  }

  it('charges each attempt its cost, and refuses at once, with no retry, what would pass the deadline', async () => {
    const [a, b] = [await member({ burst: 4 }, { retry: { delay: 0 } }), await member({ burst: 4 })];
    const ask = vi.fn(ok).mockRejectedValueOnce(failure(502));
    expect(await a.api(ask)(3)).toBe('ok');

    const retries = eventsOf('retry');
    expect(
      hoursOf(
        await b
          .api(ask)(1)
          .catch((error) => error),
      ),
    ).toBe(3);
    expect([ask.mock.calls, retries, b.api.running]).toEqual([[[3], [3]], [], 0]);
    await a.quota.adjust(-3);
    expect(await b.api(ask)(1)).toBe('ok');
  });

  it.each([
    ['2 hours', 7200, 2],
    ['31 years', 999_999_999, 24],
  ])('passes on a 429 that asks for %s, and holds the other processes', async (_what, seconds, hours) => {
    const [a, b] = [await member({ burst: 100 }), await member({ burst: 100 })];
    const tooMany = failure(429, { 'retry-after': String(seconds) });
    await expect(a.api.run(() => Promise.reject(tooMany))).rejects.toBe(tooMany);
    await replies(a.shared);
    expect(hoursOf(await b.api.run(() => ok()).catch((error) => error))).toBe(hours);
  });

  it('refuses a call that waits for its turn when a 429 outlasts its deadline', async () => {
    const { api, shared } = await member({}, { timeout: '90m', deadline: '90m' });
    const ask = heldFunction();
    const [first, second] = [1, 2].map(() => api(ask.fn)().catch((error) => error));
    const running = await ask.call(1);
    await replies(shared);
    const tooMany = failure(429, { 'retry-after': '10800' });
    running.reject(tooMany);
    expect([await first, hoursOf(await second), ask.calls.length]).toEqual([tooMany, 3, 1]);
  });

  it("starts the calls that wait for the shared limit by resilient's priority", async () => {
    using clock = installClock();
    const { api, shared } = await member({ cost: undefined }, { deadline: '10h', priority: (level) => level });
    const starts: number[] = [];
    const ask = api(async (level: number) => void starts.push(level));
    await ask(0);
    const calls = [1, 2, 3, 4, 5].map((level) => ask(level));
    for (let hour = 0; hour < 9; hour++) await replies(shared).then(() => clock.advance('1h'));
    expect(starts).toEqual([0, 5, 4, 3, 2, 1]);
    await Promise.all(calls);
  });

  it('drains the calls that wait for the shared limit, and gives their reservations back', async () => {
    const [a, b] = [await member({}, { deadline: '10h' }), await member()];
    await a.api(ok)();
    const waiting = [1, 2, 1, 1].map((tokens) =>
      a
        .api(ok)(tokens)
        .catch((error) => error),
    );
    await replies(a.shared);
    await a.api.drain();
    expect(await Promise.all(waiting)).toEqual(Array(4).fill(expect.any(DrainingError)));
    await replies(a.shared);
    expect(hoursOf(await b.api.run(() => ok()).catch((error) => error))).toBe(1);
  });

  it('frees the place and the turn of a call that aborts while it waits', async () => {
    const [a, b] = [await member({}, { deadline: '10h' }), await member()];
    await a.api(ok)(2);
    const leaver = new AbortController();
    const waiting = a.api.run(() => ok(), { signal: leaver.signal, args: [5] });
    await replies(a.shared);
    const hoursToWait = async () =>
      hoursOf(
        await b
          .api(ok)()
          .catch((error) => error),
      );
    expect(await hoursToWait()).toBe(7);
    leaver.abort();
    await expect(waiting).rejects.toBe(leaver.signal.reason);
    await replies(a.shared);
    expect([await hoursToWait(), a.api.running]).toEqual([2, 0]);
  });
});
