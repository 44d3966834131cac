import { installClock } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import { bulkhead, rateLimit } from '../index.ts';

// A queue that took quadratic time would need 2 × 10¹⁰ steps for these. The benchmark has the times.
const CALLS = 200_000;

describe.each([
  ['a bulkhead', () => bulkhead({ concurrency: 1, queue: Infinity })],
  ['a rate limit', () => rateLimit({ limit: 1000, per: '1s' })],
])('200,000 calls queued in %s', (_policy, make) => {
  it('drain in order', async () => {
    using clock = installClock();
    let started = 0;
    const inOrder = make()((index) => index === started++);
    const calls = Promise.all(Array.from({ length: CALLS }, (_, index) => inOrder(index)));
    expect((await clock.run(calls, { maxTimers: CALLS })).filter(Boolean)).toHaveLength(CALLS);
  });

  it('drain by priority, though each has its own', async () => {
    using clock = installClock();
    const [policy, order] = [make(), []];
    const start = (priority) => policy.run(() => order.push(priority), { priority });
    await clock.run(Promise.all(Array.from({ length: CALLS }, (_, index) => start(index))), { maxTimers: CALLS });
    expect(order.filter((priority, place) => place && priority !== CALLS - place)).toEqual([]);
  });

  it('leave on an abort', async () => {
    using clock = installClock();
    const [policy, caller] = [make(), new AbortController()];
    let started = 0;
    const calls = Array.from({ length: CALLS }, () => policy.run(() => started++, { signal: caller.signal }));
    caller.abort('gone');
    expect((await Promise.allSettled(calls)).filter(({ reason }) => reason === 'gone')).toHaveLength(CALLS);
    expect([started, clock.pending]).toEqual([1, 0]);
  });
});

it('adjusts a rate limit once for each of 100,000 calls that wait with a deadline', async () => {
  using clock = installClock();
  const limit = rateLimit({ limit: 1000, per: '1s' });
  const calls = Array.from({ length: CALLS / 2 }, () => limit.run(() => limit.adjust(1), { deadline: '150s' }));
  const outcomes = await clock.run(Promise.allSettled(calls), { maxTimers: CALLS });
  expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(75_000);
});
