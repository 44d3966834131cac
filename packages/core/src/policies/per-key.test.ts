import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { down, flush, heapGrowth, manual, never, recordEvents, track, withStatus } from '../../test-support/index.ts';
import {
  adaptiveLimit,
  BulkheadFullError,
  bulkhead,
  CircuitOpenError,
  circuitBreaker,
  compose,
  definePolicy,
  fallback,
  observe,
  perKey,
  rateLimit,
  resilient,
  retry,
  TimeoutError,
  timeout,
} from '../index.ts';

const first = (key) => key;
const runFor = (policy, key, task = () => key) => policy.run(task, { args: [key] });

it('makes one policy for each key, and keeps it', async () => {
  using clock = installClock();
  const policyFor = vi.fn(() => rateLimit({ limit: 1, per: '1s' }));
  const call = perKey(first, policyFor)((_key) => clock.now());
  expect(await clock.run(Promise.all(['a', 'b', 'a', 1, '1', 'a'].map((key) => call(key))))).toEqual([
    0, 0, 1000, 0, 0, 2000,
  ]);
  expect(policyFor.mock.calls).toEqual([['a'], ['b'], [1], ['1']]);
});

it('passes on `this`, the arguments and what the inner policy answers', async () => {
  const policy = perKey(
    (_id, tenant) => tenant,
    (tenant) => fallback(() => `none for ${tenant}`),
  );
  const store = {
    prefix: '#',
    get: policy(function (id, _tenant) {
      return id ? this.prefix + id : Promise.reject(down);
    }),
  };
  expect(await Promise.all([store.get(7, 'a'), store.get(0, 'b')])).toEqual(['#7', 'none for b']);
});

it('is one call with the policies around it, so an outer timeout stops an inner retry', async () => {
  using clock = installClock();
  const task = vi.fn(() => Promise.reject(down));
  const policy = compose(
    timeout('2500ms'),
    perKey(first, () => retry({ tries: 10, delay: '1s' })),
  );
  await expect(clock.run(runFor(policy, 'a', task))).rejects.toThrow(TimeoutError);
  expect([task.mock.calls.length, clock.pending]).toEqual([3, 0]);
});

it.each([
  ["the key's policy", undefined, (key) => key, ['a', 'b']],
  ['its own', 'hosts', (key) => key, ['hosts', 'hosts']],
  ["the function's", undefined, () => undefined, ['first', 'first']],
])('names a call by the outermost name: %s', async (_, name, nameFor, expected) => {
  const names = [];
  onTestFinished(observe((event) => names.push(event.name), { calls: true }));
  const call = perKey(first, (key) => resilient({ name: nameFor(key) }), { name })(first);
  for (const key of 'ab') await call(key);
  expect(names).toEqual(expected);
});

