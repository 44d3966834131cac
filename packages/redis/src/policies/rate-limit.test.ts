import { setTimeout as sleep } from 'node:timers/promises';
import { type PolicyEvent, RateLimitError, type RateLimitOptions } from '@retry/core';
import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { describeWithServer, LIBRARIES, replies, useServer } from '../../test/setup.ts';

const HOUR = 3_600_000;

describeWithServer.each(LIBRARIES)('a shared rate limit, with %s', (library) => {
  const redis = useServer(library);
  const limiterOf = async (options: Partial<RateLimitOptions> = {}, name = 'api') =>
    (await redis.join()).rateLimit(name, { limit: 1, per: '1h', ...options });
  const ok = () => 'ok';
  /** The hours until the next free turn. Next to an hour, the test's own real time rounds away. */
  async function hoursToWait() {
    const error = await (await limiterOf({ maxWait: 0 })).run(ok).catch((refusal) => refusal);
    return Math.round(error.retryAfterMs / HOUR);
  }

  it('gives all processes one burst, and refuses the rest with the time to wait', async () => {
    const limiters = await Promise.all([1, 2].map(() => limiterOf({ burst: 3, maxWait: 0 })));
    const outcomes = await Promise.allSettled([...limiters, ...limiters, ...limiters].map((one) => one.run(ok)));
    const refusals = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
    expect(refusals).toEqual(Array(3).fill(expect.any(RateLimitError)));
    expect(refusals.map(({ retryAfterMs }) => Math.round(retryAfterMs / HOUR))).toEqual([1, 1, 1]);
  });

  it("takes a turn in one round trip, on Redis's time and not its own", async () => {
    using clock = installClock();
    const limiter = await limiterOf({ maxWait: 0 });
    await limiter.run(ok);
    await clock.advance('2h');
    const events: PolicyEvent[] = [];
    const refused = () => expect(limiter.run(ok, { onEvent: (e) => events.push(e) })).rejects.toThrow(RateLimitError);
    expect(await redis.server.roundTrips(refused)).toBe(1);
    expect(events).toEqual([{ type: 'rejected', name: 'api', error: expect.any(RateLimitError) }]);
  });

  it('keeps names apart', async () => {
    await (await limiterOf()).run(ok);
    expect(await (await limiterOf({ maxWait: 0 }, 'other')).run(ok)).toBe('ok');
  });

  it('starts calls evenly spaced and in order, and an aborted one uses up no turn', async () => {
    using clock = installClock();
    const [here, there] = [await redis.join(), await redis.join()];
    const limit = { limit: 1, per: '1h' } as const;
    const limiter = here.rateLimit('api', limit);
    await limiter.run(ok);
    const starts: string[] = [];
    const start = (who: string) => () => starts.push(`${who} at ${Math.round(clock.now() / HOUR)}`);

    const leaver = new AbortController();
    const left = limiter.run(start('leaver'), { signal: leaver.signal }).catch(() => 'left');
    const calls = [limiter.run(start('ann')), limiter.run(start('bob'))];
    await replies(here);
    leaver.abort();
    await expect.poll(hoursToWait).toBe(3);
    calls.push(there.rateLimit('api', limit).run(start('cy')));
    await replies(there);

    expect(await hoursToWait()).toBe(4);
    await clock.advance('4h');
    await Promise.all(calls);
    expect([await left, ...starts]).toEqual(['left', 'ann at 1', 'bob at 2', 'cy at 3']);
  });

  it('keeps calls apart whose turns came while the event loop stalled', async () => {
    using clock = installClock();
    const shared = await redis.join();
    const limiter = shared.rateLimit('api', { limit: 1, per: '1h' });
    await limiter.run(ok);
    const calls = [1, 2, 3].map(() => limiter.run(() => Math.round(clock.now() / HOUR)));
    await replies(shared);
    clock.block(10 * HOUR);
    await clock.advance('3h');
    expect(await Promise.all(calls)).toEqual([10, 11, 12]);
  });

  it('refuses a call that a stall has pushed well past maxWait', async () => {
    using clock = installClock();
    const shared = await redis.join();
    const limiter = shared.rateLimit('api', { limit: 1, per: '1h', maxWait: '2h' });
    await limiter.run(ok);
    const late = [limiter.run(ok), limiter.run(ok)];
    await replies(shared);
    clock.block(10 * HOUR);
    await clock.advance(0);
    // The stall has passed on Redis's clock too.
    const anotherTurn = async () => {
      await redis.server.admin.del(await redis.keys());
      late.push(limiter.run(ok).catch((error) => error.name));
      await replies(shared);
    };
    await anotherTurn();
    await anotherTurn();
    await clock.advance('3h');
    expect(await Promise.all(late)).toEqual(['ok', 'ok', 'ok', 'RateLimitError']);
  });

  it('gives back the turn of a call that aborted before Redis answered', async () => {
    const limiter = await limiterOf();
    await limiter.run(ok);
    const caller = new AbortController();
    const call = limiter.run(ok, { signal: caller.signal });
    caller.abort(new Error('left'));
    await expect(call).rejects.toThrow('left');
    await expect.poll(() => redis.keys('*:returned')).toHaveLength(1);
    expect(await hoursToWait()).toBe(1);
  });

  it('leaves no key behind after a quiet time', async () => {
    await (await limiterOf({ per: 20 })).run(ok);
    await sleep(50);
    expect(await redis.keys()).toEqual([]);
  });

  it('starts every call of an endless burst, also after its controls and without Redis', async () => {
    const shared = await redis.join();
    const limiter = shared.rateLimit('api', { limit: 100, per: '1s', burst: Infinity, maxWait: '100ms' });
    const flood = () => Promise.all(Array.from({ length: 200 }, () => limiter.run(ok)));
    expect(await flood()).toEqual(Array(200).fill('ok'));
    await Promise.all([limiter.adjust(5), limiter.adjust(-50)]);
    expect(await flood()).toEqual(Array(200).fill('ok'));
    await shared.close();
    expect(await flood()).toEqual(Array(200).fill('ok'));
  });

  it('takes an endless burst, and writes over a key that it cannot read', async () => {
    await redis.server.admin.lpush(`${redis.prefix}:v1:limit:{api}:due`, 'junk');
    const limiter = await limiterOf({ burst: Infinity, maxWait: 0 });
    expect([await limiter.run(ok), await limiter.run(ok)]).toEqual(['ok', 'ok']);
    expect(await hoursToWait()).toBe(2);
  });
});
