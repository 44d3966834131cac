import { abandon } from '../basics/promises.ts';
import type { Fetch, Outgoing } from './outgoing.ts';

const BODY_HEADERS = /^content-(encoding|language|length|location|type)$/;
const ORIGIN_HEADERS = /^(authorization|proxy-authorization|cookie|host)$/;

/** Browsers hide redirects from scripts, as they do cookies. They never say that a connection failed, either. */
function seesRedirects(): boolean {
  return new Request('http://localhost', { headers: { cookie: 'a=b' } }).headers.has('cookie');
}

/**
 * Fetches, and calls `onRedirect` before it follows one. Left to itself, `fetch` reports a refused connection after a
 * redirect just as one before it, and a request that had arrived would pass for one that was never sent.
 */
export async function fetchNotingRedirect(
  fetch: Fetch,
  { input, url, method, headers, followsRedirects }: Outgoing,
  init: RequestInit,
  onRedirect: () => void,
): Promise<Response> {
  if (!followsRedirects || !seesRedirects()) return fetch(input, init);
  const response = await fetch(input, { ...init, redirect: 'manual' });
  const { status } = response;
  const location = [301, 302, 303, 307, 308].includes(status) ? response.headers.get('location') : null;
  if (location === null) return response;
  onRedirect();
  abandon(response.body?.cancel?.());

  // The first step of "HTTP-redirect fetch" in the Fetch Standard. Any further ones are `fetch`'s own.
  const from = new URL(response.url || url);
  const to = new URL(location, from);
  if (!/^https?:$/.test(to.protocol)) throw new TypeError('retryFetch: redirected to a URL that is not HTTP');
  const asGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
  const kept = [...headers].filter(
    ([name]) => !(asGet && BODY_HEADERS.test(name)) && !(to.origin !== from.origin && ORIGIN_HEADERS.test(name)),
  );
  const next = await fetch(to, { ...init, headers: kept, ...(asGet ? { method: 'GET', body: null } : { method }) });
  return Object.defineProperty(next, 'redirected', { value: true });
}
