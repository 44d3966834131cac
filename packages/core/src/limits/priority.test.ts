import { installClock } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import { manual, never, recordEvents, track } from '../../test-support/index.ts';
import {
  adaptiveLimit,
  BulkheadFullError,
  bulkhead,
  compose,
  RateLimitError,
  rateLimit,
  resilient,
  timeout,
} from '../index.ts';

const priority = (_name, level) => level;
const oneASecond = { limit: 1, per: '1s' };

describe.each([
  ['bulkhead', (options) => bulkhead({ concurrency: 1, queue: 10, ...options })],
  ['adaptiveLimit', (options) => adaptiveLimit({ max: 1, ...options })],
  ['rateLimit', (options) => rateLimit({ ...oneASecond, ...options })],
  ['resilient', (options) => resilient({ concurrency: 1, ...options })],
  ["resilient's rate limit", (options) => resilient({ rateLimit: rateLimit(oneASecond), ...options })],
])('in %s', (_, make) => {
  async function orderOf(policy, calls) {
    using clock = installClock();
    const order = [];
    const start = ([name, level, given]) =>
      policy.run(() => order.push(name) && clock.sleep(10), { args: [name, level], priority: given });
    const outcomes = await clock.run(Promise.allSettled([['first', 0], ...calls].map(start)));
    return { order: order.slice(1).join(''), errors: outcomes.flatMap(({ reason }) => reason?.message ?? []) };
  }

  it('the highest waiter goes first, and equals keep their order', async () => {
    const calls = [...'abcde'].map((name, index) => [name, [0, 1, -1, 1, 0.5][index]]);
    expect(await orderOf(make({ priority }), calls)).toEqual({ order: 'bdeac', errors: [] });
  });

  it("the default is 0, and run's priority wins", async () => {
    const calls = [
      ['a', 5, -1],
      ['b', 1],
      ['c', -5, 2],
    ];
    expect((await orderOf(make({ priority }), calls)).order).toBe('cba');
    expect((await orderOf(make(), calls)).order).toBe('cba');
  });

  it.each([[Number.NaN], [Infinity], ['1'], [null]])('a priority of %s rejects that call alone', async (bad) => {
    const { order, errors } = await orderOf(make({ priority }), [
      ['a', bad],
      ['b', 0, bad],
      ['c', 0],
    ]);
    expect(order).toBe('c');
    expect(errors).toEqual([
      expect.stringMatching(/: priority's result is /),
      expect.stringMatching(/^run: priority is /),
    ]);
  });
});

it.each([
  ['bulkhead', () => bulkhead({ concurrency: 1, queue: 2 })],
  ['adaptiveLimit', () => adaptiveLimit({ max: 1, queue: 2 })],
])('a full queue in %s drops the newest of its lowest for a higher newcomer, and not for an equal', async (_, make) => {
  using clock = installClock();
  const [policy, events] = [make(), recordEvents()];
  const calls = [0, 0, 0, 0, 1].map((level) => track(policy.run(never, { priority: level })));
  await clock.advance(0);
  const full = new BulkheadFullError();
  expect(calls.map(({ value }) => value)).toEqual([undefined, undefined, full, full, undefined]);
  expect([policy.queued, events.length]).toEqual([2, 2]);
});

it('a rate limit judges a wait by those ahead, and rejects one who is set back past its deadline', async () => {
  using clock = installClock();
  const limit = rateLimit({ ...oneASecond, maxWait: '2s' });
  const start = (options) => track(limit.run(() => clock.now(), options));
  const calls = [{}, {}, { deadline: 2500 }, {}, { priority: 1 }].map(start);
  await clock.advance(0);
  expect([calls[2].value, calls[3].value]).toEqual([new RateLimitError(3000), new RateLimitError(3000)]);
  await clock.advance('2s');
  expect([calls[4].value, calls[1].value]).toEqual([1000, 2000]);
});

describe.each([
  ['bulkhead', () => bulkhead({ concurrency: 1, queue: 1 })],
  ['resilient', () => resilient({ concurrency: 1 })],
])('onFull in %s', (_, make) => {
  it('lets a call by, at once or while it waits, and it takes no permit', async () => {
    using clock = installClock();
    const [limit, holder] = [make(), manual()];
    const policy = compose(timeout('1m'), limit);
    policy.run(holder);
    expect(await policy.run(() => 'at once', { onFull: (bypass) => bypass() })).toBe('at once');
    const later = policy.run(() => clock.now(), { onFull: (bypass) => clock.timer(bypass, 500) });
    expect([await clock.run(later), limit.running, limit.queued]).toEqual([500, 1, 0]);
  });

  it('does nothing once the call has been admitted', async () => {
    using clock = installClock();
    const [limit, holder, hooks] = [make(), manual(), []];
    limit.run(holder);
    const waiter = limit.run(() => hooks[0](), { onFull: (bypass) => hooks.push(bypass) });
    holder.calls[0].resolve();
    await clock.run(waiter);
    expect(limit.running).toBe(0);
  });
});
