import type { ServerResponse } from 'node:http';
import { itemsOf } from '../http/headers.ts';
import type { StoredResponse } from '../http/stored-response.ts';

/** A response in the cache. Times are in milliseconds. */
export interface Entry {
  readonly response: StoredResponse;
  /** When it was stored. */
  readonly date: number;
  /** How old it was by then. */
  readonly initialAge: number;
}

const LONGEST_AGE = 2 ** 31;

/** The age that a cache behind the handler gave a response, plus the time that it took (RFC 9111, section 4.2.3). */
export function initialAgeOf(res: ServerResponse, delay: number): number {
  const [age = ''] = itemsOf(res, 'age');
  return (/^\d+$/.test(age) ? Math.min(Number(age), LONGEST_AGE) * 1000 : 0) + delay;
}

/** Whether a response may never be served stale (RFC 9111, section 4.2.4). */
export function forbidsStale(res: ServerResponse): boolean {
  const has = (directive: RegExp) => itemsOf(res, 'cache-control').some((item) => directive.test(item));
  // `s-maxage` implies `proxy-revalidate`, unless the extensions of RFC 5861 overrule it.
  return has(/^(must|proxy)-revalidate$/) || (has(/^s-maxage=/) && !has(/^stale-(while-revalidate|if-error)=/));
}
