import { compose, RateLimitError, rateLimit, timeout } from '@retry/core';
import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { proxyTo } from '../../test/proxy.ts';
import { describeWithServer, join, LIBRARIES, replies, useServer } from '../../test/setup.ts';
import { Limiter } from './limiter.ts';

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

    it('looks at few waiters when it is called often under a long queue', async () => {
      using time = useTime();
      const { limiter, call } = await time.side({ maxWait: '3000d' });
      for (let n = 0; n < 5000; n++) call('waiter');
      await time.settle();
      const judged = vi.spyOn(Limiter.prototype as never, 'judge');
      await Promise.all(Array.from({ length: 500 }, () => limiter.adjust(0.01)));
      await time.clock.advance('1s');
      expect(judged.mock.calls.length).toBeGreaterThan(4000);
      expect(judged.mock.calls.length).toBeLessThan(3 * 5000);
      judged.mockRestore();
    });

    it('refuses the end of a long queue that it sets back past the deadline', async () => {
      using time = useTime();
      const { limiter, call } = await time.side();
      for (let n = 0; n < 200; n++) call('waiter', 1, { deadline: 200.5 * HOUR });
      await time.settle();
      for (let n = 0; n < 5; n++) await limiter.adjust(1);
      await time.clock.advance(10);
      expect(time.starts).toEqual(['waiter at 0', ...Array(4).fill('waiter: RateLimitError at 0')]);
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

  describe('priority', () => {
    const at = (...whos: string[]) => whos.map((who, hour) => `${who} at ${hour}`);

    it('starts the highest first and equals in order, ahead of calls that have reservations', async () => {
      using time = useTime();
      const { call } = await time.side();
      for (const who of 'abcde') call(who);
      await time.settle();
      for (const [who, priority] of Object.entries({ low: -1, high: 1, top: 2, high2: 1 })) call(who, 1, { priority });
      await time.pass(8);
      expect(time.starts).toEqual(at('a', 'top', 'high', 'high2', ...'bcde', 'low'));
    });

    it("comes from the arguments, unless run's says otherwise, also in a flood", async () => {
      using time = useTime();
      const { call } = await time.side({ cost: undefined, priority: (level) => level });
      for (const level of [0, 1, 2, 3, 4]) call(`level ${level}`, level);
      call('overruled', 9, { priority: 1.5 });
      await time.pass(5);
      expect(time.starts).toEqual(at('level 0', 'level 4', 'level 3', 'level 2', 'overruled', 'level 1'));
    });

    it.each([Number.NaN, Infinity, '3', undefined])('of %s rejects that call alone', async (level) => {
      const { limiter } = await member({ cost: undefined, priority: (given) => given });
      await expect(limiter.run(ok, { args: [level] })).rejects.toThrow("rateLimit: priority's result is");
      expect(await limiter.run(ok, { args: [1] })).toBe('ok');
    });

    it('reserves no more for rising priorities than for equal ones', async () => {
      using time = useTime();
      const { call } = await time.side();
      for (let priority = 0; priority < 20; priority++) {
        call('next', 1, { priority });
        await time.settle();
      }
      expect(await hoursToWait()).toBe(4);
    });

    it('judges a high call by those ahead of it, and holds the overtaken past maxWait but not past a deadline', async () => {
      using time = useTime();
      const { call } = await time.side({ maxWait: 3.5 * HOUR });
      for (const who of 'abc') call(who);
      call('hurried', 1, { deadline: 3.5 * HOUR });
      await time.settle();
      for (const who of 'wxyz') call(who, 1, { priority: 1 });
      call('low');
      await time.pass(5);
      const refused = ['hurried', 'low', 'z'].map((who) => `${who}: RateLimitError at 0`);
      expect(time.starts.filter((line) => line.includes(':')).sort()).toEqual(refused);
      expect(time.starts.filter((line) => !line.includes(':'))).toEqual(at(...'awxybc'));
    });

    it("lets a costly call take over cheaper ones' time, and never overlap another process", async () => {
      using time = useTime();
      const [a, b] = [await time.side(), await time.side()];
      for (const who of 'abc') a.call(who);
      await time.settle();
      b.call('other', 4);
      await time.settle();
      a.call('high', 3, { priority: 1 });
      await time.pass(9);
      // Its three hours are 1 to 3 and 7 to 8, so it starts as if they ended at 8.
      expect(time.starts).toEqual(['a at 0', 'other at 3', 'high at 5', 'b at 8', 'c at 9']);
    });

    it('starts drawn calls when core would, so that no change of places loses or gains time', async () => {
      const drawn = fc.record({ cost: fc.integer({ min: 0, max: 3 }), priority: fc.nat(2), aborts: fc.nat(4) });
      for (const calls of fc.sample(fc.array(drawn, { minLength: 5, maxLength: 9 }), 8)) {
        using time = useTime();
        await redis.server.admin.del('none', ...(await redis.keys()));
        const { limiter } = await time.side();
        const starts = [limiter, rateLimit({ limit: 1, per: '1h', cost: (cost: number) => cost })].map((limit) => {
          const log: string[] = [];
          const call = (n: number, cost: number, more = {}) =>
            limit.run(() => log.push(`${n} at ${Math.round(time.clock.now() / HOUR)}`), { args: [cost], ...more });
          return { log, call };
        });
        const leavers = new AbortController();
        for (const { call } of starts) await call(-1, 1);
        for (const [n, { cost, priority, aborts }] of calls.entries()) {
          const signal = aborts ? undefined : leavers.signal;
          for (const { call } of starts) call(n, cost, { priority, signal }).catch(() => {});
          await time.settle();
        }
        leavers.abort();
        await time.pass(1 + calls.reduce((sum, { cost }) => sum + cost, 0));
        expect(starts[0].log, JSON.stringify(calls)).toEqual(starts[1].log);
      }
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
