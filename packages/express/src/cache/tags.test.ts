import { describe, expect, it } from 'vitest';
import { serve, until, versions } from '../app.test-support.ts';
import { cacheRoute } from './cache-route.ts';
import { clock, down, sendRun, sitesOn, textsOf } from './sites.test-support.ts';

describe.each(versions)('cacheRoute on %s', (_, express) => {
  const { cached, crowd } = sitesOn(express);

  describe('tags', () => {
    const tags = (req) => req.path.split('/').filter(Boolean);
    const readAll = async (site, ...paths) => {
      const texts = [];
      for (const path of paths) texts.push(await site.read(path));
      return texts;
    };

    it('let forgetTag drop each response that has one of them, and no other', async () => {
      const site = await cached(sendRun, { tags });
      await readAll(site, '/a', '/a/b', '/c', '/d', '/');
      site.route.forgetTag('b', 'c', 'unknown');
      expect(await readAll(site, '/a', '/a/b', '/c', '/d', '/')).toEqual(['run 1', 'run 6', 'run 7', 'run 4', 'run 5']);
    });

    it('are asked of the request and response that the handler saw, once it has ended', async () => {
      const handler = (_req, res) => res.set('X-Shelf', 'top').json(Object.assign(res.locals, { at: clock.now() }));
      const asked = [];
      const tags = (req, res) => asked.push([req.params.id, res.get('X-Shelf'), 'at' in res.locals]) && [];
      const site = await serve(express, (app) => app.get('/:id', cacheRoute(handler, { ttl: '1m', tags })));
      await readAll({ read: site.send }, '/tea', '/tea');
      expect(asked).toEqual([['tea', 'top', true]]);
    });

    it.each(['staleWhileRevalidate', 'staleIfError'])('leave nothing for %s to serve', async (option) => {
      const failLater = (...args) => (args[3] === 1 ? sendRun(...args) : args[2](down));
      const site = await cached(failLater, { tags, [option]: '1m' });
      await site.send('/a');
      await clock.advance('10s');
      site.route.forgetTag('a');
      expect(await site.read('/a')).toBe('error: down');
    });

    describe.each([
      ['', (res) => res],
      [' that shows a new Vary', (res) => res.vary('Accept')],
    ])('of a run in flight%s', (_, mark) => {
      const handler = (req, res, next, run) => sendRun(req, mark(res), next, run);

      it('keep its response from every later request, even one that joins it', async () => {
        const { site, replies, letGo } = await crowd(handler, [{}], { tags: () => ['a'] });
        site.route.forgetTag('a');
        replies.push(site.send());
        await until(() => site.arrived === 2);
        letGo();
        expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 2', 'run 2']);
      });

      it('keep its response out also when they come after very many others', async () => {
        const { site, replies, letGo } = await crowd(handler, [{}], { tags: () => ['a'] });
        site.route.forgetTag(...Array.from({ length: 11_000 }, (_, index) => `other ${index}`), 'a');
        letGo();
        expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 2']);
      });

      it('let it be stored when another tag is forgotten', async () => {
        const { site, replies, letGo } = await crowd(handler, [{}], { tags: () => ['a'] });
        site.route.forgetTag('b');
        letGo();
        expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 1']);
      });
    });

    it.each([
      [() => JSON.parse('{'), 'JSON'],
      [() => 'a', `cacheRoute: tags' result is "a"; return a list of strings`],
      [() => [7], 'return a list of strings'],
    ])('that fail are an error, and nothing is stored (%#)', async (tags, message) => {
      const site = await cached(sendRun, { tags });
      const failure = { status: 500, text: expect.stringContaining(message) };
      expect([await site.send(), await site.send(), site.runs]).toMatchObject([failure, failure, 2]);
    });
  });
});
