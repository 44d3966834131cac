import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { expectText, stat, withBrowser } from '../../harness/browser.ts';
import { openStillShop } from '../../harness/open-shop.ts';
import { findChromium } from '../../harness/programs.ts';

const chromium = findChromium('the browser tests of the shop');

/** Runs in the page. No wait of a retry ends by itself, so a test can look at it, and only "Retry now" moves on. */
function holdWaits() {
  const { setTimeout } = window;
  window.setTimeout = (callback, ms) => (ms >= 900 ? 0 : setTimeout(callback, ms));
}

describe.skipIf(!chromium)('the shop in Chromium', () => {
  const newPage = withBrowser(chromium);

  async function visit(fault, { prepare, ...options } = {}) {
    const shop = await openStillShop(fault);
    const page = await newPage(options);
    await prepare?.(page);
    await page.goto(shop.url);
    const [products, orders, traffic] = ['Products', 'Orders', 'Traffic'].map((name) =>
      page.getByRole('region', { name }),
    );
    const choose = async (name) => {
      await Promise.all([page.waitForResponse('**/demo/fault'), page.getByRole('radio', { name }).check()]);
    };
    const untilLoaded = () => expectText(products.getByRole('status')).toBe('Up to date.');
    return { shop, page, products, orders, traffic, choose, untilLoaded };
  }

  const withWaitsHeld = { requestsFail: true, prepare: (page) => page.addInitScript(holdWaits) };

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
    const { shop, products, choose, untilLoaded } = await visit('down', withWaitsHeld);
    for (const attempt of [1, 2, 3]) {
      await expectText(products.getByRole('status')).toBe(`Try ${attempt} failed.`);
      await products.getByRole('button', { name: 'Retry now' }).click();
    }
    await expectText(products.getByRole('status')).toBe('Gave up after try 4. The products cannot be loaded.');

    await choose('Healthy');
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
    const { page, orders, choose, untilLoaded } = await visit('healthy', { requestsFail: true });
    await untilLoaded();
    await choose('Down');
    await page.getByRole('button', { name: 'Buy Teapot' }).click();
    await expectText(orders.getByRole('status')).toBe('The order failed with a 502.');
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
