import { CircuitOpenError, HttpError, TimeoutError } from '@retry/core';
import { describe, expect, it, vi } from 'vitest';
import { eventsOf, failWith, gate, serve, until, versions } from '../app.test-support.ts';
import { policyErrors } from '../policy-errors.ts';
import { retryRoute } from '../retry/retry-route.ts';
import { cacheRoute } from './cache-route.ts';
import { as, clock, down, sendRun, sitesOn, statusOf, textsOf } from './sites.test-support.ts';

describe.each(versions)('cacheRoute on %s', (_, express) => {
  const { cached, crowd } = sitesOn(express);

  describe('waiters in an outage', () => {
    const upstreamDown = () => new HttpError(new Response(null, { status: 503, headers: { 'retry-after': '7' } }));

    it.each([new TimeoutError(1), new CircuitOpenError()])('get the %s of the one run', async (error) => {
      const { site, replies, letGo } = await crowd(() => Promise.reject(error), [{}, {}, {}]);
      letGo();
      await Promise.all(replies);
      expect([site.runs, site.errors]).toEqual([1, [error, error, error]]);
      expect(statusOf(await replies[1])).toBe('cacheRoute; fwd=miss; collapsed');
    });

    it('fail with the one run, but are not told what its error says of its user', async () => {
      const error = Object.assign(new Error("ann's account"), { code: 'ECONNRESET' });
      const { site, replies, letGo } = await crowd(() => Promise.reject(error), [as('ann'), as('bob')]);
      letGo();
      const text = 'error: cacheRoute: the run that this request waited for failed';
      expect(await Promise.all(replies)).toMatchObject([{ text: "error: ann's account" }, { status: 503, text }]);
      expect([site.runs, site.errors.filter(({ cause }) => cause === error).length]).toEqual([1, 1]);
    });

    it('fail with the one run when the tier behind has given up', async () => {
      const error = Object.assign(failWith(502), { headers: { 'x-should-retry': 'false' } });
      const { site, replies, letGo } = await crowd(() => Promise.reject(error), [{}, {}]);
      letGo();
      expect([await Promise.all(replies), site.runs]).toMatchObject([[{ status: 502 }, { status: 503 }], 1]);
    });

    it('get the same answer from policyErrors, and the same word on retrying', async () => {
      const held = gate();
      const handler = vi.fn(() => held.then(() => Promise.reject(upstreamDown())));
      const route = cacheRoute(retryRoute(handler, { maxRetryAfter: 1 }), { ttl: 1 });
      const site = await serve(express, (app) => app.use(route, policyErrors()));
      const replies = [site.send(), site.send()];
      await until(() => site.arrived === 2);
      held.open();
      const answer = { status: 502, headers: { 'retry-after': '7', 'x-should-retry': 'false' } };
      expect(await Promise.all(replies)).toMatchObject([answer, answer]);
      expect(handler).toHaveBeenCalledOnce();
    });
  });

  describe('stale responses', () => {
    /** A site with a response that has just gone stale, and whose later runs do something else. */
    async function stale(later, options) {
      const site = await cached((...args) => (args[3] === 1 ? sendRun(...args) : later(...args)), options);
      await site.send();
      await clock.advance('10s');
      return site;
    }
    const answer = (status) => (_req, res) => res.status(status).set('X-Failed', 'yes').send('failed');
    const throwing = (error) => () => Promise.reject(error);

    it('are served at once while one refresh runs behind', async () => {
      const held = gate();
      const site = await stale((...args) => held.then(() => sendRun(...args)), { staleWhileRevalidate: '1m' });
      await clock.advance('2s');
      expect([statusOf(await site.send()), await site.read()]).toEqual(['cacheRoute; hit; ttl=-2', 'run 1']);
      await until(() => site.closed === 3);
      held.open();
      await until(async () => (await site.read()) === 'run 2');
      expect(site.runs).toBe(2);
    });

    it('are refreshed anew when a refresh has hung for a minute', async () => {
      const site = await stale((...args) => args[3] > 2 && sendRun(...args), { staleWhileRevalidate: '1h' });
      await site.send();
      await clock.advance('1m');
      expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 3']);
    });

    it('are not served past staleWhileRevalidate', async () => {
      const site = await stale(sendRun, { staleWhileRevalidate: '1m' });
      await clock.advance('1m');
      expect(await site.read()).toBe('run 2');
    });

    it('stay when a refresh fails, which is an event and no error', async () => {
      const failures = eventsOf('refreshFailed');
      const site = await stale(throwing(down), { staleWhileRevalidate: '1m' });
      await site.send();
      expect([failures.map(({ error }) => error), await site.read(), site.errors]).toEqual([[down], 'run 1', []]);
    });

    it.each([
      ['a 404', answer(404), 'failed'],
      ['a private response', (...args) => args[1].set('Cache-Control', 'private') && sendRun(...args), 'run 3'],
    ])('end when a refresh finds %s', async (_, later, expected) => {
      const site = await stale(later, { staleWhileRevalidate: '1m' });
      expect([await site.read(), await site.read()]).toEqual(['run 1', expected]);
    });

    it.each([
      ['a rejection', throwing(down)],
      ['next(error)', (_req, res, next) => res.set('X-Failed', 'yes') && next(failWith(503))],
      ['an error with status 429', throwing(failWith(429))],
      ['a 500', answer(500)],
      ['a 408', answer(408)],
      ['a 429', answer(429)],
      ['a body that breaks off', (_req, res) => res.write('half', () => res.destroy())],
    ])('cover %s, for as long as staleIfError says', async (_, later) => {
      const site = await stale(later, { staleIfError: '1m' });
      const { status, text, headers } = await site.send();
      expect([status, text, headers.age, headers['x-failed'], site.errors]).toEqual([
        200,
        'run 1',
        '10',
        undefined,
        [],
      ]);
      expect(headers['cache-status']).toBe('cacheRoute; fwd=stale; ttl=0; detail=stale-if-error');
      await clock.advance('1m');
      expect((await site.send()).status).toBeGreaterThan(400);
    });

    it.each([
      ['a 404', answer(404), 404],
      ['a 401', answer(401), 401],
      ['a redirect', answer(301), 301],
      ['an error with status 403', throwing(failWith(403)), 403],
    ])('never cover %s, nor come back after it', async (_, later, status) => {
      const site = await stale((...args) => (args[3] === 2 ? later : throwing(down))(...args), { staleIfError: '1m' });
      expect([(await site.send()).status, (await site.send()).status]).toEqual([status, 500]);
    });

    it.each([
      ['a plain error', down],
      ['an error whose cause is an outage', new Error('gone', { cause: failWith(503) })],
    ])('never cover a 403 that is followed by %s, in a miss or a refresh', async (_, error) => {
      for (const options of [{ staleIfError: '1m' }, { staleWhileRevalidate: '1m' }]) {
        const site = await stale((_req, res, next) => res.status(403) && next(error), options);
        const first = await site.read();
        const refusal = `error: ${error.message}`;
        expect([first, await site.read()]).toEqual([options.staleIfError ? refusal : 'run 1', refusal]);
      }
    });

    it('cover a failure for every waiter', async () => {
      const held = gate();
      const site = await stale(() => held.then(throwing(down)), { staleIfError: '1m' });
      const replies = [site.send(), site.send(), site.send()];
      await until(() => site.arrived === 4);
      held.open();
      expect([await textsOf(replies), site.runs]).toEqual([['run 1', 'run 1', 'run 1'], 2]);
    });
  });
});
