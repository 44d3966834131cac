import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { never, track } from '../../test-support/index.ts';

// The suite for all runtimes runs on the real workerd. Here a request vanishes by losing its timers.
let core;
beforeEach(async () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  vi.useFakeTimers();
  vi.resetModules();
  core = await import('../index.ts');
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

async function inVanishingRequest(work) {
  track(work());
  await vi.advanceTimersByTimeAsync(0);
  vi.clearAllTimers();
}

async function outcomeAfter(ms, call) {
  const seen = track(call);
  await vi.advanceTimersByTimeAsync(ms);
  return seen.value;
}

it.each([
  ['bulkhead', () => core.bulkhead({ concurrency: 1, queue: 5 })],
  ['adaptiveLimit', () => core.adaptiveLimit({ max: 1 })],
  ['resilient', () => core.resilient({ concurrency: 1 })],
  ['resilient with a rate', () => core.resilient({ concurrency: 1, rateLimit: { limit: 100, per: '1s' } })],
])('%s gets back the permit and the places of requests that vanish, and then holds no timer', async (_, make) => {
  const policy = make();
  await inVanishingRequest(() => Promise.all([policy.run(never), policy.run(never), policy.run(never)]));
  const waiter = policy.run(() => 'ok');
  expect(await outcomeAfter(2600, waiter)).toBe('ok');
  expect([policy.running, policy.queued, vi.getTimerCount()]).toEqual([0, 0, 0]);
});

it('takes nothing from a request that is only slow', async () => {
  const pool = core.bulkhead({ concurrency: 1, queue: 1 });
  track(pool.run(never));
  const waiter = pool.run(() => 'ok');
  expect([await outcomeAfter(20_000, waiter), pool.running, pool.queued]).toEqual([undefined, 1, 1]);
});

it("keeps a rate limit's queue moving when its timer vanishes", async () => {
  const limit = core.rateLimit({ limit: 1, per: '1s' });
  await inVanishingRequest(() => Promise.all([limit.run(() => {}), limit.run(() => {})]));
  const waiter = limit.run(() => 'ok');
  expect(await outcomeAfter(2100, waiter)).toBe('ok');
});

it('lets perKey drop the policy of a vanished call, and resilient drain', async () => {
  const api = core.resilient();
  const policy = core.perKey(String, (key) => (key === 'a' ? api : core.retry()), { max: 1 });
  await inVanishingRequest(() => policy.run(never, { args: ['a'] }));
  await vi.advanceTimersByTimeAsync(2500);
  const call = policy.run(() => 'ok', { args: ['b'] });
  expect(await outcomeAfter(200, call)).toBe('ok');
  await api.drain();
});

it('loads a key anew for those who joined a load that vanishes', async () => {
  const load = vi.fn(async () => 'rates').mockImplementationOnce(never);
  const rates = core.memoize(load);
  await inVanishingRequest(rates);
  expect(await outcomeAfter(2600, Promise.all([rates(), rates()]))).toEqual(['rates', 'rates']);
  expect([load.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0]);
});

it('lets a caller wait for the refresh, after one in the background has vanished', async () => {
  const load = vi.fn(async () => 'new').mockResolvedValueOnce('old');
  const rates = core.memoize(load.mockImplementationOnce(never), { ttl: 100, staleWhileRevalidate: '1m' });
  await rates();
  await vi.advanceTimersByTimeAsync(200);
  await inVanishingRequest(rates);
  await vi.advanceTimersByTimeAsync(2500);
  expect(await rates()).toBe('old');
  await vi.advanceTimersByTimeAsync(200);
  expect(await rates()).toBe('new');
});

it('takes nothing from live requests after a pause of the whole process', async () => {
  const [pool, task] = [core.bulkhead({ concurrency: 1, queue: 5 }), vi.fn(never)];
  for (let call = 0; call < 3; call++) track(pool.run(task));
  const now = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => now() + 60_000);
  await vi.advanceTimersByTimeAsync(1000);
  expect([task.mock.calls.length, pool.running, pool.queued]).toEqual([1, 1, 2]);
});
