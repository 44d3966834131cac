import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { track } from '../../test-support/index.ts';
import { compose, RateLimitError, rateLimit, retry, timeout } from '../index.ts';

/** Ten turns a second, and a function that costs its argument and answers with the time of its start. */
function metered(clock, options = {}) {
  const policy = rateLimit({ limit: 10, per: '1s', cost: (turns) => turns, ...options });
  const call = policy((_turns) => clock.now());
  return { policy, call, starts: (...costs) => clock.run(Promise.all(costs.map((turns) => call(turns)))) };
}

describe('cost', () => {
  it('makes those behind a call wait for its turns', async () => {
    using clock = installClock();
    expect(await metered(clock).starts(5, 1, 2.5, 1)).toEqual([0, 500, 600, 850]);
  });

  it('may be more than the burst, and more than the limit', async () => {
    using clock = installClock();
    expect(await metered(clock, { burst: 5 }).starts(30, 1)).toEqual([0, 2600]);
  });

  it('may be 0, which takes no turn but keeps its place in the line', async () => {
    using clock = installClock();
    expect(await metered(clock).starts(0, 0, 1, 0, 1)).toEqual([0, 0, 0, 100, 100]);
  });

  it.each([[-1], [Number.NaN], [Infinity], ['3'], [undefined], [null], [3n], [Promise.resolve(1)]])(
    'of %s rejects that call alone, and takes no turn',
    async (bad) => {
      using clock = installClock();
      const { call } = metered(clock);
      const calls = [1, bad, 1].map((turns) => track(call(turns)));
      await clock.advance(100);
      expect(calls.map(({ value }) => value)).toEqual([0, expect.any(Error), 100]);
      expect(calls[1].value.message).toMatch(/^rateLimit: cost's result is /);
    },
  );

  it('that throws rejects that call alone', async () => {
    using clock = installClock();
    const { call } = metered(clock, { cost: (text) => text.length });
    await expect(call(undefined)).rejects.toThrow(TypeError);
    expect(await call('abc')).toBe(0);
  });

  it('sees the arguments given to run, and is paid for each attempt', async () => {
    using clock = installClock();
    const starts = [];
    const policy = compose(retry({ delay: 0 }), metered(clock).policy);
    const failTwice = () => (starts.push(clock.now()) < 3 ? Promise.reject(new Error('down')) : 'ok');
    await clock.run(policy.run(failTwice, { args: [4] }));
    expect(starts).toEqual([0, 400, 800]);
  });

  it('counts the turns of those ahead towards maxWait, until they abort', async () => {
    using clock = installClock();
    const { policy, call } = metered(clock, { maxWait: '1s' });
    const caller = new AbortController();
    call(5);
    track(policy.run(() => {}, { args: [20], signal: caller.signal }));
    await expect(call(1)).rejects.toEqual(new RateLimitError(2500));
    caller.abort();
    expect(await clock.run(call(1))).toBe(500);
  });

  it('never runs ahead of the rate by more than the burst and the last call', async () => {
    const arrival = fc.record({ gap: fc.nat(400), turns: fc.nat(30) });
    const property = fc.asyncProperty(fc.array(arrival), fc.integer({ min: 1, max: 20 }), async (arrivals, burst) => {
      using clock = installClock();
      const { call } = metered(clock, { burst });
      const calls = [];
      for (const { gap, turns } of arrivals) {
        await clock.advance(gap);
        calls.push(call(turns));
      }
      const starts = await clock.run(Promise.all(calls));
      for (let first = 0; first < starts.length; first++) {
        for (let last = first + 1, turns = 0; last < starts.length; last++) {
          turns += arrivals[last - 1].turns;
          expect(turns).toBeLessThanOrEqual(burst - 1 + (starts[last] - starts[first]) / 100 + 1e-6);
        }
      }
    });
    await fc.assert(property);
  });
});

describe('adjust', () => {
  it.each([
    ['charges more', 5, 1500],
    ['gives back', -6, 400],
    ['gives back all that is owed', -50, 200],
  ])('%s, also for those who already wait', async (_, amount, start) => {
    using clock = installClock();
    const { policy, call } = metered(clock);
    call(10);
    const waiter = call(1);
    await clock.advance(200);
    policy.adjust(amount);
    expect(await clock.run(waiter)).toBe(start);
    expect(clock.pending).toBe(0);
  });

  it('charges an idle limit', async () => {
    using clock = installClock();
    const { policy, starts } = metered(clock);
    policy.adjust(7);
    expect(await starts(1)).toEqual([700]);
  });

  it('saves up no more than the burst', async () => {
    using clock = installClock();
    const { policy, starts } = metered(clock, { burst: 2 });
    policy.adjust(-1000);
    expect(await starts(1, 1, 1, 1)).toEqual([0, 0, 100, 200]);
  });

  it.each([[Number.NaN], [Infinity], ['1'], [undefined]])('refuses %s, and changes nothing', async (amount) => {
    using clock = installClock();
    const { policy, starts } = metered(clock);
    expect(() => policy.adjust(amount)).toThrow(/^adjust: the amount is .*; write a finite number$/);
    expect(await starts(1, 1)).toEqual([0, 100]);
  });
});

describe('pause', () => {
  it('holds new calls and queued ones, and no burst follows', async () => {
    using clock = installClock();
    const { policy, call } = metered(clock, { burst: 2 });
    const calls = [1, 1, 1, 1].map((turns) => call(turns));
    policy.pause('5s');
    calls.push(call(1));
    expect(await clock.run(Promise.all(calls))).toEqual([0, 0, 5000, 5100, 5200]);
  });

  it('is shortened neither by a shorter pause nor by a refund', async () => {
    using clock = installClock();
    const { policy, starts } = metered(clock);
    policy.pause('5s');
    policy.pause('1s');
    policy.adjust(-1000);
    expect(await starts(0)).toEqual([5000]);
  });

  it('holds no timer while nobody waits', () => {
    using clock = installClock();
    metered(clock).policy.pause('1h');
    expect(clock.pending).toBe(0);
  });

  it('refuses at once a waiter whose deadline it passes, and keeps the others', async () => {
    using clock = installClock();
    const policy = rateLimit({ limit: 1, per: '1s' });
    const within = (time) => track(compose(timeout(time, { deadline: true }), policy).run(() => clock.now()));
    const calls = ['3s', '3s', '1m'].map(within);
    policy.pause('10s');
    await clock.advance(0);
    expect(calls[1].value).toEqual(new RateLimitError(10_000));
    await clock.advance('10s');
    expect(calls[2].value).toBe(10_000);
  });

  it.each([[Infinity], [-1], ['soon'], [undefined]])('refuses %s', (time) => {
    expect(() => rateLimit({ limit: 1, per: '1s' }).pause(time)).toThrow(/^pause: the time is /);
  });
});

it.each([
  [10, 1],
  [1000, 1],
  [1000, 50],
  [5000, 1],
])('starts at most %d and a burst of %d in any second, however late its timers are', async (limit, burst) => {
  const stalls = fc.array(fc.record({ after: fc.nat(300), lasts: fc.oneof(fc.nat(6), fc.nat(3000)) }), {
    maxLength: 8,
  });
  const property = fc.asyncProperty(stalls, async (given) => {
    using clock = installClock();
    const [policy, starts] = [rateLimit({ limit, per: '1s', burst }), []];
    const task = vi.fn(() => starts.push(clock.now()));
    const calls = Array.from({ length: 1.5 * limit + burst }, () => policy.run(task));
    for (const { after, lasts } of given) {
      await clock.advance(after);
      clock.block(lasts);
    }
    await clock.run(Promise.all(calls));
    const span = limit + burst;
    const tightest = Math.min(...starts.slice(span).map((time, index) => time - starts[index]));
    expect(tightest).toBeGreaterThan(1000 - 1e-3);
  });
  await fc.assert(property, { numRuns: 10 });
});
