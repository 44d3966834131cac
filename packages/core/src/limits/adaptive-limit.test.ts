import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { down, flush, manual, never, recordEvents, track, withCode, withStatus } from '../../test-support/index.ts';
import {
  adaptiveLimit,
  BulkheadFullError,
  CircuitOpenError,
  compose,
  RateLimitError,
  TimeoutError,
  timeout,
} from '../index.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const members = ({ limit, running, queued }) => ({ limit, running, queued });
const quota = (seconds) => withStatus(429, { 'retry-after': `${seconds}` });

/** Starts calls together, which all fail after 100 ms. */
async function failTogether(clock, policy, error, count = 20) {
  const task = () => clock.sleep(100).then(() => Promise.reject(error));
  await clock.run(Promise.allSettled(times(count, () => policy.run(task))));
}

it('holds nobody back while the service is well, up to 1,000 at once', async () => {
  using clock = installClock();
  const [policy, events] = [adaptiveLimit(), recordEvents()];
  const calls = times(1001, () => policy.run(() => clock.sleep('10s')));
  expect(members(policy)).toEqual({ limit: 1000, running: 1000, queued: 1 });
  await clock.run(Promise.all(calls));
  expect([members(policy), events, clock.pending]).toEqual([{ limit: 1000, running: 0, queued: 0 }, [], 0]);
});

describe('overload', () => {
  it.each([
    ['our timeout', new TimeoutError(100)],
    ["a platform's timeout", new DOMException('', 'TimeoutError')],
    ["a socket's timeout", withCode('ETIMEDOUT')],
    ['a 429', withStatus(429)],
    ['a 503', withStatus(503)],
    ['a 504', withStatus(504)],
    ['throttling', Object.assign(new Error(), { name: 'ThrottlingException', $metadata: { httpStatusCode: 400 } })],
    ['a wrapped 503', new Error('failed', { cause: withStatus(503) })],
  ])('is %s', async (_, error) => {
    using clock = installClock();
    const [policy, events] = [adaptiveLimit({ name: 'search' }), recordEvents()];
    await failTogether(clock, policy, error);
    expect(policy.limit).toBeLessThan(15);
    expect(events).toEqual([{ type: 'limit', name: 'search', limit: policy.limit }]);
  });

  it.each([
    ['a 500', withStatus(500)],
    ['a 404', withStatus(404)],
    ['a reset', withCode('ECONNRESET')],
    ['a plain error', down],
    ["an inner breaker's refusal", new CircuitOpenError(1000)],
    ["an inner limit's refusal", new RateLimitError(1000)],
    ['what is no error', undefined],
  ])('is not %s', async (_, error) => {
    using clock = installClock();
    const policy = adaptiveLimit();
    await failTogether(clock, policy, error);
    expect(policy.limit).toBe(1000);
  });

  it.each([
    [{ on: 500 }, 500, true],
    [{ on: 500 }, 503, false],
    [{ except: 503 }, 503, false],
    [{ except: 503 }, 429, true],
  ])('under %o, a %d lowers the limit: %s', async (options, status, lowers) => {
    using clock = installClock();
    const policy = adaptiveLimit(options);
    await failTogether(clock, policy, withStatus(status));
    expect(policy.limit < 1000).toBe(lowers);
  });

  it('is never one sign', async () => {
    using clock = installClock();
    const policy = adaptiveLimit();
    await failTogether(clock, policy, new TimeoutError(100), 1);
    expect(policy.limit).toBe(1000);
  });

  it('is not callers who leave', async () => {
    const [policy, caller] = [adaptiveLimit(), new AbortController()];
    const task = () => flush().then(() => Promise.reject(withStatus(503)));
    const calls = times(20, () => policy.run(task, { signal: caller.signal }));
    caller.abort();
    await Promise.allSettled(calls);
    await flush();
    expect(members(policy)).toEqual({ limit: 1000, running: 0, queued: 0 });
  });

  it('gives up the place of a call whose `on` throws', async () => {
    const policy = adaptiveLimit({ max: 1, on: (error) => error.response.status === 503 });
    await expect(policy.run(() => Promise.reject(down))).rejects.toThrow();
    expect(await policy.run(() => 'next')).toBe('next');
  });
});

