import type { ServerResponse } from 'node:http';
import { itemsOf } from './headers.ts';

// A Content-Security-Policy guards an error page as well.
const OF_THE_BODY = /^(content-(?!security-policy).+|etag|last-modified|digest|repr-digest)$/;
// With those that CDNs obey before `Cache-Control`, such as `CDN-Cache-Control` (RFC 9213).
const OF_CACHING = /^((.+-)?cache-control|(surrogate|edge)-control|(x-accel-)?expires|age)$/;

function onlyRestricts(directives: string[]): boolean {
  const has = (directive: RegExp) => directives.some((item) => directive.test(item));
  return has(/^(no-store|no-cache|private)$/) && !has(/^(max-age|s-maxage)=0*[1-9]/);
}

/** The names of the headers that describe a body, or let caches keep it. They are wrong on an error in its place. */
export function successHeadersOf(res: ServerResponse): string[] {
  return res
    .getHeaderNames()
    .filter((name) => OF_THE_BODY.test(name) || (OF_CACHING.test(name) && !onlyRestricts(itemsOf(res, name))));
}
