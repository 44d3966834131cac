import { randomUUID } from 'node:crypto';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ALL_LIBRARIES, counter, describeWithServer, join, PATIENT } from './setup.ts';
import { startSentinel, stopAll } from './topologies.ts';

describeWithServer('through Sentinel', () => {
  /** One process for each client. */
  async function setUp() {
    const servers = await startSentinel({ downAfter: 2000 });
    onTestFinished(async () => void (await stopAll(servers)));
    const [master, replica, sentinel] = servers;
    const load = counter();
    const sides = await Promise.all(ALL_LIBRARIES.map((library) => join(library, { sentinel }, { timeout: '1s' })));
    const memos = sides.map((side) => side.memoize('user', load, { ttl: '1h' }));

    /** All share one value and one idempotency key, and hear each other's messages, on that server. */
    async function expectSharing(server) {
      const [id, values] = [randomUUID(), new Set()];
      for (const memo of memos) values.add(await memo(id));
      expect([values.size, await server.subscribers('retry')]).toEqual([1, 4]);
      expect(memos.map((memo) => memo.peek(id))).toEqual(Array(4).fill([...values][0]));
      await memos[0].forget(id);
      await vi.waitFor(() => expect(memos.map((memo) => memo.peek(id))).toEqual(Array(4).fill(undefined)));
      const claim = (side) => side.idempotencyStore().claim({ key: id, owner: randomUUID(), fingerprint: 'f' }, 60_000);
      const states = (await Promise.all(sides.map(claim))).map(({ state }) => state);
      expect(states.sort()).toEqual(['claimed', 'running', 'running', 'running']);
    }
    await vi.waitFor(() => expectSharing(master), PATIENT);
    return { master, replica, sentinel, sides, expectSharing };
  }

  it('all clients share, and share again after the master has died', async () => {
    const { master, replica, expectSharing } = await setUp();
    await master.kill();
    await vi.waitFor(() => expectSharing(replica), PATIENT);
  });

  it('a planned failover loses what ioredis writes until Sentinel has turned the old master round', async () => {
    const { master, replica, sentinel, sides, expectSharing } = await setUp();
    const { client: alert } = await join('ioredis', { sentinel }, {}, { failoverDetector: true });
    await expect.poll(() => sentinel.admin.client('LIST')).toContain(' sub=1');
    await sentinel.admin.call('SENTINEL', 'FAILOVER', 'main');
    await expect.poll(() => replica.admin.info('replication')).toContain('role:master');
    const store = sides[ALL_LIBRARIES.indexOf('ioredis')].idempotencyStore();
    const claim = { key: 'k', owner: 'ann', fingerprint: 'f' };
    expect(await store.claim(claim, 600_000)).toEqual({ state: 'claimed' });

    // The others follow at once, and take their connection for messages along.
    await expect.poll(() => replica.subscribers('retry')).toBe(2);
    await expect.poll(() => alert.stream.remotePort).toBe(replica.port);
    expect(await master.admin.info('replication')).toContain('role:master');
    await vi.waitFor(() => expectSharing(replica), PATIENT);
    expect(await store.claim({ ...claim, owner: 'bob' }, 600_000)).toEqual({ state: 'claimed' });
  });
});
