import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { expectText, stat, withBrowser } from '../../harness/browser.ts';
import { freePort } from '../../harness/free-port.ts';
import { openStillShop } from '../../harness/open-shop.ts';
import { findChromium, findRedisServer } from '../../harness/programs.ts';
import { startRedis } from '../../harness/redis-server.ts';

const chromium = findChromium('the browser tests of the shop');
const redisServer = findRedisServer('the browser tests of the shop on Redis');

// Ranges of the page's timers, in milliseconds. Its waits begin at 1 s, and its timeouts at 3 s.
const TIMEOUTS = [2900, 5000];
const WAITS = [900, 2899];
const WAITS_AND_TIMEOUTS = [900, 60_000];

/** Runs in the page. A held wait ends only on "Retry now", and a held timeout cannot come by chance. */
function holdTimers(range) {
  const { setTimeout } = window;
  window.heldTimers = range;
  const isHeld = (ms) => ms >= window.heldTimers[0] && ms <= window.heldTimers[1];
  window.setTimeout = (callback, ms) => {
    if (!isHeld(ms)) return setTimeout(callback, ms);
    // A test may change the range later. clearTimeout ends an interval too.
    const timer = setInterval(() => {
      if (isHeld(ms)) return;
      clearInterval(timer);
      callback();
    }, ms);
    return timer;
  };
}

const expectOnScreen = (element) =>
  expect
    .poll(() =>
      element.evaluate((shown) => {
        const { top, bottom } = shown.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight;
      }),
    )
    .toBe(true);

