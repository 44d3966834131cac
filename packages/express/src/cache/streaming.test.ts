import { once } from 'node:events';
import { constants, gunzipSync } from 'node:zlib';
import compression from 'compression';
import { describe, expect, it } from 'vitest';
import { gate, noting, until, versions } from '../app.test-support.ts';
import { as, down, sendRun, sitesOn, textsOf } from './sites.test-support.ts';

describe.each(versions)('cacheRoute on %s', (_, express) => {
  const { cached, crowd } = sitesOn(express);

  describe('bodies that are not stored', () => {
    it.each([
      [2 ** 20, 1],
      [2 ** 20 + 1, 2],
    ])('runs a handler of %i bytes %i times for two requests', async (size, runs) => {
      const site = await cached((_req, res) => res.send(Buffer.alloc(size)));
      expect([(await site.read()).length, (await site.read()).length, site.runs]).toEqual([size, size, runs]);
    });

    it.each([
      ['a body over maxBytes', 'text/plain', { maxBytes: 3 }],
      ['an event stream', 'text/event-stream', {}],
    ])('streams %s to each client from its own run', async (_, type, options) => {
      const rest = gate();
      async function stream(_req, res, _next, run) {
        res.type(type).write(`run ${run}`);
        res.end(await rest);
      }
      const { site, replies, letGo } = await crowd(stream, [{}, {}], options);
      letGo();
      await until(() => replies.every((reply) => reply.soFar().length));
      rest.open('.');
      expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1.', 'run 2.', 'run 3.']);
    });

    it('streams a body that begins long after its head', async () => {
      const begin = gate();
      const handler = async (_req, res) => res.writeHead(202).write(await begin);
      const site = await cached(handler);
      const reply = site.send();
      await until(() => site.runs);
      begin.open('one');
      await until(() => String(reply.soFar()) === 'one');
      reply.hangUp();
    });

    it('flushes events through compression, and tells the handler when the client leaves', async () => {
      const left = gate();
      const events = (_req, res) => {
        res.type('text/event-stream').on('close', left.open).write('data: 1\n\n');
        res.flush();
      };
      const reply = (await cached(events, {}, compression())).send('/', as('gzip', 'accept-encoding'));
      await until(() => gunzipSync(reply.soFar(), { finishFlush: constants.Z_SYNC_FLUSH }).includes('data: 1'));
      reply.hangUp();
      await left;
    });

    it.each([
      ['its head', (res) => res.flushHeaders(), (res) => res.headersSent],
      [
        'a line',
        (res) => res.flush(res.write('1\n')),
        (_res, reply) => gunzipSync(reply.soFar(), { finishFlush: constants.Z_SYNC_FLUSH }).length,
      ],
    ])('sends %s at once when the handler of a private stream flushes it', async (_, flush, hasArrived) => {
      const requests = [];
      const handler = (_req, res) => flush(res.type('text').set('Cache-Control', 'no-store'));
      const reply = (await cached(handler, {}, noting(requests), compression())).send(
        '/',
        as('gzip', 'accept-encoding'),
      );
      await until(() => requests.length && hasArrived(requests[0].res, reply));
      reply.hangUp();
    });

    it("answers from the callback of the handler's res.setTimeout", async () => {
      const site = await cached((_req, res) => res.setTimeout(1, () => res.status(504).send('too slow')));
      expect(await site.send()).toMatchObject({ status: 504, text: 'too slow' });
    });

    it('lets a handler tune its socket, as those of event streams do', async () => {
      const site = await cached((_req, res) => {
        res.socket.setNoDelay(true).setKeepAlive(true).setTimeout(0);
        res.type('text/event-stream').end('data: 1');
      });
      expect(await site.read()).toBe('data: 1');
    });

    it('makes a fast handler wait for its client', async () => {
      let waits = 0;
      const site = await cached(async (_req, res) => {
        for (let chunk = 0; chunk < 40; chunk++)
          if (!res.write(Buffer.alloc(100_000)) && ++waits) await once(res, 'drain');
        res.end();
      });
      expect([(await site.send()).bytes.length, waits]).toEqual([4_000_000, 40]);
    });

    it.each([
      ['fails', (res, next) => res.write('half', () => next(down))],
      ['is destroyed', (res) => res.write('half', () => res.destroy())],
      ['loses its socket', (res) => res.write('half', () => res.socket.destroy())],
      ['is shorter than it said', (res) => res.set('Content-Length', 100).end('half')],
    ])('turns a held body that %s into an error', async (_, breakOff) => {
      const site = await cached((...args) => (args[3] === 1 ? breakOff(args[1], args[2]) : sendRun(...args)));
      expect([(await site.send()).status, await site.read()]).toEqual([500, 'run 2']);
    });

    it.each([
      ['fails', (_res, next) => next(down), [down]],
      ['is destroyed', (res) => res.destroy(), []],
    ])('cuts the connection when a streamed body %s', async (_, breakOff, errors) => {
      const seen = gate();
      const site = await cached((_req, res, next) => res.write('half', () => seen.then(() => breakOff(res, next))), {
        maxBytes: 3,
      });
      const reply = site.send();
      await until(() => reply.soFar().length);
      seen.open();
      await expect(reply).rejects.toMatchObject({ code: 'ECONNRESET' });
      expect(site.errors).toEqual(errors);
    });
  });
});
