import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import which from 'which';
import { HANG, startShop } from './support/shop.ts';
import { buildPackages, startSite } from './support/site.ts';

const BUILD = 900_000;
const GUARDS = ['bare', 'retry', 'fallback', 'circuitBreaker', 'hedge', 'resilient', 'failover', 'memo'];
const EXITS = { redirect: 307, permanentRedirect: 308, notFound: 404, forbidden: 403, unauthorized: 401 };
/** One more than it takes to open a breaker. */
const VISITS = 6;

const eventually = (check) => vi.waitFor(check, { timeout: 50_000, interval: 100 });

let browser;
beforeAll(async () => {
  await buildPackages();
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? which.sync('chromium'),
    args: ['--disable-gpu', '--disable-background-networking', '--disable-component-update'],
  });
}, BUILD);
afterAll(() => browser?.close());

describe.each([
  ['16', 'next'],
  ['15.5', 'next-15'],
])('Next.js %s', (_version, nextPackage) => {
  let shop;
  let site;
  beforeAll(async () => {
    shop = await startShop();
    site = await startSite(nextPackage, shop.url);
  }, BUILD);

  async function visit(path, init?) {
    const response = await fetch(site.url + path, { redirect: 'manual', ...init });
    const text = /<main>(.*?)<\/main>/.exec(await response.text())?.[1];
    return { status: response.status, location: response.headers.get('location'), text };
  }
  const textOf = async (path, init?) => (await visit(path, init)).text;

  async function open(path) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    page.setDefaultTimeout(50_000);
    await page.goto(site.url + path);
    await page.waitForFunction('window.queryClient');
    return page;
  }

  describe('control flow', () => {
    it.each(GUARDS)("a page's passes through %s, and its work runs once", async (guard) => {
      for (const [exit, status] of Object.entries(EXITS)) {
        for (let visits = 1; visits <= VISITS; visits++) {
          expect(await visit(`/exits/${guard}/${exit}`), exit).toMatchObject({
            status,
            location: status < 400 ? expect.stringMatching(/^\/thanks/) : null,
          });
          expect(shop.requestsTo(`/notes/${guard}/${exit}`), exit).toHaveLength(visits);
        }
      }
    });

    it.each(GUARDS)('a POST that redirects runs once under %s', async (guard) => {
      expect(await visit(`/api/orders/${guard}`, { method: 'POST' })).toMatchObject({
        status: 307,
        location: '/thanks',
      });
      expect(shop.requestsTo(`/notes/${guard}/order`)).toHaveLength(1);
    });

    it('staleIfError covers an outage, but not a deleted page, not even in a later outage', async () => {
      const visitWhen = async (answer) => {
        shop.answer('/post', answer);
        await sleep(5);
        return visit('/post');
      };
      expect(await visitWhen('Hello')).toMatchObject({ status: 200, text: 'Hello' });
      expect(await visitWhen(503)).toMatchObject({ status: 200, text: 'Hello' });
      expect(await visitWhen(404)).toMatchObject({ status: 404 });
      expect(await visitWhen(503)).toMatchObject({ status: 500 });
    });

    it('a bail-out from static rendering is no failure, and the page is dynamic', async () => {
      expect(site.buildLog).toContain('ƒ /greeting');
      expect(site.buildLog).not.toContain('taken for a failure');
      expect(await textOf('/greeting', { headers: { cookie: 'user=ada' } })).toBe('ada');
    });
  });

  describe('fetch', () => {
    describe.each(['', '&cached=1', '&asRequest=1'])('in a render%s', (variant) => {
      let count = 0;
      async function render(by, ...answers) {
        const path = `/fetches/${variant.replace(/\W/g, '')}${++count}`;
        shop.answer(path, ...answers);
        return { path, text: await textOf(`${path}?by=${by}${variant}`), requests: shop.requestsTo(path) };
      }

      it.each(['bare,bare', 'retryFetch,retryFetch', 'resilient,resilient', 'bare,resilient'])(
        'equal requests are sent once by %s',
        async (by) => {
          const { text, requests } = await render(by, 'first', 'second');
          expect([text, requests.length]).toEqual(['first,first', 1]);
        },
      );

      it.each(['retryFetch', 'resilient'])('each attempt of %s is a request, as a bare fetch sends it', async (by) => {
        const [bare] = (await render('bare', 'ok')).requests;
        expect(await render(by, 503, 503, 'ok')).toMatchObject({ text: 'ok', requests: [bare, bare, bare] });
      });

      it('both callers get past a 503 that they shared', async () => {
        expect((await render('retryFetch,resilient', 503, 'ok')).text).toBe('ok,ok');
      });

      it('both get past a request that hangs, when one of them times out', async () => {
        expect((await render('impatient,impatient', HANG, 'ok')).text).toBe('ok,ok');
      });
    });

    it("Next's cache keeps what a later attempt got", async () => {
      shop.answer('/fetches/kept', 503, 'first', 'second');
      expect(await textOf('/fetches/kept?by=retryFetch&cached=1')).toBe('first');
      expect(await textOf('/fetches/kept?by=bare&cached=1')).toBe('first');
    });

    it('each attempt is a request during revalidation', async () => {
      shop.answer('/rates/plain', 'old', 503, 503, 'new');
      const seen = new Set();
      await eventually(async () => expect(seen.add(await textOf('/rates/plain'))).toContain('new'));
      expect([...seen]).toEqual(['old', 'new']);
    });

    it('equal requests get past a 503 that they shared in a revalidation, and the page goes on changing', async () => {
      for (const answers of [['old'], [503, 'new'], ['newer']]) {
        shop.answer('/rates/shared', ...answers);
        const seen = new Set();
        const wanted = Array(3).fill(answers.at(-1)).join();
        await eventually(async () => expect(seen.add(await textOf('/rates/shared'))).toContain(wanted));
        expect([...seen].join()).not.toContain('error');
      }
    });

    it('with ensureOk, a revalidation that runs out of tries keeps the last good page', async () => {
      shop.answer('/rates/checked', 'old', 503, 503, 503, 'new');
      const seen = new Set();
      await eventually(async () => expect(seen.add(await textOf('/rates/checked'))).toContain('new'));
      expect([...seen]).toEqual(['old', 'new']);
    });
  });

  describe('a server action', () => {
    it.each(['useMutation', 'useRetryMutation', 'predicate', 'query'])('that redirects runs once: %s', async (name) => {
      const page = await open('/hooks');
      await page.click(`#${name}`);
      await page.waitForURL('**/thanks');
      await page.waitForFunction('window.rejection');
      expect(await page.evaluate('rejection.digest')).toMatch(/^NEXT_REDIRECT;/);
      expect(shop.requestsTo(`/notes/${name}`)).toHaveLength(1);
    });

    it("loses a thrown error's message and status", async () => {
      const page = await open('/hooks');
      await page.click('#refused');
      await page.waitForFunction('window.rejection');
      const { message, status } = await page.evaluate('rejection');
      expect(message).not.toContain('Sold out');
      expect(status).toBeUndefined();
    });
  });

  describe("the manual's examples", () => {
    it('a missing product is a 404 page', async () => {
      shop.answer('/products/gone', 404);
      expect(await visit('/products/gone')).toMatchObject({ status: 404 });
      expect(shop.requestsTo('/products/gone')).toHaveLength(1);
    });

    it('an order is retried under one key, and its forget reaches the page and the route', async () => {
      const stockByRoute = async () => (await (await fetch(`${site.url}/api/products/tea`)).json()).stock;
      shop.answer('/products/tea', '{"stock":2}', '{"stock":1}');
      shop.answer('/orders', 503, 'ok');
      const page = await open('/products/tea');
      expect([await page.textContent('main'), await stockByRoute()]).toEqual(['2', 2]);

      await page.click('button');
      await page.waitForURL('**/thanks');
      await page.waitForFunction('!queryClient.isMutating()');
      const keys = shop.requestsTo('/orders').map((headers) => headers['idempotency-key']);
      expect(keys).toEqual([expect.any(String), keys[0]]);
      expect([await textOf('/products/tea'), await stockByRoute()]).toEqual(['1', 1]);
    });

    it('a returned 409 is shown, and not retried', async () => {
      shop.answer('/products/jam', '{"stock":0}');
      shop.answer('/orders', 409);
      const page = await open('/products/jam');
      await page.click('button');
      await page.getByText('The shop answered 409').waitFor();
      expect(shop.requestsTo('/orders')).toHaveLength(1);
    });
  });
});
