import { Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { scripted } from './support/servers.ts';
import { bundle } from './support/stores.ts';

test('in workerd, a later request is answered from KV until the memo is cleared', async () => {
  const api = await scripted({ body: { usd: 1 } }, { body: { usd: 2 } });
  const worker = new Miniflare({
    modules: [{ type: 'ESModule', path: 'worker.mjs', contents: await bundle('workers-kv') }],
    compatibilityDate: '2025-05-05',
    kvNamespaces: ['CACHE'],
    bindings: { API_URL: api.url },
    host: '127.0.0.1',
    // Otherwise it fetches this from Cloudflare.
    cf: false,
  });
  onTestFinished(() => worker.dispose());
  const send = async (method) => (await worker.dispatchFetch(await worker.ready, { method })).json();

  expect([await send('GET'), await send('GET')]).toEqual([{ usd: 1 }, { usd: 1 }]);
  expect([await send('DELETE'), await send('GET')]).toEqual([{ usd: 2 }, { usd: 2 }]);
  expect(api.requests).toHaveLength(2);
});
