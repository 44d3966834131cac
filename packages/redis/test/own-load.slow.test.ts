import { setImmediate as nextTurn } from 'node:timers/promises';
import { CircuitOpenError, TimeoutError } from '@retry/core';
import { installClock } from '@retry/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeWithServer, eventsOf, LIBRARIES, useServer } from './setup.ts';

const HOUR = 3_600_000;
const TIMEOUT = 1000;
const claimOf = (key: unknown) => ({ key: String(key), owner: 'ann', fingerprint: 'f' });

// On the fake clock, time passes only where a test says so, however long the machine and the server really take.
describeWithServer.each(LIBRARIES)('our own load, with %s', (library) => {
  const redis = useServer(library);

  /** The parts of a process that is connected, on a clock that lasts until the test ends. */
  async function start() {
    const clock = installClock();
    onTestFinished(() => clock.restore());
    const shared = await redis.join({ timeout: TIMEOUT });
    onTestFinished(() => redis.server.resume());
    const store = shared.idempotencyStore();
    const claim = (key: unknown) => store.claim(claimOf(key), HOUR).catch((error) => error);
    /** Keeps the event loop busy, and then fires the timers that have become due. */
    function stall(ms: number) {
      clock.block(ms);
      return clock.advance(0);
    }
    return { clock, shared, claim, stall };
  }

  it.each(['before', 'after'])('a stall %s the commands are written fails none of them', async (when) => {
    const { claim, stall } = await start();
    redis.server.pause();
    const claims = [1, 2, 3, 4].map(claim);
    if (when === 'after') await nextTurn();
    const stalled = stall(10 * TIMEOUT);
    claims.push(claim(5));
    await stalled;
    redis.server.resume();
    expect(await Promise.all(claims)).toEqual(Array(5).fill({ state: 'claimed' }));
  });

  it('10,000 misses at once are all stored, and a keyed request does not wait for them', async () => {
    const failures = eventsOf('storeFailed');
    const { shared, claim, stall } = await start();
    const ids = Array.from({ length: 10_000 }, (_, id) => id);
    const work = vi.fn((id: number) => stall((2 * TIMEOUT) / ids.length).then(() => id));
    const get = shared.memoize('user', work, { ttl: '1h', lease: '1h' });
    const misses = Promise.all(ids.map((id) => get(id)));
    expect(await claim('k')).toEqual({ state: 'claimed' });
    expect(work.mock.calls.length).toBeLessThan(5000);
    expect([await misses, failures]).toEqual([ids, []]);
    expect(await redis.keys('*}:[0-9]*')).toHaveLength(10_000);
  });

  it('a Redis that answers each command late still counts as down', async () => {
    const { clock, claim } = await start();
    redis.server.pause();
    const claims = [1, 2, 3].map(claim);
    await clock.advance(TIMEOUT);
    redis.server.resume();
    claims.push(claim(4));
    expect(await Promise.all(claims)).toEqual([
      ...Array(3).fill(expect.any(TimeoutError)),
      expect.any(CircuitOpenError),
    ]);
  });
});
