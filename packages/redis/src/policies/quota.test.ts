import { compose, RateLimitError, timeout } from '@retry/core';
import { installClock } from '@retry/testing';
import { describe, expect, it, vi } from 'vitest';
import { proxyTo } from '../../test/proxy.ts';
import { describeWithServer, join, LIBRARIES, replies, useServer } from '../../test/setup.ts';

const HOUR = 3_600_000;
const ok = () => 'ok';

// A turn takes an hour, next to which the test's own real time rounds away.
describeWithServer.each(LIBRARIES)('one quota for a fleet, with %s', (library) => {
  const redis = useServer(library);

  async function member(options = {}) {
    const shared = await redis.join();
    const limiter = shared.rateLimit('api', { limit: 1, per: '1h', cost: (cost = 1) => cost, ...options });
    return { shared, limiter, spend: (cost?: unknown, more = {}) => limiter.run(ok, { args: [cost], ...more }) };
  }
  async function hoursToWait(options = {}) {
    const outcome = await (await member({ maxWait: 0, ...options })).spend(0).catch((refusal) => refusal);
    return Math.round((outcome.retryAfterMs ?? 0) / HOUR);
  }

  /** Moves the fake clock, and the limit's times in Redis the other way, as if real hours passed. */
  function useTime() {
    const clock = installClock();
    const starts: string[] = [];
    const sides: Awaited<ReturnType<typeof member>>[] = [];
    async function settle() {
      for (const _ of [1, 2]) for (const { shared } of sides) await replies(shared);
    }
    async function pass(hours: number) {
      for (let n = 0; n < hours; n++) {
        await settle();
        clock.block(HOUR);
        const [due, moved] = ['due', 'moved'].map((last) => `${redis.prefix}:v1:limit:{api}:${last}`);
        const { admin } = redis.server;
        if (await admin.exists(due)) await admin.decrby(due, HOUR * 1000);
        if (Number(await admin.hget(moved, 'pausedUntil'))) await admin.hincrby(moved, 'pausedUntil', -HOUR * 1000);
        // A little more, since a time from Redis errs on the late side.
        for (const ms of [0, 1000]) await clock.advance(ms).then(settle);
      }
    }
    async function side(options = {}) {
      const made = await member(options);
      sides.push(made);
      const call = (who: string, cost = 1, more = {}) =>
        void made.limiter
          .run(() => starts.push(`${who} at ${Math.round(clock.now() / HOUR)}`), { args: [cost], ...more })
          .catch((error) => starts.push(`${who}: ${error.name} at ${Math.round(clock.now() / HOUR)}`));
      return { ...made, call };
    }
    return { clock, starts, side, settle, pass, [Symbol.dispose]: () => clock.restore() };
  }

  describe('cost', () => {
    it('takes that many turns from all, also more than burst', async () => {
      expect(await (await member({ burst: 3 })).spend(10)).toBe('ok');
      expect(await hoursToWait({ burst: 3 })).toBe(8);
    });

    it.each([-1, Number.NaN, Infinity, '3', null])('of %s rejects that call alone', async (cost) => {
      const { spend } = await member();
      await expect(spend(cost)).rejects.toThrow("rateLimit: cost's result is");
      expect([await spend(0), await spend(0.5), await hoursToWait({ per: '2h' })]).toEqual(['ok', 'ok', 0]);
    });

    it('makes those behind wait, in order, and one that aborts lets them move up', async () => {
      using time = useTime();
      const { call } = await time.side();
      const leaver = new AbortController();
      call('ann', 2);
      call('leaver', 5, { signal: leaver.signal });
      for (const [who, cost] of Object.entries({ bob: 3, cy: 0, di: 1, ed: 1 })) call(who, cost);
      await time.settle();
      leaver.abort();
      await time.pass(6);
      expect(time.starts).toEqual(['ann at 0', 'leaver: AbortError at 0', 'bob at 2', 'cy at 5', 'di at 5', 'ed at 6']);
    });
  });

  describe('adjust', () => {
    it('charges more and gives back, for all, and saves up no more than burst', async () => {
      const [a, b] = [await member(), await member()];
      await a.spend(5);
      await b.limiter.adjust(3);
      expect(await hoursToWait()).toBe(8);
      await b.limiter.adjust(-6);
      expect(await hoursToWait()).toBe(2);
      await b.limiter.adjust(-100);
      expect([await a.spend(), await hoursToWait()]).toEqual(['ok', 1]);
    });

    it.each([
      ['its own', 2, 5],
      ['its own', -2, 1],
      ['another', 2, 5],
      ['another', -2, 1],
    ])('moves the calls that wait in %s process by %i turns, past maxWait too', async (where, amount, start) => {
      using time = useTime();
      const [a, b] = [await time.side({ maxWait: '7h', cost: (cost) => cost }), await time.side()];
      a.call('ann', 3);
      for (const who of 'bcde') a.call(who);
      await time.settle();
      await (where === 'its own' ? a : b).limiter.adjust(amount);
      await time.pass(start + 3);
      expect(time.starts).toEqual(['ann at 0', ...[...'bcde'].map((who, n) => `${who} at ${start + n}`)]);
    });

    it('refuses what is no finite number', async () => {
      const { limiter } = await member();
      expect(() => limiter.adjust(Number.NaN)).toThrow('the amount is NaN');
      expect(() => limiter.pause(Infinity)).toThrow('is Infinity');
    });
  });

  describe('pause', () => {
    it.each(['its own', 'another'])(
      'holds the calls that wait in %s process, which then start evenly',
      async (where) => {
        using time = useTime();
        const options = { burst: 2, maxWait: '3h' };
        const [a, b] = [await time.side(options), await time.side(options)];
        for (const who of 'abcd') a.call(who);
        await time.settle();
        await (where === 'its own' ? a : b).limiter.pause('5h');
        await time.pass(6);
        expect(time.starts).toEqual(['a at 0', 'b at 0', 'c at 5', 'd at 6']);
      },
    );

    it('is not shortened by a later one, nor by adjust, and each of its keys expires', async () => {
      const { limiter } = await member();
      await limiter.pause('5h');
      await limiter.pause('1h');
      await (await member()).limiter.adjust(-100);
      expect(await hoursToWait()).toBe(5);
      const hoursLeft = async (key: string) => Math.round((await redis.server.admin.pttl(key)) / HOUR);
      expect(await Promise.all((await redis.keys()).map(hoursLeft))).toEqual([5, 5]);
    });

    it('holds this process while Redis is away, and the others when it is back', async () => {
      const proxy = await proxyTo(redis.server);
      const shared = await join(library, proxy, { prefix: redis.prefix, timeout: '250ms' });
      const limiter = shared.rateLimit('api', { limit: 1, per: '1h', maxWait: 0 });
      proxy.isShut = true;
      proxy.cut();
      await limiter.pause('5h');
      await expect(limiter.run(ok)).rejects.toThrow(RateLimitError);
      proxy.isShut = false;
      await expect.poll(hoursToWait).toBe(5);
    });
  });

  describe('waiting', () => {
    const within = (deadline: string, limiter) => compose(timeout(deadline as never, { deadline: true }), limiter);

    it('refuses at once a call that would wait past its deadline, and takes no turn for it', async () => {
      const { limiter, spend } = await member();
      await spend(2);
      await expect(within('1h', limiter).run(ok)).rejects.toThrow(RateLimitError);
      expect(await hoursToWait()).toBe(2);
    });

    it('refuses a waiting call when a pause outlasts its deadline', async () => {
      const { shared, limiter, spend } = await member();
      await spend();
      const call = within('2h', limiter)
        .run(ok)
        .catch((error) => error);
      await replies(shared);
      await limiter.pause('3h');
      expect(await call).toBeInstanceOf(RateLimitError);
    });

    it('refuses at once those of a backlog that would wait past maxWait', async () => {
      using time = useTime();
      const { call } = await time.side({ maxWait: 5.5 * HOUR });
      for (const who of 'abcdefgh') call(who);
      await time.settle();
      call('late');
      await time.pass(5);
      const refused = ['g', 'h', 'late'].map((who) => `${who}: RateLimitError at 0`);
      expect(time.starts).toEqual(['a at 0', ...refused, ...[...'bcdef'].map((who, n) => `${who} at ${n + 1}`)]);
    });

    it('lets busy processes take turns, and judges a new call by the share that its process gets', async () => {
      using time = useTime();
      const [a, b] = [await time.side(), await time.side()];
      for (let n = 0; n < 20; n++) a.call('a');
      await time.settle();
      for (let n = 0; n < 20; n++) b.call('b');
      await time.pass(18);
      expect(time.starts.map(([who]) => who).join('')).toBe('aaaabbbaaabbbaaabbb');

      // Ten calls of its own are ahead, which at the whole limit would take ten hours.
      const refusal = vi.fn();
      within('14h', a.limiter).run(ok).catch(refusal);
      await time.settle();
      expect(refusal).toHaveBeenCalledWith(expect.any(RateLimitError));
    });
  });
});
