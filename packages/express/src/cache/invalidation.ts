import type { Request, Response } from 'express';
import onHeaders from 'on-headers';
import { beforeEachCall } from '../http/method.ts';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'SEARCH', 'PROPFIND', 'REPORT'];

// A request line may name the scheme and host, as it does for a proxy.
const ORIGIN_AND_PATH = /^([a-z]+:\/\/[^/?]*)?(.*)$/is;

export function targetOf({ originalUrl, headers }: Request) {
  const [, origin, pathAndQuery = ''] = ORIGIN_AND_PATH.exec(originalUrl) ?? [];
  return { origin, host: headers.host ?? headers[':authority'], pathAndQuery };
}

/** The paths on the request's own origin that a response points to. */
function pathsNamedBy(res: Response, target: string): string[] {
  return ['location', 'content-location'].flatMap((name) => {
    const reference = res.getHeader(name);
    if (typeof reference !== 'string' || !URL.canParse(reference, target)) return [];
    const { origin, pathname, search } = new URL(reference, target);
    return URL.canParse(target) && origin === new URL(target).origin ? [pathname + search] : [];
  });
}

/** Forgets what a write has changed, if it succeeds (RFC 9111, section 4.4). */
export function invalidateAfterWrite(req: Request, res: Response, forget: (pathAndQuery: string) => void): void {
  if (SAFE_METHODS.includes(req.method)) return;
  const { host, pathAndQuery, origin = `${req.protocol}://${host}` } = targetOf(req);
  function invalidate() {
    if (res.statusCode >= 400) return;
    for (const path of [pathAndQuery, ...pathsNamedBy(res, origin + pathAndQuery)]) forget(path);
  }
  // The client may ask as soon as it has the head. But the work may go on to the end, and if the client has left, Node
  // writes no head at all.
  onHeaders(res, invalidate);
  beforeEachCall(res, 'end', invalidate);
}
