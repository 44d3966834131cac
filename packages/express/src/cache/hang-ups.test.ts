import { once } from 'node:events';
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { gate, hasRequestSignal, until, versions } from '../app.test-support.ts';
import { retryRoute } from '../retry/retry-route.ts';
import { clock, down, sendRun, sitesOn } from './sites.test-support.ts';

const thisFile = fileURLToPath(import.meta.url);

describe.each(versions)('cacheRoute on %s', (_, express) => {
  const { cached, crowd } = sitesOn(express);

  describe('a client that hangs up', () => {
    it.each([
      ['a plain handler', sendRun],
      ['a pipeline', (_req, res) => pipeline(Readable.from(['run', ' 1']), res)],
      [
        'retryRoute',
        retryRoute((_req, res, next, { attempt }) => (attempt < 3 ? next(down) : res.send('run 1')), { delay: 0 }),
      ],
    ])('leaves its run of %s to the waiters', async (_, handler) => {
      const { site, replies, letGo } = await crowd(handler, [{}, {}]);
      replies[0].hangUp();
      await until(() => site.closed);
      letGo();
      expect([(await replies[1]).text, await site.read(), site.runs]).toEqual(['run 1', 'run 1', 1]);
    });

    describe.each([
      ["req's close", (req, stop) => req.on('close', stop)],
      ["req's aborted", (req, stop) => req.on('aborted', stop)],
      ["the socket's close", (req, stop) => req.socket.on('close', stop)],
      ["res's close", (req, stop) => req.res.on('close', stop)],
      ...(hasRequestSignal ? [["req's signal", (req, stop) => req.signal.addEventListener('abort', stop)]] : []),
    ])('and a handler that stops on %s', (_, stopOn) => {
      async function cautious(options) {
        const work = gate();
        const stops = [];
        const site = await cached(async (req, res, _next, run) => {
          stopOn(req, () => stops.push(run));
          if (run > 1) await work;
          const isGone = stops.includes(run) || req.destroyed || req.aborted || req.socket.destroyed;
          if (!isGone) res.send(`run ${run} for ${req.ip}`);
        }, options);
        await site.send();
        await clock.advance('10s');
        return { site, finish: work.open, hasStopped: () => stops.includes(2) };
      }

      it('still serves the waiters', async () => {
        const { site, finish } = await cautious();
        const first = site.send();
        await until(() => site.runs === 2);
        const second = site.read();
        await until(() => site.arrived === 3);
        first.hangUp();
        await until(() => site.closed === 2);
        finish();
        expect(await second).toBe('run 2 for 127.0.0.1');
      });

      it('still ends a refresh', async () => {
        const { site, finish } = await cautious({ staleWhileRevalidate: '1m' });
        await site.send();
        await until(() => site.closed === 2);
        finish();
        await until(async () => (await site.read()) === 'run 2 for 127.0.0.1');
      });

      it('stops it once all have left', async () => {
        const { site, hasStopped } = await cautious();
        const only = site.send();
        await until(() => site.runs === 2);
        only.hangUp();
        await until(hasStopped);
      });
    });

    it('has the file closed that was being sent to it', async () => {
      const endless = new Readable({ read: () => endless.push(Buffer.alloc(65_536)) });
      const opening = vi.spyOn(fs, 'createReadStream').mockReturnValue(endless);
      onTestFinished(() => opening.mockRestore());
      const site = await cached((_req, res) => res.sendFile(thisFile), { maxBytes: 3 });
      await site.send('/', { method: 'HEAD' });
      await until(() => endless.destroyed);
    });

    it.each([
      ['pipeline', (res) => pipeline(Readable.from(['late']), res).catch(() => {})],
      ['write', (res) => new Promise((resolve) => res.write('late', resolve))],
      ['end', (res) => new Promise((resolve) => res.end('late', resolve))],
    ])('does not leave a later %s waiting', async (_, write) => {
      let done = false;
      const site = await cached(async (_req, res) => {
        await once(res, 'close');
        await write(res);
        done = true;
      });
      const reply = site.send();
      await until(() => site.runs);
      reply.hangUp();
      await until(() => done);
    });

    it('does not leave a write waiting that it was too slow for', async () => {
      let done = false;
      const site = await cached(async (_req, res) => {
        while (!res.destroyed) await new Promise((resolve) => res.write(Buffer.alloc(4_000_000), resolve));
        done = true;
      });
      const reply = site.send();
      await until(() => reply.soFar().length);
      reply.hangUp();
      await until(() => done);
    });

    it('ends a run that nobody else waits for, so that a hung one blocks no later request', async () => {
      const signals = [];
      const hangOnce = (_req, res, _next, { signal }) => signals.push(signal) > 1 && res.send('second');
      const site = await cached(retryRoute(hangOnce));
      const reply = site.send();
      await until(() => signals.length);
      reply.hangUp();
      await until(() => signals[0].aborted);
      expect([await site.read(), site.errors]).toEqual(['second', []]);
    });
  });
});