describe.skipIf(!chromium)('the shop in Chromium', () => {
  const newPage = withBrowser(chromium);

  async function visit(fault, { prepare, held = TIMEOUTS, redisUrl, ...options } = {}) {
    const shop = await openStillShop(fault, redisUrl);
    const page = await newPage(options);
    await page.addInitScript(holdTimers, held);
    await prepare?.(page);
    await page.goto(shop.url);
    const [products, orders, traffic] = ['Products', 'Orders', 'Traffic'].map((name) =>
      page.getByRole('region', { name }),
    );
    const choose = async (name) => {
      await Promise.all([page.waitForResponse('**/demo/fault'), page.getByRole('radio', { name }).check()]);
    };
    const untilLoaded = () => expectText(products.getByRole('status')).toBe('Up to date.');
    const teapot = page.getByRole('button', { name: 'Buy Teapot' });
    /** Skips the waits that follow these tries. */
    async function hurry(part, attempts) {
      for (const attempt of attempts) {
        await expectText(part.getByRole('status')).toBe(`Try ${attempt} failed.`);
        await part.getByRole('button', { name: 'Retry now' }).click();
      }
    }
    return { shop, page, products, orders, traffic, teapot, choose, hurry, untilLoaded };
  }

  const withWaitsHeld = { requestsFail: true, held: WAITS_AND_TIMEOUTS };

  it('shows that it is loading, then twelve products, all from its own origin', async () => {
    const origins = new Set();
    const held = [];
    async function prepare(page) {
      page.on('request', (request) => origins.add(new URL(request.url()).origin));
      await page.route('**/api/products', (route) => held.push(route), { times: 1 });
    }
    const { shop, products, untilLoaded } = await visit('healthy', { prepare });
    await expectText(products.getByRole('status')).toBe('Loading products…');
    await expect.poll(() => held.length).toBe(1);
    await held[0].continue();
    await untilLoaded();
    expect(await products.getByRole('listitem').count()).toBe(12);
    expect([...origins]).toEqual([shop.url]);
  });

  it('recovers by itself when the service comes back', async () => {
    const routes = [];
    const prepare = (page) => page.route('**/api/products', (route) => routes.push(route), { times: 2 });
    const { shop, products, traffic, untilLoaded } = await visit('down', { prepare, requestsFail: true });
    await products.getByLabel('Reload every').uncheck();
    for (const [turn, fault] of ['down', 'healthy'].entries()) {
      await expect.poll(() => routes.length).toBe(turn + 1);
      await shop.setFault(fault);
      await routes[turn].continue();
    }
    await untilLoaded();
    await expect.poll(() => traffic.locator('.notes').allTextContents()).toEqual(['502, 200', '503, 503, 503, 200']);
  });

  it('has nothing to fall back on once the caches are emptied', async () => {
    const { products, choose, untilLoaded } = await visit('healthy', withWaitsHeld);
    await untilLoaded();
    await choose('Down');
    await products.getByRole('button', { name: 'Empty the caches' }).click();
    await expectText(products.getByRole('status')).toBe('Try 1 failed.');
    expect(await products.getByRole('listitem').count()).toBe(0);
  });

  it('shows each try and a countdown, and ends the wait on "Retry now"', async () => {
    const { products, traffic, untilLoaded } = await visit('replies-lost', withWaitsHeld);
    await products.getByLabel('Reload every').uncheck();
    for (const attempt of [1, 2]) {
      await expectText(products.getByRole('status')).toBe(`Try ${attempt} failed.`);
      await expectText(products.getByRole('timer')).toMatch(/^ Again in [0-2] s\.$/);
      await products.getByRole('button', { name: 'Retry now' }).click();
    }
    await untilLoaded();
    await expectText(traffic.locator('.notes').first()).toBe('no reply, no reply, 200');
    expect(await traffic.locator('.lane').first().locator('.wait').count()).toBe(2);
    expect(await stat(traffic, 'Requests sent').textContent()).toBe('3');
  });

  it('shows a banner in place of the shelf, and sends nothing while the server wants quiet', async () => {
    let requests = 0;
    const prepare = (page) =>
      page.route('**/api/products', (route) =>
        ++requests > 2 ? route.continue() : route.fulfill({ status: 429, headers: { 'Retry-After': '60' } }),
      );
    const { products, untilLoaded } = await visit('healthy', { prepare, requestsFail: true });
    await products.getByLabel('Reload every').uncheck();
    const banner = products.getByText('Trying again soon');
    const secondsLeft = async () => Number(/\d+/.exec(await products.getByRole('timer').textContent()));

    for (const attempt of [1, 2]) {
      await expectText(products.getByRole('status')).toBe(`Try ${attempt} failed.`);
      await expect.poll(secondsLeft).toBeLessThan(59);
      expect([await banner.count(), requests]).toEqual([1, attempt]);
      await products.getByRole('button', { name: 'Retry now' }).click();
    }
    await untilLoaded();
    expect([await banner.count(), await products.getByRole('listitem').count(), requests]).toEqual([0, 12, 3]);
  });

  it('shows an error after its last try, and loads on "Reload"', async () => {
    const { shop, products, hurry, untilLoaded } = await visit('down', withWaitsHeld);
    await products.getByLabel('Reload every').uncheck();
    await hurry(products, [1, 2, 3]);
    await expectText(products.getByRole('status')).toBe('Gave up after try 4. The products cannot be loaded.');

    await shop.setFault('healthy');
    await shop.clock.advance('5s'); // The breaker's cooldown.
    await products.getByRole('button', { name: 'Reload' }).click();
    await untilLoaded();
  });

  it('spends no try while offline, and goes on when back', async () => {
    const { shop, page, products, traffic, untilLoaded } = await visit('replies-lost', withWaitsHeld);
    await products.getByLabel('Reload every').uncheck();
    await expectText(products.getByRole('status')).toBe('Try 1 failed.');
    await page.context().setOffline(true);
    await expect.poll(() => page.evaluate(() => navigator.onLine)).toBe(false);
    await products.getByRole('button', { name: 'Retry now' }).click();
    await expectText(products.getByRole('status')).toContain('You are offline');
    expect(await stat(traffic, 'Requests sent').textContent()).toBe('1');

    await shop.setFault('healthy');
    await page.context().setOffline(false);
    await untilLoaded();
    expect(await stat(traffic, 'Requests sent').textContent()).toBe('2');
  });

  it('keeps stale products on show while the service is down, with no failed request', async () => {
    const { shop, products, traffic, choose, untilLoaded } = await visit('healthy');
    await untilLoaded();
    await choose('Down');
    await shop.clock.advance('10s');
    await expectText(products.getByRole('status')).toBe('The service is failing. This is a stale list, 10 s old.');
    await expectText(stat(traffic, 'Breaker')).toBe('open');
    await expectText(traffic.locator('.timeline')).toContain('breaker open, stale copy');
    expect(await products.getByRole('listitem').count()).toBe(12);

    await choose('Healthy');
    await shop.clock.advance('5s');
    await untilLoaded();
  });

  it('makes one order for one click, with replies lost', async () => {
    const { page, orders, choose } = await visit('healthy', { requestsFail: true });
    await choose('Replies lost');
    await page.getByRole('button', { name: 'Buy Teapot' }).click();
    await expectText(orders.getByRole('status')).toMatch(/^Order \w+: Teapot, \$58/);
    await expect.poll(() => orders.locator('dd').allTextContents()).toEqual(['1', '3', '1']);
    expect(await orders.locator('dt').allTextContents()).toEqual(['Clicks', 'Requests', 'Orders made']);
  });

  it('says that an order failed when the service is down', async () => {
    const { orders, teapot, choose, hurry, untilLoaded } = await visit('healthy', withWaitsHeld);
    await untilLoaded();
    await choose('Down');
    await teapot.click();
    await hurry(orders, [1, 2, 3, 4]);
    await expectText(orders.getByRole('status')).toMatch(/^The order failed with a 50[23]\.$/);
    expect(await stat(orders, 'Orders made').textContent()).toBe('0');
  });

  it('works by keyboard alone', async () => {
    const { shop, page, orders, untilLoaded } = await visit('flaky');
    await untilLoaded();
    await page.getByRole('radio', { name: 'Flaky', checked: true }).waitFor();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Tab', 'ArrowLeft');
    await expect.poll(() => shop.service.fault).toBe('healthy');
    await press('Tab', 'Tab', 'Enter');
    await expectText(orders.getByRole('status')).toContain('Morning mug, $18');
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Buy Morning mug');
  });

  it('keeps the keyboard’s focus on an order’s "Retry now" from try to try', async () => {
    const { page, orders, choose, untilLoaded } = await visit('healthy', withWaitsHeld);
    await untilLoaded();
    await choose('Replies lost');
    await page.getByRole('button', { name: 'Buy Teapot' }).click();
    const retryNow = orders.getByRole('button', { name: 'Retry now' });
    await expectText(orders.getByRole('status')).toBe('Try 1 failed.');
    await retryNow.press('Enter');
    await expectText(orders.getByRole('status')).toBe('Try 2 failed.');
    expect(await page.locator(':focus').allTextContents()).toEqual(['Retry now']);

    await page.keyboard.press('Enter');
    await expectText(orders.getByRole('status')).toContain('Thank you');
    await page.keyboard.press('Shift+Tab');
    expect(await retryNow.count()).toBe(0);
  });

  it('shows another client’s call, as text, within the width of a phone', async () => {
    const { shop, page, products, traffic } = await visit('healthy', { viewport: { width: 320, height: 640 } });
    await products.getByLabel('Reload every').uncheck();
    await shop.get(`/api/products/&lt;${'x'.repeat(80)}`);
    await expectText(traffic.locator('.timeline')).toContain('GET /api/products/&lt;xxx');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  it('keeps each countdown on the screen of a phone', async () => {
    const viewport = { width: 360, height: 640 };
    const { page, products, orders, choose, untilLoaded } = await visit('healthy', { ...withWaitsHeld, viewport });
    await untilLoaded();
    await choose('Replies lost');
    await expectOnScreen(products.getByRole('timer'));
    await page.getByRole('button', { name: 'Buy Table lamp' }).click();
    await expectOnScreen(orders.getByRole('timer'));
    await expectOnScreen(products.getByRole('timer'));
  });

  it('has the timeline on the first screen of a laptop, says whose counts it shows, and links to more', async () => {
    const { shop, traffic, untilLoaded } = await visit('healthy', { viewport: { width: 1280, height: 640 } });
    await untilLoaded();
    await expectOnScreen(traffic.locator('.timeline li').first());
    await expect
      .poll(() => traffic.locator('.tiers h3').allTextContents())
      .toEqual(['This page', 'API all visitors, state in memory', 'Service all visitors']);
    const address = await traffic.getByRole('link', { name: '/metrics' }).getAttribute('href');
    expect(await (await shop.get(address)).text()).toContain('retry_memo_lookups_total');
  });

  it('sells where the browser lets it store nothing', async () => {
    const blockStorage = () =>
      Object.defineProperty(window, 'sessionStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    const { orders, teapot } = await visit('healthy', { prepare: (page) => page.addInitScript(blockStorage) });
    await teapot.click();
    await expectText(orders.getByRole('status')).toContain('Thank you');
  });

  describe.each(redisServer ? ['memory', 'Redis'] : ['memory'])('with its state in %s', (store) => {
    async function ownRedis() {
      const port = await freePort();
      onTestFinished((await startRedis(redisServer, port)).stop);
      return `redis://127.0.0.1:${port}`;
    }

    async function visitLoaded() {
      const redisUrl = store === 'Redis' ? await ownRedis() : undefined;
      const visited = await visit('healthy', { ...withWaitsHeld, redisUrl });
      await visited.untilLoaded();
      await expectText(visited.traffic).toContain(`state in ${store}`);
      return visited;
    }

    /** On Redis a repeat may outrun the write of the first reply and get a 409, so the number of tries is open. */
    const hurryUntil = (part, pattern, interval = 300) =>
      expect
        .poll(
          async () => {
            await part.evaluate((shown) =>
              [...shown.querySelectorAll('button')].find(({ textContent }) => textContent === 'Retry now')?.click(),
            );
            return part.getByRole('status').textContent();
          },
          { interval },
        )
        .toMatch(pattern);

    /** Asks the API itself, since the page's count may be a moment old. */
    async function ordersMade({ shop, page }) {
      const shopper = await page.evaluate(() => JSON.parse(sessionStorage.shopper));
      return (await shop.activity({ 'X-Shopper': shopper })).orders;
    }

    it('goes on with an order after a reload, under its key, and keeps past orders', async () => {
      const visited = await visitLoaded();
      const { page, orders, teapot, choose } = visited;
      await choose('Replies lost');
      await teapot.click();
      await expectText(orders.getByRole('status')).toBe('Try 1 failed.');
      await page.reload();
      await hurryUntil(orders, /^Order \w+: Teapot/);
      const [, number] = /^Order (\w+)/.exec(await orders.getByRole('status').textContent());

      await page.reload();
      await expect.poll(() => orders.getByRole('listitem').allTextContents()).toEqual([`${number} Teapot, $58`]);
      expect(await orders.getByRole('status').textContent()).toBe('Choose “Replies lost”, then buy something.');
      expect(await ordersMade(visited)).toBe(1);
    });

    it('uses the key of an unconfirmed order when the shopper buys it again', async () => {
      const visited = await visitLoaded();
      const { page, orders, teapot, hurry, untilLoaded } = visited;
      await page.route('**/api/orders', (route) => route.fetch().then(() => route.abort()));
      await teapot.click();
      await hurry(orders, [1, 2, 3, 4]);
      await expectText(orders.getByRole('status')).toContain('not confirmed');
      await page.unroute('**/api/orders');
      await page.reload();
      await untilLoaded();
      await teapot.click();
      await hurryUntil(orders, /Thank you/);
      expect(await ordersMade(visited)).toBe(1);
    });

    it('makes one order of a double-click, a held Enter or a double tap, however quick the order is', async () => {
      const visited = await visitLoaded();
      const { page, orders, teapot } = visited;
      const setTime = (now) => page.evaluate((time) => void Object.assign(Date, { now: () => time }), now);
      async function expectOrders(count) {
        await expectText(stat(orders, 'Orders made')).toBe(String(count));
        await expectText(orders.getByRole('status')).toContain('Thank you');
        expect([await stat(orders, 'Clicks').textContent(), await ordersMade(visited)]).toEqual([String(count), count]);
      }
      const start = Date.now();

      await setTime(start);
      await teapot.click();
      await expectOrders(1);
      await setTime(start + 1000);
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
      await expectOrders(1);

      for (const second of [2, 3, 4]) {
        await setTime(start + second * 1000);
        await page.keyboard.down('Enter');
        await expectOrders(2);
      }
      await page.keyboard.up('Enter');

      for (const ms of [5000, 5200]) {
        await setTime(start + ms);
        await teapot.click();
        await expectOrders(3);
      }
    });

    it.each(['the shopper', 'another visitor'])(
      'brings the products back after giving up, when %s mends the service',
      async (who) => {
        const { shop, products, choose, hurry } = await visitLoaded();
        if (who === 'the shopper') await products.getByLabel('Reload every').uncheck();
        await choose('Down');
        await products.getByRole('button', { name: 'Empty the caches' }).click();
        await hurry(products, [1, 2, 3]);
        await expectText(products.getByRole('status')).toContain('Gave up');
        await (who === 'the shopper' ? choose('Healthy') : shop.setFault('healthy'));
        await shop.clock.advance('5s'); // The breaker's cooldown, which on Redis passes in real time.
        await hurryUntil(products, /^Up to date/, 2000);
        expect(await products.getByRole('listitem').count()).toBe(12);
      },
    );

    it('makes the order at the next try, once the service is back', async () => {
      const visited = await visitLoaded();
      const { orders, teapot, choose, hurry } = visited;
      await choose('Down');
      await teapot.click();
      await expectText(orders.getByRole('status')).toBe('Try 1 failed.');
      await choose('Healthy');
      await hurry(orders, [1]);
      await expectText(orders.getByRole('status')).toContain('Thank you');
      expect([await stat(orders, 'Requests').textContent(), await ordersMade(visited)]).toEqual(['2', 1]);
    });

    it('times out and says so while the server hangs, and then orders once', async () => {
      const visited = await visitLoaded();
      const { page, products, orders, teapot } = visited;
      const hold = (range) => page.evaluate((held) => void Object.assign(window, { heldTimers: held }), range);
      let hangs = true;
      await hold(WAITS);
      // The server does the work, and never answers.
      await page.route(/\/(api|demo)\//, (route) => (hangs ? route.fetch().catch(() => {}) : route.continue()));
      await teapot.click();
      await expectText(orders.getByRole('status')).toBe('Try 1 timed out.');
      await expectText(products.getByRole('status')).toBe('Try 1 timed out.');
      await expectText(page.getByRole('alert')).toContain('does not answer');

      hangs = false;
      await hold(WAITS_AND_TIMEOUTS);
      await hurryUntil(orders, /Thank you/);
      await hurryUntil(products, /^Up to date/);
      expect(await ordersMade(visited)).toBe(1);
    });
  });

  it('shows code that stands in the files it names', async () => {
    const { page, untilLoaded } = await visit('healthy');
    await untilLoaded();
    const figures = await page.getByRole('figure').all();
    expect(figures).toHaveLength(6);
    const squeezed = (code) => code.replace(/\s/g, '');
    for (const figure of figures) {
      const file = new URL(`../../${await figure.locator('cite').textContent()}`, import.meta.url);
      const shown = await figure.locator('pre').textContent();
      expect(squeezed(readFileSync(file, 'utf8'))).toContain(`#regionshown${squeezed(shown)}//#endregion`);
    }
  });
});
