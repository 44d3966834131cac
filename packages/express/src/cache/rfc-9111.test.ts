import { installClock } from '@retry/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { gate, serve, until, versions } from '../app.test-support.ts';
import { cacheRoute } from './cache-route.ts';

let clock;
beforeEach(() => {
  clock = installClock();
});
afterEach(() => clock.restore());

describe.each(versions)('cacheRoute on %s follows RFC 9111', (_, express) => {
  /** A site that answers a GET with the number of its run, after `read` has had its say, and all else with `write`. */
  async function cached({ read = () => {}, write, ...options }) {
    let runs = 0;
    async function handler(req, res) {
      if (req.method !== 'GET') return write(res);
      const run = ++runs;
      await read(res, run);
      res.send(`run ${run}`);
    }
    const site = await serve(express, (app) => app.use(cacheRoute(handler, { ttl: '10s', ...options })));
    return Object.assign(site, { read: async (...args) => (await site.send(...args)).text });
  }

  describe('a write', () => {
    it.each([
      ['PUT', 204, 'run 2'],
      ['POST', 201, 'run 2'],
      ['PATCH', 200, 'run 2'],
      ['DELETE', 303, 'run 2'],
      ['M-SEARCH', 200, 'run 2'],
      ['PUT', 400, 'run 1'],
      ['PUT', 500, 'run 1'],
      ['OPTIONS', 200, 'run 1'],
      ['TRACE', 200, 'run 1'],
    ])('by %s with status %i is followed by %s', async (method, status, expected) => {
      const site = await cached({ write: (res) => res.sendStatus(status), staleWhileRevalidate: '1m' });
      await site.send('/a?x=1');
      await site.send('/a?x=1', { method, headers: { authorization: 'ann' } });
      expect(await site.read('/a?x=1')).toBe(expected);
    });

    it.each([
      ['Location', '/items/1?x=1', 'run 2'],
      ['Content-Location', '1?x=1', 'run 2'],
      ['Location', 'http://shop.test/items/1?x=1', 'run 2'],
      ['Location', 'http://other.test/items/1?x=1', 'run 1'],
      ['Location', '//other.test/items/1?x=1', 'run 1'],
      ['Location', '/items/2', 'run 1'],
      ['Location', 'http://[', 'run 1'],
    ])('to another URL, with %s: %s, is followed by %s', async (name, value, expected) => {
      const site = await cached({ write: (res) => res.set(name, value).sendStatus(201) });
      const headers = { host: 'shop.test' };
      await site.send('/items/1?x=1', { headers });
      expect((await site.send('/items/new', { method: 'POST', headers })).status).toBe(201);
      expect(await site.read('/items/1?x=1', { headers })).toBe(expected);
    });

    it('invalidates at its head, and again at its end', async () => {
      const rest = gate();
      const site = await cached({ write: (res) => res.write('saving', () => rest.then(() => res.end())) });
      await site.send();
      const writing = site.send('/', { method: 'PUT' });
      await until(() => writing.soFar().length);
      const during = await site.read();
      rest.open();
      await writing;
      expect([during, await site.read()]).toEqual(['run 2', 'run 3']);
    });

    it('invalidates though its client has left', async () => {
      const saved = gate();
      const site = await cached({ write: (res) => saved.then(() => res.send('saved')) });
      const writing = site.send('/', { method: 'PUT' });
      await until(() => site.arrived);
      writing.hangUp();
      await until(() => site.closed);
      await site.send();
      saved.open();
      expect(await site.read()).toBe('run 2');
    });

    it('invalidates when a later route answers it', async () => {
      const titles = ['old'];
      const reads = cacheRoute(
        express.Router().get('/', (_req, res) => res.send(titles.at(-1))),
        { ttl: '1m' },
      );
      const site = await serve(express, (app) => app.use(reads).put('/', (_req, res) => res.json(titles.push('new'))));
      for (const method of ['GET', 'PUT']) await site.send('/', { method });
      expect((await site.send()).text).toBe('new');
    });

    it('keeps a run that began before it out of the cache', async () => {
      const held = gate();
      const site = await cached({ read: (_res, run) => run === 1 && held, write: (res) => res.sendStatus(204) });
      const early = site.read();
      await until(() => site.arrived);
      await site.send('/', { method: 'PUT' });
      const late = await site.read();
      held.open();
      expect([await early, late, await site.read()]).toEqual(['run 1', 'run 2', 'run 2']);
    });
  });

  describe('Age and Date', () => {
    it.each([
      [undefined, '5'],
      ['100', '105'],
      ['100, 7', '105'],
      ['-1', '5'],
      ['soon', '5'],
      ['9'.repeat(30), '2147483653'],
    ])("add the handler's time and the time in memory to its own Age of %s", async (age, expected) => {
      const site = await cached({ read: (res) => clock.sleep('2s').then(() => age && res.set('Age', age)) });
      expect((await clock.run(site.send())).headers.age).toBe(age);
      await clock.advance('3s');
      expect((await site.send()).headers.age).toBe(expected);
    });

    it.each([
      ['that of its making', () => {}, () => new Date(clock.date()).toUTCString()],
      [
        "the handler's",
        (res) => res.set('Date', 'Tue, 02 Jan 2024 00:00:00 GMT'),
        () => 'Tue, 02 Jan 2024 00:00:00 GMT',
      ],
      ['none, if the handler removes it', (res) => res.removeHeader('Date'), () => undefined],
    ])('keep as the date of a response %s', async (_, read, dateNow) => {
      const site = await cached({ read });
      const [expected, miss] = [dateNow(), await site.send()];
      await clock.advance('3s');
      const hit = await site.send();
      expect([miss.headers.date, hit.headers.date, hit.text]).toEqual([expected, expected, 'run 1']);
    });
  });

  it('gives the headers of one connection to that client alone', async () => {
    const own = { 'x-hop': '1', 'keep-alive': 'timeout=9', upgrade: 'h2c', 'proxy-authenticate': 'Basic' };
    const site = await cached({ read: (res) => res.set({ ...own, Connection: 'close, X-Hop', 'X-End': '1' }) });
    const [miss, { headers, text }] = [await site.send(), await site.send()];
    expect(miss.headers).toMatchObject({ ...own, connection: 'close, X-Hop' });
    expect(Object.keys(own).filter((name) => name in headers)).toEqual([]);
    expect([text, headers.connection, headers['x-end']]).toEqual(['run 1', 'close', '1']);
  });

  it.each([
    ['a HEAD', { method: 'HEAD' }, 200],
    ['a 304', { headers: { 'if-none-match': '"v1"' } }, 304],
  ])('announces no trailers in %s, which has none', async (_, request, status) => {
    const handler = (_req, res) => {
      res.set({ Trailer: 'X-Sum', ETag: '"v1"' }).addTrailers({ 'X-Sum': '7' });
      res.end('tea');
    };
    const site = await serve(express, (app) => app.use(cacheRoute(handler, { ttl: '1m' })));
    const reply = await site.send('/', request);
    expect([reply.status, reply.headers.trailer]).toEqual([status, undefined]);
    expect((await site.send()).trailers).toEqual({ 'x-sum': '7' });
  });

  it('lets one variant forbid stale responses without forbidding them to another', async () => {
    const read = (res, run) => {
      if (run === 1) res.set('Cache-Control', 'must-revalidate');
      res.vary('X-User').status(run > 2 ? 503 : 200);
    };
    const site = await cached({ read, staleIfError: '1m' });
    const statusFor = async (user) => (await site.send('/', { headers: { 'x-user': user } })).status;
    expect([await statusFor('ann'), await statusFor('bob')]).toEqual([200, 200]);
    await clock.advance('10s');
    expect([await statusFor('ann'), await statusFor('bob')]).toEqual([503, 200]);
  });

  describe.each([
    ['max-age=10, must-revalidate', false],
    ['Proxy-Revalidate', false],
    ['s-maxage=10', false],
    ['s-maxage=10, stale-while-revalidate=60', true],
    ['max-age=10', true],
  ])('a response with Cache-Control: %s', (directives, mayBeStale) => {
    const mark = (res) => res.set('Cache-Control', directives);

    it(`is ${mayBeStale ? '' : 'not '}served stale during a refresh`, async () => {
      const site = await cached({ read: mark, staleWhileRevalidate: '1m' });
      expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 1']);
      await clock.advance('10s');
      expect(await site.read()).toBe(mayBeStale ? 'run 1' : 'run 2');
    });

    it(`is ${mayBeStale ? '' : 'not '}served stale in an outage`, async () => {
      const held = gate();
      const read = (res, run) => (run === 1 ? mark(res) : held.then(() => res.status(503)));
      const site = await cached({ read, staleIfError: '1m' });
      await site.send();
      await clock.advance('10s');
      const replies = [site.send(), site.send()];
      await until(() => site.arrived === 3);
      held.open();
      const status = mayBeStale ? 200 : 503;
      expect(await Promise.all(replies)).toMatchObject([{ status }, { status }]);
    });
  });
});
