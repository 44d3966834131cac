import { ensureOk, retryFetch } from '@retry/core';
import { Agent, fetch, Request, type Response } from 'undici';
import { expectTypeOf, test } from 'vitest';

const url = 'https://example.com/rates';

test("retryFetch takes undici's fetch, and then its Request and dispatcher", () => {
  const fetchWithCare = retryFetch({}, { fetch });

  expectTypeOf(fetchWithCare(url, { dispatcher: new Agent() })).resolves.toEqualTypeOf<Response>();
  expectTypeOf(fetchWithCare(new Request(url))).resolves.toEqualTypeOf<Response>();
  expectTypeOf(fetchWithCare).toExtend<typeof fetch>();
  // @ts-expect-error A dispatcher is no string.
  fetchWithCare(url, { dispatcher: 'agent' });
});

test("ensureOk gives undici's Response back", async () => {
  expectTypeOf(ensureOk(await fetch(url))).toEqualTypeOf<Response>();
  expectTypeOf(fetch(url).then(ensureOk)).resolves.toEqualTypeOf<Response>();
  // @ts-expect-error A promise of a response has to be awaited.
  ensureOk(fetch(url));
});

test('without that option, retryFetch stands in for the global fetch', () => {
  expectTypeOf(retryFetch()).toExtend<typeof globalThis.fetch>();
  expectTypeOf(retryFetch()(url)).resolves.toEqualTypeOf<globalThis.Response>();
});
