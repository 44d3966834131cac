import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Server } from './server.ts';
import { counter, describeWithServer, heldFunction, LIBRARIES, newPrefix, ownServer, PATIENT } from './setup.ts';
import { startWorker as startScript, type Worker } from './start-worker.ts';
import { startCluster } from './topologies.ts';

/** What the function behind each worker's memo, breaker and route does. */
let load: (...args: unknown[]) => Promise<unknown>;

const startWorker = () => startScript(new URL('worker.mjs', import.meta.url), { load: (...args) => load(...args) });

describeWithServer('separate processes', () => {
  let all: Worker[];
  let [a, b]: Worker[] = [];
  const servers: Record<string, Server[]> = {};
  const each = (method: string, ...args: unknown[]) => Promise.all(all.map((worker) => worker(method, ...args)));

  beforeAll(async () => {
    all = Array.from({ length: 4 }, startWorker);
    [a, b] = all;
    servers['one node'] = [await Server.start()];
    servers['a cluster'] = await startCluster();
  });
  afterAll(async () => {
    for (const { child } of all) child.kill('SIGKILL');
    await Promise.all(Object.values(servers).flatMap((nodes) => nodes.map((node) => node.stop())));
  });

  /** Starts the service in all four, and returns its settings. */
  async function startAll(library: string, nodes: Server[], more: object = {}) {
    const settings = { library, ports: nodes.map(({ port }) => port), prefix: newPrefix(), timeout: PATIENT, ...more };
    await each('start', settings);
    onTestFinished(async () => void (await each('stop')));
    return settings;
  }

  describe.each(LIBRARIES.flatMap((library) => ['one node', 'a cluster'].map((kind) => [library, kind])))(
    'with %s on %s',
    (library, kind) => {
      const nodes = () => servers[kind];
      const start = (more?: object) => startAll(library, nodes(), more);
      /** A field of the entry of 'ann', on whichever node holds it. */
      async function field(prefix: string, name: string) {
        for (const { admin } of nodes()) {
          const [key] = await admin.keys(`${prefix}:*"ann"`);
          if (key) return admin.hget(key, name);
        }
      }

      it('four with 100 callers each on a cold key make one load', async () => {
        const work = heldFunction();
        load = work.fn;
        const { prefix } = await start();
        const answers = each('getAtOnce', 'ann', 100);
        const loading = await work.call(1);
        await expect.poll(() => field(prefix, 'awaited')).toBe('1');
        await each('copies');
        loading.resolve('loaded');
        expect((await answers).flat()).toEqual(Array(400).fill('loaded'));
        expect(work.calls).toHaveLength(1);
      });

      it('once forget resolves, a load that began before it cannot store its value', async () => {
        const work = heldFunction();
        load = work.fn;
        const { prefix } = await start();
        const early = a('get', 'ann');
        const loading = await work.call(1);
        await b('forget', 'ann');
        loading.resolve('old');
        expect([await early, await a('peek', 'ann'), await field(prefix, 'value')]).toEqual([
          'old',
          undefined,
          undefined,
        ]);
        load = async () => 'new';
        expect(await each('get', 'ann')).toEqual(Array(4).fill('new'));
      });

      it('forget and clear reach the memory of each, from entries on every node', async () => {
        load = counter();
        const { prefix } = await start();
        const old = await a('getEach', 60);
        expect(await each('getEach', 60)).toEqual(Array(4).fill(old));
        for (const { admin } of nodes()) expect(await admin.keys(`${prefix}:*`)).not.toEqual([]);

        await a('forget', 7);
        await expect.poll(() => each('copies')).toEqual(Array(4).fill(59));
        await a('clear');
        await expect.poll(() => each('copies')).toEqual(Array(4).fill(0));
        expect(new Set([...old, ...(await b('getEach', 60))]).size).toBe(120);
      });

      it('one that was disconnected during a forget drops the old value too', async () => {
        load = counter();
        const { prefix } = await start();
        expect([await b('get', 'ann'), await b('peek', 'ann')]).toEqual(['v1', 'v1']);
        b.child.kill('SIGSTOP');
        try {
          for (const { admin } of nodes()) await admin.client('KILL', 'TYPE', 'pubsub');
          await a('forget', 'ann');
        } finally {
          b.child.kill('SIGCONT');
        }
        await expect.poll(() => b('get', 'ann')).toBe('v2');

        const subscribers = () => Promise.all(nodes().map((node) => node.subscribers(prefix)));
        await expect.poll(async () => (await subscribers()).reduce((sum, count) => sum + count)).toBe(4);
      });

      it('a loader that runs longer than its lease is not doubled', async () => {
        const work = heldFunction();
        load = work.fn;
        const { prefix } = await start({ memo: { lease: '3s' } });
        const answers = each('get', 'ann');
        const loading = await work.call(1);
        const firstEnd = Number(await field(prefix, 'leaseEnd'));
        // By then each waiter has looked at least once since the first lease would have ended.
        await vi.waitUntil(() => Date.now() > firstEnd + 500, { timeout: PATIENT });
        expect(work.calls).toHaveLength(1);
        loading.resolve('slow');
        expect(await answers).toEqual(Array(4).fill('slow'));
      });

      it('a loader that is killed delays the others by at most the lease', async () => {
        const lease = 2000;
        const work = heldFunction();
        load = work.fn;
        const settings = await start({ memo: { lease } });
        const victim = startWorker();
        onTestFinished(() => void victim.child.kill('SIGKILL'));
        await victim('start', settings);
        victim('get', 'ann').catch(() => {});
        await work.call(1);
        const answers = each('get', 'ann');
        victim.child.kill('SIGKILL');
        await once(victim.child, 'exit');

        const leaseEnd = Number(await field(settings.prefix, 'leaseEnd'));
        expect(leaseEnd).toBeLessThanOrEqual(Date.now() + lease);
        const takeover = await work.call(2);
        takeover.resolve('taken over');
        expect([await answers, work.calls.length]).toEqual([Array(4).fill('taken over'), 2]);
      });

      it('four together keep to one rate limit', async () => {
        await start({ limit: { limit: 50, per: '1s' } });
        const begin = Date.now();
        const starts = (await each('startLimited', 10)).flat().sort((x, y) => x - y);
        expect(starts).toHaveLength(40);
        // A millisecond may be lost to rounding.
        expect(starts.filter((at, n) => !(at >= begin + 20 * n - 1))).toEqual([]);
      });

      it('four together get one burst', async () => {
        await start({ limit: { limit: 1, per: '1h', burst: 10, maxWait: 0 } });
        const outcomes = (await each('startLimited', 25)).flat();
        expect(outcomes.filter((outcome) => outcome === 'RateLimitError')).toHaveLength(90);
      });

      it('a breaker opened by one stops the others, and one probe closes it for all', async () => {
        load = () => Promise.reject(new Error('down'));
        await start();
        expect(await a('callGuarded')).toBe('Error');
        await expect.poll(() => each('breakerState')).toEqual(Array(4).fill('open'));
        const work = heldFunction();
        load = work.fn;
        expect(await each('callGuarded')).toEqual(Array(4).fill('CircuitOpenError'));

        await a('openBreaker', 0);
        await expect.poll(() => each('breakerState')).toEqual(Array(4).fill('half-open'));
        const outcomes: unknown[] = [];
        for (const worker of all) void worker('callGuarded').then((outcome: unknown) => outcomes.push(outcome));
        await expect.poll(() => outcomes).toEqual(Array(3).fill('CircuitOpenError'));
        (await work.call(1)).resolve('ok');
        await expect.poll(() => each('breakerState')).toEqual(Array(4).fill('closed'));
      });

      it('one Idempotency-Key, sent at once to two Express processes, runs once', async () => {
        const work = heldFunction<object>();
        load = work.fn;
        await start();
        const urls: string[] = await Promise.all([a('serve'), b('serve')]);
        const racing = urls.map((url) => order(url, 'order-1'));
        expect((await Promise.race(racing)).status).toBe(409);
        (await work.call(1)).resolve({ order: 1 });
        expect((await Promise.all(racing)).map(({ status }) => status).sort()).toEqual([201, 409]);

        for (const url of urls) {
          await expect
            .poll(() => order(url, 'order-1'))
            .toEqual({ status: 201, replayed: 'true', body: '{"order":1}' });
        }
        expect(work.calls).toHaveLength(1);
      });
    },
  );

  describe.each(LIBRARIES)('with %s, under traffic', (library) => {
    /** Resolves once each process has had more calls answered. */
    async function untilProgress() {
      const before = await each('answered');
      await expect.poll(async () => (await each('answered')).every((count, n) => count > before[n] + 50)).toBe(true);
    }

    it.each([
      ['killed, and restarted empty', 'kill', 'boot'],
      ['paused', 'pause', 'resume'],
    ] as const)('no call fails or hangs when Redis is %s, and sharing resumes', async (_, stop, restart) => {
      load = counter();
      const server = await ownServer();
      await startAll(library, [server], { timeout: '250ms' });
      await each('startTraffic');
      await untilProgress();
      await server[stop]();
      await untilProgress();
      await server[restart]();
      await untilProgress();
      expect(await each('stopTraffic')).toEqual([[], [], [], []]);

      let id = '';
      await vi.waitFor(
        async () => {
          id = randomUUID();
          expect(new Set(await each('get', id)).size).toBe(1);
        },
        { timeout: PATIENT },
      );
      await vi.waitFor(() => a('forget', id), { timeout: PATIENT });
      await expect.poll(() => each('peek', id)).toEqual(Array(4).fill(undefined));
    });

    it('a request with an Idempotency-Key gets 503, and does not run, while Redis is down', async () => {
      load = vi.fn(counter());
      const server = await ownServer();
      await startAll(library, [server], { timeout: '250ms' });
      const url = await a('serve');
      await server.kill();
      expect((await order(url, 'order-1')).status).toBe(503);
      expect(load).not.toHaveBeenCalled();
      await server.boot();
      await expect.poll(async () => (await order(url, 'order-1')).status).toBe(201);
    });

    it('a process ends by itself after close', async () => {
      load = counter();
      const worker = startWorker();
      onTestFinished(() => void worker.child.kill('SIGKILL'));
      await worker('start', { library, ports: [servers['one node'][0].port], prefix: newPrefix(), timeout: PATIENT });
      await worker('get', 'ann');
      await worker('stop');
      worker.child.disconnect();
      expect(await once(worker.child, 'exit')).toEqual([0, null]);
    });
  });
});

async function order(url: string, key: string) {
  const headers = { 'Idempotency-Key': key, 'Content-Type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body: '{"item":"tea"}' });
  return {
    status: response.status,
    replayed: response.headers.get('Idempotent-Replayed'),
    body: await response.text(),
  };
}
