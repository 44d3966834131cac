import { installClock } from '@retry/testing';
import { describe, expect, it, vi } from 'vitest';
import { never, track, withCode, withStatus } from '../../test-support/index.ts';
import { compose, perKey, resilient, timeout } from '../index.ts';

// Shares of calls under drawn troubles are tested with `simulate`. These are the rules that hold for each call.

const refused = withCode('ECONNREFUSED');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const failed = (outcomes) => outcomes.filter(({ status }) => status === 'rejected');

/** A policy that has seen its service well, and that service, which fails with `error` for the next `ms`. */
async function afterGoodTimes(clock, options, error, ms) {
  const api = resilient({ timeout: '1s', ...options });
  for (let call = 0; call < 20; call++) await clock.run(api.run(() => clock.sleep(20)));
  const [from, until] = [clock.now(), clock.now() + ms];
  const task = vi.fn(() => (clock.now() < until ? clock.sleep(2).then(() => Promise.reject(error)) : clock.sleep(20)));
  return { api, task, elapsed: () => clock.now() - from };
}

describe('a service that suddenly fails everything', () => {
  it.each([
    [refused, 1],
    [refused, 200],
    [withStatus(502), 200],
    [withStatus(503), 200],
    [withStatus(429), 200],
  ])('loses no call to a restart that gives %s, of %d, and gets few probes', async (error, calls) => {
    using clock = installClock();
    const { api, task } = await afterGoodTimes(clock, {}, error, 900);
    expect(failed(await clock.run(Promise.allSettled(times(calls, () => api.run(task)))))).toEqual([]);
    expect(task.mock.calls.length).toBeLessThan(2 * calls + 25);
  });

  it('holds calls for about one timeout, and then fails them fast with the real error', async () => {
    using clock = installClock();
    const { api, task, elapsed } = await afterGoodTimes(clock, {}, refused, Infinity);
    await expect(clock.run(api.run(task))).rejects.toBe(refused);
    const first = elapsed();
    await expect(clock.run(api.run(task))).rejects.toBe(refused);
    expect([first < 1500, elapsed() - first < 320]).toEqual([true, true]);
  });

  it.each([[refused], [withStatus(503)]])(
    'is spared the retries that waited, if it goes on giving %s',
    async (error) => {
      using clock = installClock();
      const { api, task } = await afterGoodTimes(clock, {}, error, Infinity);
      const outcomes = await clock.run(Promise.allSettled(times(100, () => api.run(task))));
      expect(outcomes.filter(({ reason }) => reason !== error)).toEqual([]);
      expect(task.mock.calls.length).toBeLessThan(135);
    },
  );

  it.each([
    ['tries', { retry: { tries: 3 } }, {}, withStatus(429), 3],
    ['retries', { retry: { retries: 1 } }, {}, refused, 2],
    ['repeatable: false', {}, { repeatable: false }, withStatus(429), 1],
  ])('is tried no more than %s allows', async (_, options, ofRun, error, most) => {
    using clock = installClock();
    const { api, task } = await afterGoodTimes(clock, options, error, 900);
    await expect(clock.run(api.run(task, ofRun))).rejects.toBe(error);
    expect(task).toHaveBeenCalledTimes(most);
  });

  it('is not tried after final()', async () => {
    using clock = installClock();
    const { api, task } = await afterGoodTimes(clock, {}, refused, 900);
    await expect(clock.run(api.run(({ final }) => final() ?? task()))).rejects.toBe(refused);
    expect(task).toHaveBeenCalledTimes(1);
  });
});

it.each([[refused], [withStatus(503)], [withStatus(429)]])(
  'fails a lone call fast with %s, if the service has never answered',
  async (error) => {
    using clock = installClock();
    const task = vi.fn(() => Promise.reject(error));
    await expect(clock.run(resilient().run(task))).rejects.toBe(error);
    expect([task.mock.calls.length, clock.now() <= 300]).toEqual([3, true]);
  },
);

it('ends a call that is throttled for itself, though it has no deadline', async () => {
  using clock = installClock();
  const { api, task } = await afterGoodTimes(clock, { deadline: Infinity }, withStatus(429), Infinity);
  await expect(clock.run(api.run(task))).rejects.toThrow('429');
});

it('keeps lowering its limit while nothing succeeds, and perKey keeps that limit', async () => {
  using clock = installClock();
  const api = resilient({ timeout: '1s' });
  const perHost = perKey(String, (host) => (host === 'a' ? api : resilient()), { max: 1 });
  for (let call = 0; call < 200; call++) {
    track(perHost.run(never, { args: ['a'] }));
    await clock.advance(25);
  }
  expect(api.limit).toBe(1);
  await clock.advance('3s');
  await expect(perHost.run(never, { args: ['b'] })).rejects.toThrow('full');
  await clock.advance('10s');
  expect(await perHost.run(() => 'ok', { args: ['b'] })).toBe('ok');
});

it('learns nothing from calls that were never sent', async () => {
  using clock = installClock();
  const api = resilient({ timeout: '1s', rateLimit: { limit: 1, per: '1s' } });
  await clock.run(Promise.allSettled(times(3, () => compose(timeout(900), api).run(() => clock.sleep(10)))));
  expect(api.limit).toBe(1000);
});

it('lets no impatient callers hold the others back', async () => {
  using clock = installClock();
  const [api, limits] = [resilient({ timeout: '2s' }), new Set()];
  for (let call = 0; call < 500; call++) {
    track(api.run(() => clock.sleep(100), { deadline: clock.random() < 0.6 ? 30 : 500 }));
    await clock.advance(10);
    limits.add(api.limit);
  }
  expect([...limits]).toEqual([1000]);
});

it('does not take a few timeouts together in a large, slow crowd for a queue', async () => {
  using clock = installClock();
  const [api, limits] = [resilient({ timeout: '1s', retry: { tries: 1 } }), new Set()];
  for (let batch = 0; batch < 400; batch++) {
    times(5, () => track(api.run(() => (batch === 200 ? never() : clock.sleep(700)))));
    await clock.advance(10);
    limits.add(api.limit);
  }
  expect([...limits]).toEqual([1000]);
});

it('uses up a shallow token bucket that fills far sooner than its timeout', async () => {
  using clock = installClock();
  const api = resilient({ timeout: '10s' });
  let [tokens, filledAt, served] = [0, 0, 0];
  async function service() {
    [tokens, filledAt] = [Math.min(5, tokens + (clock.now() - filledAt) / 10), clock.now()];
    if (tokens < 1) throw await clock.sleep(2).then(() => withStatus(429));
    [tokens, served] = [tokens - 1, served + 1];
    await clock.sleep(5);
  }
  for (let call = 0; call < 2000; call++) {
    track(api.run(service));
    await clock.advance(5);
  }
  expect(served).toBeGreaterThan(980);
});

it('retries after a named wait, however long the service has been throttling', async () => {
  using clock = installClock();
  const { api, task } = await afterGoodTimes(clock, {}, withStatus(429, { 'retry-after': '1' }), 60_000);
  await expect(clock.run(api.run(task))).rejects.toThrow();
  await clock.advance(59_900 - clock.now());
  await clock.run(api.run(task));
  expect(clock.now()).toBeGreaterThan(60_400);
});
