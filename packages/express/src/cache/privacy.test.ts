import { setImmediate } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import session from 'express-session';
import fc from 'fast-check';
import helmet from 'helmet';
import onHeaders from 'on-headers';
import { describe, expect, it } from 'vitest';
import { gate, until, versions } from '../app.test-support.ts';
import { as, clock, sendRun, sitesOn, statusOf, textsOf } from './sites.test-support.ts';

describe.each(versions)('cacheRoute on %s', (_, express) => {
  const { cached, crowd } = sitesOn(express);

  describe("one user's response", () => {
    const greet = (req, res) =>
      res.send(req.get('x-user') ?? req.get('authorization') ?? req.get('cookie') ?? 'nobody');
    const users = ['ann', 'bob', 'cy'];

    it.each(['authorization', 'cookie'])('goes around the cache with %s', async (header) => {
      const { site, replies, letGo } = await crowd(greet, [{}, ...users.map((user) => as(user, header))]);
      letGo();
      expect(await textsOf(replies)).toEqual(['nobody', ...users]);
      const again = await site.send('/', as('ann', header));
      expect([again.text, statusOf(again), await site.read()]).toEqual(['ann', 'cacheRoute; fwd=bypass', 'nobody']);
    });

    it.each([
      ...['X-API-Key', 'Api-Key', 'apikey', 'X_Api_Key', 'X-Goog-Api-Key', 'Ocp-Apim-Subscription-Key'],
      ...['X-Auth-Token', 'X-Access-Token', 'PRIVATE-TOKEN', 'X-Amz-Security-Token', 'Proxy-Authorization'],
      ...['X-Session-Id', 'X-Client-Secret', 'Signature', 'Cf-Access-Jwt-Assertion', 'X-Amzn-Oidc-Identity'],
      ...['X-Forwarded-User', 'X-User-Id', 'X-Forwarded-Client-Cert', 'X-MS-Client-Principal'],
    ])('goes around the cache with %s, unless there is a key', async (header) => {
      const [open, keyed] = [await cached(), await cached(sendRun, { key: (req) => req.get(header) })];
      const twice = async (site) => [await site.read('/', as('ann', header)), await site.read('/', as('ann', header))];
      expect([...(await twice(open)), await open.read()]).toEqual(['run 1', 'run 2', 'run 3']);
      expect(await twice(keyed)).toEqual(['run 1', 'run 1']);
    });

    it.each([
      'User-Agent',
      'Sec-Fetch-User',
      'Keep-Alive',
      'X-Request-Id',
      'X-Author',
      'Idempotency-Key',
      'traceparent',
    ])('is shared in spite of %s', async (header) => {
      const site = await cached();
      expect([await site.read('/', as('1', header)), await site.read('/', as('2', header))]).toEqual([
        'run 1',
        'run 1',
      ]);
    });

    describe('with a CSP nonce', () => {
      let made = 0;
      const newNonce = (_req, res, next) => next(void Object.assign(res.locals, { nonce: `a/b+Zm9vYmFy${++made}x==` }));
      const scriptSrc = [(_req, res) => `'nonce-${res.locals.nonce}'`];
      const policy = (reportOnly) => helmet.contentSecurityPolicy({ directives: { scriptSrc }, reportOnly });
      const atHead = (req, res, next) => next(onHeaders(res, () => policy()(req, res, () => {})));
      const script = ({ locals }) => `<script nonce="${locals.nonce}"></script>`;
      const page = (_req, res) => res.send(script(res));
      const escaped = (text) => text.replace(/[/+=]/g, (sign) => `&#${sign.charCodeAt(0)};`);

      it.each([
        ['in its body', page, policy()],
        ['of a policy that only reports', page, policy(true)],
        ['of a policy that is set with the head', page, atHead],
        ['of its own policy', (req, res) => policy()(req, res, () => page(req, res)), (_req, _res, next) => next()],
        ['that a template escaped', (_req, res) => res.send(escaped(script(res))), policy()],
        ['in a header', (_req, res) => res.set('Link', `</a.js>; nonce="${res.locals.nonce}"`).end(), policy()],
        ['in a zipped body', (_req, res) => res.set('Content-Encoding', 'gzip').send(gzipSync(script(res))), policy()],
      ])('%s is neither shared nor stored', async (_, handler, earlier) => {
        const { site, replies, letGo } = await crowd(handler, [{}, {}], {}, newNonce, earlier);
        letGo();
        const all = [...(await Promise.all(replies)), await site.send()];
        expect([all.map(statusOf), site.runs]).toEqual([Array(3).fill('cacheRoute; fwd=miss'), 3]);
      });

      it('is not stored by a refresh', async () => {
        const handler = (...args) => (args[3] === 1 ? sendRun(...args) : page(...args));
        const site = await cached(handler, { staleWhileRevalidate: '1m' }, newNonce, policy());
        await site.send();
        await clock.advance('10s');
        await site.send();
        const { text, headers } = await site.send();
        expect(headers['content-security-policy']).toContain(/nonce="(.+?)"/.exec(text)[1]);
      });

      it("that it does not use is shared, under each request's own policy", async () => {
        const site = await cached(sendRun, {}, newNonce, policy());
        const [first, second] = [await site.send(), await site.send()];
        expect(second.text).toBe('run 1');
        expect(second.headers['content-security-policy']).not.toBe(first.headers['content-security-policy']);
      });
    });

    it('is cached for that user under key, which adds to the URL', async () => {
      const site = await cached(sendRun, { key: (req) => req.get('cookie') });
      const read = (path, user) => site.read(path, as(user, 'cookie'));
      const texts = [
        await read('/', 'ann'),
        await read('/', 'bob'),
        await read('/other', 'ann'),
        await read('/', 'ann'),
      ];
      expect(texts).toEqual(['run 1', 'run 2', 'run 3', 'run 1']);
    });

    it.each([[undefined], [null], [7], [{}], [Promise.resolve('ann')]])(
      'is not cached when key gives %s',
      async (result) => {
        const site = await cached(sendRun, { key: () => result });
        expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 2']);
      },
    );

    const marks = [
      ['Set-Cookie', 'id=1'],
      ['Cache-Control', 'max-age=60, Private'],
      ['Cache-Control', 'no-store'],
      ['Cache-Control', 'no-cache="X-User"'],
      ['Vary', '*'],
    ];
    const markers = {
      'the handler': (mark) => [(req, res) => greet(req, res.set(...mark))],
      'earlier middleware': (mark) => [greet, (_req, res, next) => res.set(...mark) && next()],
      'a hook on the head': (mark) => [greet, (_req, res, next) => next(onHeaders(res, () => res.set(...mark)))],
    };
    describe.each(Object.entries(markers))('marked by %s', (_, marker) => {
      it.each(marks)('with %s: %s is neither shared nor stored', async (...mark) => {
        const [handler, ...earlier] = marker(mark);
        const { site, replies, letGo } = await crowd(
          handler,
          users.map((user) => as(user)),
          {},
          ...earlier,
        );
        letGo();
        expect([...(await textsOf(replies)), await site.read('/', as('di'))]).toEqual([...users, 'di']);
      });
    });

    it.each([
      ['stays', () => {}],
      ['has left', (site, reply) => until(() => reply.hangUp() ?? site.closed)],
    ])('is not shared when a session starts for a client that %s', async (_, leave) => {
      const logIn = (req, res) => {
        req.session.user = req.get('x-user');
        greet(req, res);
      };
      const sessions = session({ secret: 'test', resave: false, saveUninitialized: false });
      const { site, replies, letGo } = await crowd(logIn, [as('ann'), as('bob')], {}, sessions);
      await leave(site, replies[0]);
      letGo();
      expect([(await replies[1]).text, await site.read('/', as('cy'))]).toEqual(['bob', 'cy']);
    });

    it('is not stored when a refresh starts a session, too late for its cookie to show', async () => {
      const held = gate();
      async function logIn(req, res, _next, run) {
        if (run > 1) req.session.user = await held.then(() => req.get('x-user'));
        res.send(req.session.user ?? 'nobody');
      }
      const sessions = session({ secret: 'test', resave: false, saveUninitialized: false });
      const site = await cached(logIn, { staleWhileRevalidate: '1m' }, sessions);
      await site.send();
      await clock.advance('10s');
      expect(await site.read('/', as('ann'))).toBe('nobody');
      held.open();
      expect(await site.read('/', as('bob'))).toBe('bob');
    });

    it('is stored beside a session that the handler leaves alone, or that is no data', async () => {
      const connection = (req, _res, next) => next(void Object.assign(req, { session: { req } }));
      for (const earlier of [session({ secret: 'test', resave: false, saveUninitialized: false }), connection]) {
        const site = await cached(sendRun, {}, earlier);
        expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 1']);
      }
    });

    it.each([201, 204, 302, 404, 500])('with status %i is neither shared nor stored', async (status) => {
      const handler = (req, res) => res.status(status).set('X-For', req.get('x-user')).end();
      const { site, replies, letGo } = await crowd(handler, [as('ann'), as('bob')]);
      letGo();
      const all = [...(await Promise.all(replies)), await site.send('/', as('cy'))];
      expect(all.map((reply) => [reply.status, reply.headers['x-for']])).toEqual(users.map((user) => [status, user]));
    });

    it('is not shared when it is an error that tells of no outage', async () => {
      const { replies, letGo } = await crowd(
        (req) => Promise.reject(new Error(req.get('x-user'))),
        [as('ann'), as('bob')],
      );
      letGo();
      expect(await textsOf(replies)).toEqual(['error: ann', 'error: bob']);
    });

    it.each(Object.entries(markers))('obeys a Vary from %s, with one run for each variant', async (_, marker) => {
      const [handler, ...earlier] = marker(['Vary', 'X-User']);
      const order = [...users, ...users];
      const { site, replies, letGo } = await crowd(
        handler,
        order.map((user) => as(user)),
        {},
        ...earlier,
      );
      letGo();
      expect(await textsOf(replies)).toEqual(order);
      expect([await site.read('/', as('ann')), await site.read('/', as('cy')), site.runs]).toEqual(['ann', 'cy', 3]);
      expect(await site.read()).toBe('nobody');
    });

    it.each([
      ['Vary', 'X-User'],
      ['Cache-Control', 'private'],
    ])('is not taken from the public one when middleware sets %s for known users alone', async (...mark) => {
      const recognise = (req, res, next) => next(req.get('x-user') && void res.set(...mark));
      const site = await cached(greet, {}, recognise);
      expect([await site.read(), await site.read('/', as('ann')), await site.read()]).toEqual([
        'nobody',
        'ann',
        'nobody',
      ]);
    });

    it('never reaches another, in any mix of concurrent users, lifetimes and failures', async () => {
      const ways = {
        key: { header: 'authorization', options: { key: (req) => req.get('authorization') } },
        credentials: { header: 'cookie' },
        vary: { header: 'x-user', mark: (res) => res.vary('X-User') },
        private: { header: 'x-user', mark: (res) => res.set('Cache-Control', 'private') },
      };
      const visit = fc.record({ user: fc.constantFrom(...users), turns: fc.nat(4), fails: fc.nat(4) });
      const waves = fc.array(fc.array(visit, { minLength: 8, maxLength: 12 }), { minLength: 3, maxLength: 3 });

      for (const { header, options, mark } of Object.values(ways)) {
        async function handler(req, res) {
          const { user, turns, fails } = JSON.parse(req.get('x-visit'));
          for (let turn = 0; turn < turns; turn++) await setImmediate();
          if (!fails) throw new Error(user);
          mark?.(res);
          res.send(req.get(header));
        }
        const site = await cached(handler, { ttl: '1s', staleWhileRevalidate: '1s', staleIfError: '1m', ...options });
        const check = async (visit) => {
          const text = await site.read('/', { headers: { [header]: visit.user, 'x-visit': JSON.stringify(visit) } });
          expect([visit.user, `error: ${visit.user}`]).toContain(text);
        };
        const property = fc.asyncProperty(waves, fc.constantFrom(500, 1500, 2500), async (waves, pause) => {
          site.route.clear();
          for (const wave of waves) await Promise.all(wave.map(check)).then(() => clock.advance(pause));
        });
        await fc.assert(property, { numRuns: 5, endOnFailure: true });
      }
    });
  });
});