describe('when it is full', () => {
  const busy = (policy) => void track(runFor(policy, 'a', never));
  const failWith = (error) => (policy) => runFor(policy, 'a', () => Promise.reject(error)).catch(() => {});
  const called = (policy) => runFor(policy, 'a');
  const quota = withStatus(429, { 'retry-after': '60' });
  const paused = () => {
    const limit = rateLimit({ limit: 1000, per: '1s' });
    limit.pause('1m');
    return limit;
  };
  const perMinute = () => rateLimit({ limit: 1, per: '1m' });

  it.each([
    ['turns owed', perMinute, called],
    ['turns owed inside a composition', () => compose(retry(), perMinute()), called],
    ['turns owed inside resilient', () => resilient({ rateLimit: { limit: 1, per: '1m' } }), called],
    ['turns owed inside another perKey', () => perKey(first, perMinute), called],
    ['an open circuit', () => circuitBreaker({ failures: 1, cooldown: '1m' }), failWith(down)],
    ['a pause', () => compose(timeout(1, { deadline: true }), paused()), failWith(down)],
    ["a server's wait", adaptiveLimit, failWith(quota)],
  ])('keeps a policy with %s, until that is over', async (_, make, use) => {
    using clock = installClock();
    const policy = perKey(first, (key) => (key === 'a' ? make() : retry()), { max: 1 });
    await use(policy);
    await clock.advance(59_999);
    await expect(runFor(policy, 'b')).rejects.toThrow(BulkheadFullError);
    await clock.advance(1);
    expect(await runFor(policy, 'b')).toBe('b');
  });

  it('keeps a policy with a call in it, refuses only new keys, and says so', async () => {
    const events = recordEvents();
    const policy = perKey(first, () => bulkhead({ concurrency: 5 }), { max: 1, name: 'tenants' });
    busy(policy);
    await expect(runFor(policy, 'b')).rejects.toThrow(BulkheadFullError);
    expect(await runFor(policy, 'a')).toBe('a');
    await expect(runFor(policy, 'b')).rejects.toThrow(BulkheadFullError);
    expect(events).toEqual(Array(2).fill({ type: 'rejected', name: 'tenants', error: new BulkheadFullError() }));
  });

  it('asks a policy of your own whether it is at rest', async () => {
    let isAtRest = false;
    const policy = perKey(first, () => definePolicy((next, context) => next(context), { isAtRest: () => isAtRest }), {
      max: 1,
    });
    await called(policy);
    await expect(runFor(policy, 'b')).rejects.toThrow(BulkheadFullError);
    isAtRest = true;
    expect(await runFor(policy, 'b')).toBe('b');
  });

  it('drops the one that has been idle for longest, past those that are not at rest', async () => {
    const made = [];
    const policy = perKey(first, (key) => made.push(key) && circuitBreaker({ failures: 1 }), { max: 3 });
    await failWith(down)(policy);
    for (const key of ['b', 'c', 'b', 'd', 'b', 'c']) await runFor(policy, key);
    expect(made).toEqual(['a', 'b', 'c', 'd', 'c']);
    await expect(called(policy)).rejects.toThrow(CircuitOpenError);
  });

  it('holds 10,000 keys by default', async () => {
    const [policy, task] = [perKey(first, () => bulkhead({ concurrency: 1 })), manual()];
    for (let key = 0; key < 10_000; key++) runFor(policy, key, task);
    await expect(runFor(policy, 'one more')).rejects.toThrow(BulkheadFullError);
    task.calls[5000].resolve();
    await flush();
    expect(await runFor(policy, 'one more')).toBe('one more');
  });

  it('does not grow with the keys that it has seen', async () => {
    const policy = perKey(first, () => circuitBreaker(), { max: 100 });
    const growth = await heapGrowth(async () => {
      for (let key = 0; key < 20_000; key++) await runFor(policy, key);
    });
    expect(growth).toBeLessThan(2);
    expect(await runFor(policy, 'a')).toBe('a');
  });

  it("keeps each key's rate, for any order of keys", async () => {
    const arrivals = fc.array(fc.record({ gap: fc.nat(600), key: fc.nat(4) }), { maxLength: 60, size: 'max' });
    const property = fc.asyncProperty(arrivals, fc.integer({ min: 1, max: 4 }), async (given, max) => {
      using clock = installClock();
      const starts = [[], [], [], [], []];
      const call = perKey(first, () => rateLimit({ limit: 1, per: '1s' }), { max })((key) =>
        starts[key].push(clock.now()),
      );
      const calls = [];
      for (const { gap, key } of given) {
        await clock.advance(gap);
        calls.push(call(key).catch((error) => expect(error).toBeInstanceOf(BulkheadFullError)));
      }
      await clock.run(Promise.all(calls));
      const gaps = starts.flatMap((times) => times.slice(1).map((time, index) => time - times[index]));
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1000);
    });
    await fc.assert(property);
  });
});

it.each([
  ['a key that is an object', {}, () => retry(), 'perKey: the key is an object; return a string or a number'],
  ['a result that is no policy', 'a', () => ({ limit: 1 }), "perKey: the second argument's result is an object"],
  ['a policy that cannot be made', 'a', () => rateLimit({ limit: 0, per: '1s' }), 'rateLimit: limit is 0'],
])('rejects the one call with %s', async (_, key, make, message) => {
  const policy = perKey(first, (given) => (given === 'good' ? retry() : make()), { max: 1 });
  await expect(runFor(policy, key)).rejects.toThrow(message);
  expect(await runFor(policy, 'good')).toBe('good');
});

it('refuses at once what is no function', () => {
  expect(() => perKey('tenant', retry)).toThrow('perKey: the first argument is "tenant"');
  expect(() => perKey(first)).toThrow('perKey: the second argument is undefined');
  expect(() => perKey(first, retry())).toThrow(
    'perKey: the second argument is a policy; pass a function that makes one',
  );
});

it('looks at few policies for each new key of a flood, and still finds one that comes to rest', async () => {
  let [looks, resting] = [0, undefined];
  const owing = (key) => definePolicy((next, context) => next(context), { isAtRest: () => ++looks && key === resting });
  const policy = perKey(first, owing, { max: 2000 });
  for (let key = 0; key < 2100; key++) await runFor(policy, key).catch(() => {});
  expect(looks).toBeLessThanOrEqual(100 * 128);
  resting = 7;
  const outcomes = await Promise.allSettled(Array.from({ length: 16 }, () => runFor(policy, 'new')));
  expect(outcomes.at(-1).value).toBe('new');
});
