import { CircuitOpenError, TimeoutError } from '@retry/core';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { slotOf } from '../src/connection/slot.ts';
import type { Server } from './server.ts';
import { ALL_LIBRARIES, counter, describeWithServer, eventsOf, join, LIBRARIES, newPrefix, PATIENT } from './setup.ts';
import { startCluster, stopAll } from './topologies.ts';

const HOUR = 3_600_000;

/** Claims new idempotency keys, each on the master that the test picks. */
function claimer(shared, start: string) {
  let count = 0;
  return (master: number) => {
    while (Math.floor(slotOf(`${start}:v1:idempotency:key:${++count}`) / 5462) !== master);
    const claiming = shared.idempotencyStore().claim({ key: `${count}`, owner: 'ann', fingerprint: 'f' }, HOUR);
    return claiming.then(({ state }) => state).catch((error) => error);
  };
}

describeWithServer('a cluster', () => {
  let nodes: Server[];
  beforeAll(async () => {
    nodes = await startCluster();
  });
  afterAll(() => stopAll(nodes));

  it('puts each key in the slot that we reckon', async () => {
    const piece = fc.oneof(fc.constantFrom('{', '}', '{}'), fc.string({ unit: 'grapheme', maxLength: 4 }));
    const keys = fc.sample(fc.array(piece), 300).map((pieces) => pieces.join(''));
    expect(keys.map(slotOf)).toEqual(await Promise.all(keys.map((key) => nodes[0].admin.cluster('KEYSLOT', key))));
  });

  it.each([...ALL_LIBRARIES.map((library) => [library, '']), ...LIBRARIES.map((library) => [library, 'app:'])])(
    'a silent node takes nothing from the others, with %s and the key prefix "%s"',
    async (library, keyPrefix) => {
      const prefix = newPrefix();
      const shared = await join(library, nodes, { prefix, timeout: '1s' }, keyPrefix ? { keyPrefix } : {});
      const claim = claimer(shared, keyPrefix + prefix);
      expect([await claim(0), await claim(2)]).toEqual(['claimed', 'claimed']);
      nodes[2].pause();
      onTestFinished(() => nodes[2].resume());

      const silent = Promise.all(Array.from({ length: 1100 }, () => claim(2)));
      expect(await claim(0)).toBe('claimed');
      expect(await silent).toEqual(Array(1100).fill(expect.any(TimeoutError)));
      expect(await claim(2)).toBeInstanceOf(CircuitOpenError);
      expect([await claim(0), await claim(1)]).toEqual(['claimed', 'claimed']);
    },
  );

  it.each(['ioredis', 'ioredis-5.4'])('works through %s with auto-pipelining', async (library) => {
    const failures = eventsOf('storeFailed');
    const [prefix, load] = [newPrefix(), counter()];
    const memoOf = async () =>
      (await join(library, nodes, { prefix }, { enableAutoPipelining: true })).memoize('user', load, { ttl: '1h' });
    const [a, b] = [await memoOf(), await memoOf()];
    for (const { admin } of nodes) await admin.script('FLUSH');
    const all = (memo) => Promise.all(Array.from({ length: 50 }, (_, id) => memo(id)));
    expect(await all(a)).toEqual(await all(b));
    await a.clear();
    await expect.poll(() => b.stats().size).toBe(0);
    expect(failures).toEqual([]);
  });
});

describeWithServer('a cluster whose master is replaced', () => {
  describe.each(['hangs', 'dies'])('after it %s', (how) => {
    it('is shared through again, with each client', async () => {
      const nodes = await startCluster({ replica: true });
      onTestFinished(async () => void (await stopAll(nodes)));
      const claims = await Promise.all(
        // Only a MOVED makes `redis` 5.0 look for a new master.
        [...LIBRARIES, 'ioredis-5.4'].map(async (prefix) =>
          claimer(await join(prefix, nodes, { prefix, timeout: '500ms' }), prefix),
        ),
      );
      const allClaim = async () =>
        expect(await Promise.all(claims.map((claim) => claim(2)))).toEqual(Array(3).fill('claimed'));
      await vi.waitFor(allClaim, PATIENT);

      await (how === 'hangs' ? nodes[2].pause() : nodes[2].kill());
      await nodes[3].admin.call('CLUSTER', 'FAILOVER', 'TAKEOVER');
      await vi.waitFor(allClaim, PATIENT);
    });
  });
});