describe('after a cut', () => {
  it('queues the rest in order, and comes back as answers do', async () => {
    using clock = installClock();
    const [policy, order] = [adaptiveLimit(), []];
    await failTogether(clock, policy, withStatus(503));
    const { limit } = policy;
    const calls = times(3000, (index) => policy.run(() => order.push(index) && clock.sleep(100)));
    expect(members(policy)).toEqual({ limit, running: limit, queued: 3000 - limit });
    await clock.run(Promise.all(calls));
    expect(order).toEqual(times(3000, (index) => index));
    expect(policy.limit).toBe(1000);
  });

  it('comes back after a quiet time too, with no timer', async () => {
    using clock = installClock();
    const policy = adaptiveLimit();
    await failTogether(clock, policy, withStatus(503));
    expect(clock.pending).toBe(0);
    const [cut, events, limits] = [policy.limit, recordEvents(), []];
    for (const time of [999, 1, 0, 9000]) limits.push(await clock.advance(time).then(() => policy.limit));
    expect(limits).toEqual([cut, expect.closeTo(2 * cut, -0.5), limits[1], 1000]);
    // Reading the limit changed nothing, so the next call is the first to tell of it.
    expect(events).toEqual([]);
    await policy.run(function search() {});
    expect(events.map(({ limit }) => limit)).toEqual([1000]);
  });

  it('comes all the way back after ten lulls, however far that is', async () => {
    using clock = installClock();
    const policy = adaptiveLimit({ max: Infinity });
    await failTogether(clock, policy, withStatus(503));
    await clock.advance('10s');
    expect(policy.limit).toBe(Infinity);
  });

  it('refuses a waiter in time for no attempt to start that its deadline would cut short', async () => {
    using clock = installClock();
    const limit = adaptiveLimit({ max: 1 });
    await expect(clock.run(compose(limit, timeout('1s')).run(never))).rejects.toThrow(TimeoutError);
    track(limit.run(never));
    const waiter = compose(timeout('5s', { deadline: true }), limit).run(never);
    await expect(clock.run(waiter)).rejects.toThrow(BulkheadFullError);
    expect(clock.now()).toBe(5000);
  });
});

describe('the queue', () => {
  it.each([
    [{ queue: 2 }, 2],
    [{ queue: 0 }, 0],
    [{}, 10_000],
  ])('under %o holds %d, and refuses one more', async (options, size) => {
    using _clock = installClock();
    const [policy, events] = [adaptiveLimit({ max: 1, name: 'search', ...options }), recordEvents()];
    times(1 + size, () => policy.run(never));
    await expect(policy.run(never)).rejects.toThrow(BulkheadFullError);
    expect([policy.queued, events]).toEqual([size, [{ type: 'rejected', name: 'search', error: expect.any(Error) }]]);
  });

  it.each([
    [{ maxWait: '2s' }, 2000],
    [{}, 60_000],
  ])('under %o refuses a call after %d ms', async (options, wait) => {
    using clock = installClock();
    const policy = adaptiveLimit({ max: 1, ...options });
    policy.run(never);
    await expect(clock.run(policy.run(never))).rejects.toThrow(BulkheadFullError);
    expect([clock.now(), policy.queued, clock.pending]).toEqual([wait, 0, 0]);
  });

  it('loses a call that aborts, and its timer', async () => {
    using clock = installClock();
    const [policy, task, caller] = [adaptiveLimit({ max: 1 }), manual(), new AbortController()];
    policy.run(task);
    const waiter = policy.run(task, { signal: caller.signal });
    caller.abort(down);
    await expect(waiter).rejects.toBe(down);
    task.calls[0].resolve();
    await clock.advance(0);
    expect([task.calls.length, policy.queued, clock.pending]).toEqual([1, 0, 0]);
  });
});

