import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findChromium } from '../../../apps/demo/src/harness/programs.ts';

const executablePath = findChromium('the tests of browserStore');
const imports = { '@retry/core': '/core/index.js', '@retry/core/kit': '/core/kit.js' };

// The built packages, with no bundler to fill in for Node.
const PAGE = `<!doctype html>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module">
  import { observe } from '@retry/core';
  import { browserStore } from '/store/browser.js';
  import { withStore } from '/store/index.js';

  window.failures = [];
  observe(({ type, error }) => type === 'storeFailed' && failures.push(error.name));
  window.store = browserStore('shop');
  const saved = withStore(store, { timeout: '1m' });
  const load = (name) => ({ load: ++localStorage.loads, at: new Date(0), bytes: new Uint8Array([1]), name });
  localStorage.loads ??= 0;
  window.get = saved.memoize('user', load, { ttl: '1h', tags: ({ name }) => [name] });
  window.getDirect = saved.memoize('user', load, { ttl: '1h', tags: ({ name }) => [name], memory: false });
  window.done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
</script>`;

describe.skipIf(!executablePath)('browserStore in Chromium', { timeout: 180_000 }, () => {
  let browser;
  const server = createServer(async ({ url }, response) => {
    const [, name, file] = /^\/(core|store)\/([\w-]+\.js)$/.exec(url) ?? [];
    response.setHeader('content-type', file ? 'text/javascript' : 'text/html');
    response.end(file ? await readFile(new URL(`../../${name}/dist/${file}`, import.meta.url)) : PAGE);
  });
  const origin = () => `http://127.0.0.1:${server.address().port}`;

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
  }, 180_000);
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  /** Tabs of one new profile. */
  async function openTabs(count) {
    const context = await browser.newContext();
    context.setDefaultTimeout(120_000);
    onTestFinished(() => context.close());
    const tabs = await Promise.all(Array.from({ length: count }, () => context.newPage()));
    for (const tab of tabs) await tab.goto(origin());
    return tabs;
  }
  const loadOf = async (tab, call) => (await tab.evaluate(call)).load;

  it('keeps entries, their ages and the controls across a reload', async () => {
    const [tab] = await openTabs(1);
    const afterReload = async (step) => {
      await tab.evaluate(step);
      await tab.reload();
      return loadOf(tab, 'get("ann")');
    };
    expect(await afterReload('get("ann")')).toBe(1);
    expect(await tab.evaluate('get("ann").then(({ at, bytes }) => [at.getTime(), bytes.byteLength])')).toEqual([0, 1]);
    expect(await afterReload('get.forget("ann")')).toBe(2);
    expect(await afterReload('get.forgetTag("ann")')).toBe(3);
    expect(await afterReload('get.clear()')).toBe(4);
    await tab.reload();
    await tab.evaluate('{ const later = Date.now() + 3_600_000; Date.now = () => later; }');
    expect([await loadOf(tab, 'get("ann")'), await tab.evaluate('failures')]).toEqual([5, []]);
  });

  it("shares entries between two tabs, whose copies outlast the other's forget", async () => {
    const [first, second] = await openTabs(2);
    expect([await loadOf(first, 'get("ann")'), await loadOf(second, 'get("ann")')]).toEqual([1, 1]);
    await first.evaluate('get.forget("ann")');
    expect([await loadOf(second, 'get("ann")'), await loadOf(second, 'getDirect("ann")')]).toEqual([1, 2]);
    expect(await loadOf(first, 'get("ann")')).toBe(2);
  });

  it('lets another tab delete the database, and opens it again', async () => {
    const [first, second] = await openTabs(2);
    await first.evaluate('getDirect("ann")');
    await second.evaluate('done(indexedDB.deleteDatabase("retry:shop"))');
    expect([await loadOf(first, 'getDirect("ann")'), await loadOf(second, 'getDirect("ann")')]).toEqual([2, 2]);
    expect(await first.evaluate('failures')).toEqual([]);
  });

  it('keeps the layout of version 1, and removes expired entries as it writes', async () => {
    const [tab] = await openTabs(1);
    const seen = await tab.evaluate(`(async () => {
      Date.now = () => 1000;
      await Promise.all([store.set('short', 'a', 10), store.set('long', 'b', 11)]);
      Date.now = () => 1010;
      const expired = await store.get('short');
      await store.set('new', 'c', 5);
      const table = (await done(indexedDB.open('retry:shop', 1))).transaction('entries').objectStore('entries');
      return [expired, ...(await Promise.all([done(table.getAllKeys()), done(table.index('expiresAt').getAll())]))];
    })()`);
    const rows = [
      { text: 'b', expiresAt: 1011 },
      { text: 'c', expiresAt: 1015 },
    ];
    expect(seen).toEqual([undefined, ['long', 'new'], rows]);
  });

  it('loses no call when the quota is used up', async () => {
    const [tab] = await openTabs(1);
    const session = await tab.context().newCDPSession(tab);
    await session.send('Storage.overrideQuotaForOrigin', { origin: origin(), quotaSize: 1 });
    expect([await loadOf(tab, 'get("ann")'), await tab.evaluate('failures')]).toEqual([1, ['QuotaExceededError']]);
  });
});