describe('a 429 that names a wait', () => {
  const isTold = (policy, error) => policy.run(() => Promise.reject(error)).catch(() => {});

  it('holds every caller until then, who then start one by one', async () => {
    using clock = installClock();
    const policy = adaptiveLimit();
    await isTold(policy, quota(8));
    const starts = await clock.run(Promise.all(times(20, () => policy.run(() => clock.now()))));
    expect(starts[0]).toBe(8000);
    expect(new Set(starts).size).toBe(20);
    expect(starts.at(-1)).toBeGreaterThan(8800);
    expect(starts.at(-1)).toBeLessThanOrEqual(9000);
    expect(clock.pending).toBe(0);
  });

  it('is not shortened by a later one', async () => {
    using clock = installClock();
    const policy = adaptiveLimit();
    await Promise.all([isTold(policy, quota(8)), isTold(policy, quota(1))]);
    expect(await clock.run(policy.run(() => clock.now()))).toBe(8000);
  });

  it('holds no timer while nobody waits', async () => {
    using clock = installClock();
    await isTold(adaptiveLimit(), quota(30));
    expect(clock.pending).toBe(0);
  });

  it.each([
    ['maxWait', { maxWait: '5s' }, false],
    ['a deadline', {}, timeout('5s', { deadline: true })],
  ])('refuses at once those whom %s does not let wait, queued or new', async (_, options, outer) => {
    using clock = installClock();
    const [policy, task] = [compose(outer, adaptiveLimit({ max: 1, ...options })), manual()];
    const [, queued] = times(2, () => track(policy.run(task)));
    task.calls[0].reject(quota(30));
    await clock.advance(0);
    expect(queued.value).toEqual(new RateLimitError(30_000));
    await clock.advance('10s');
    await expect(policy.run(task)).rejects.toMatchObject({ name: 'RateLimitError', retryAfterMs: 20_000 });
    expect(task.calls).toHaveLength(1);
  });

  it.each([999_999_999, '9'.repeat(400)])('holds for a day at most', async (seconds) => {
    using clock = installClock();
    const policy = adaptiveLimit();
    await failTogether(clock, policy, quota(seconds), 1);
    await expect(policy.run(never)).rejects.toEqual(new RateLimitError(86_400_000));
    await clock.advance('1d');
    expect(await clock.run(policy.run(() => 'ok'))).toBe('ok');
  });

  it('is not a 503 that names one, which may come from one server of many', async () => {
    using clock = installClock();
    const policy = adaptiveLimit();
    await isTold(policy, withStatus(503, { 'retry-after': '30' }));
    expect(await clock.run(policy.run(() => clock.now()))).toBe(0);
  });
});

it('settles every call, stays within max, and ends idle, for any run of answers', async () => {
  const errors = [undefined, down, new TimeoutError(1), withStatus(503), quota(1)];
  const call = fc.record({
    gap: fc.nat(30),
    takes: fc.nat(300),
    error: fc.constantFrom(...errors),
    leavesAfter: fc.option(fc.nat(400)),
  });
  const calls = fc.array(call, { maxLength: 80, size: 'max' });
  const property = fc.asyncProperty(calls, fc.integer({ min: 1, max: 12 }), async (given, max) => {
    using clock = installClock();
    const policy = adaptiveLimit({ max, queue: 20, maxWait: '2s' });
    const [outcomes, seen] = [[], []];
    let active = 0;
    for (const { gap, takes, error, leavesAfter } of given) {
      await clock.advance(gap);
      const caller = new AbortController();
      if (leavesAfter !== null) clock.timer(() => caller.abort(), leavesAfter);
      async function task() {
        seen.push(++active, policy.limit);
        await clock.sleep(takes);
        active--;
        if (error) throw error;
      }
      outcomes.push(track(policy.run(task, { signal: caller.signal })));
    }
    await clock.advance('3s');
    expect(outcomes.filter(({ state }) => state === 'pending')).toEqual([]);
    expect(seen.filter((count) => !(count >= 1 && count <= max))).toEqual([]);
    expect([policy.running, policy.queued, clock.pending]).toEqual([0, 0, 0]);
  });
  await fc.assert(property);
});
