import { type Duration, duration } from '@retry/core';
import { callback, countFrom, readOptions, refuse } from '@retry/core/kit';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { type Handler, invoke } from '../http/handler.ts';
import { mayHaveBody } from '../http/has-body.ts';
import { MEBIBYTE } from '../options.ts';
import type { FromRoute, Route, RouteRequest, RouteResponse, Untyped } from '../route-types.ts';
import { Cache } from './cache.ts';
import type { Source } from './cache-request.ts';
import { hasCredentials } from './credentials.ts';
import { invalidateAfterWrite } from './invalidation.ts';

/** The options of `cacheRoute`. `Req` and `Res` are the types that `key` and `tags` see. */
export interface CacheRouteOptions<Req = Request, Res = Response> {
  /** How long a response is fresh. With 0, requests only share runs. */
  ttl: Duration;
  /** For this long after `ttl`, answers with the old response and refreshes it in the background. Default: 0. */
  staleWhileRevalidate?: Duration | undefined;
  /** For this long after `ttl`, answers with the old response in place of a failure, 5xx, 408 or 429. Default: 0. */
  staleIfError?: Duration | undefined;
  /** The most responses kept. Default: 1000. */
  max?: number | undefined;
  /** The largest body that is kept, in bytes. Default: 1 MiB. */
  maxBytes?: number | undefined;
  /**
   * Says whose response it is, on top of host and URL. A result that is no string goes around the cache.
   * Default: requests with credentials, such as `Authorization`, `Cookie` or `X-API-Key`, go around it, and all others
   * share.
   */
  key?: ((req: Req) => string | null | undefined) | undefined;
  /** Names what a response was made from, for `forgetTag`. Asked when the handler has ended it. Default: no tags. */
  tags?: ((req: Req, res: Res) => readonly string[]) | undefined;
}

/** The controls on the handler that `cacheRoute` returns. */
export interface CacheRouteControls {
  /** Drops the responses for a URL as clients send it, such as `/api/prices?page=2`, for every host, key and variant. */
  forget(pathAndQuery: string): void;
  /** Drops each response that has one of the tags. No later request gets one, not even from a run that has begun. */
  forgetTag(...tags: string[]): void;
  /** Drops all responses. */
  clear(): void;
}

// Only the handler can answer these.
const PRECISE_REQUESTS = ['range', 'if-match', 'if-unmodified-since'];

function tagsOption(value: unknown, subject: string): Source['tagsOf'] {
  const tagsOf = callback<(req: Request, res: Response) => unknown>(value, subject);
  return (req, res) => {
    const tags = tagsOf(req, res);
    if (Array.isArray(tags) && tags.every((tag) => typeof tag === 'string')) return [...tags];
    return refuse(`${subject}' result`, tags, 'return a list of strings');
  };
}

/**
 * Remembers a handler's GET responses by host and URL, and runs it once for concurrent misses. A request with
 * credentials in its headers goes around the cache unless `key` says whose it is. Any other kind of identity, such as
 * a client's address, needs `key` or `Vary`. By default it keeps 1000 responses of up to 1 MiB.
 *
 * @example
 * import { cacheRoute } from '@retry/express';
 * import express from 'express';
 *
 * const prices = cacheRoute((req, res) => res.json({ tea: 3 }), { ttl: '10s', staleIfError: '1h' });
 * express().get('/prices', prices);
 * prices.forget('/prices');
 */
export function cacheRoute<Params, ResBody, ReqBody, Query, Locals extends Untyped['locals']>(
  handler: FromRoute<
    Params,
    (
      req: RouteRequest<Params, ResBody, ReqBody, Query, Locals>,
      res: RouteResponse<ResBody, Locals>,
      next: NextFunction,
    ) => unknown
  >,
  options: FromRoute<
    Params,
    CacheRouteOptions<RouteRequest<Params, ResBody, ReqBody, Query, Locals>, NoInfer<RouteResponse<ResBody, Locals>>>
  >,
): Route<Params, ResBody, ReqBody, Query, Locals> & CacheRouteControls;
export function cacheRoute(handler: Handler, options: CacheRouteOptions): RequestHandler & CacheRouteControls {
  callback(handler, 'cacheRoute: the handler');
  const readers = {
    ttl: duration,
    staleWhileRevalidate: duration,
    staleIfError: duration,
    max: countFrom(1),
    maxBytes: countFrom(0),
    key: callback<(req: Request) => unknown>,
    tags: tagsOption,
  };
  const given = readOptions('cacheRoute', options, readers, ['ttl']);
  const { key, tags: tagsOf = () => [], maxBytes = MEBIBYTE, ...settings } = given;
  const cache = new Cache({ handler, maxBytes, tagsOf }, { max: 1000, ...settings });

  const cacheRoute: RequestHandler = (req, res, next) => {
    if (req.method !== 'GET' && req.method !== 'HEAD') {
      invalidateAfterWrite(req, res, (pathAndQuery) => cache.forget(pathAndQuery));
      return cache.goAround(req, res, next, 'method');
    }
    const whose = key ? key(req) : hasCredentials(req) ? undefined : '';
    // A body is no part of the key, so one request's could shape the response to all.
    const isPlain = PRECISE_REQUESTS.every((name) => req.headers[name] === undefined) && !mayHaveBody(req);
    if (typeof whose !== 'string' || !isPlain) return cache.goAround(req, res, next, 'bypass');
    invoke(() => cache.serve(req, res, next, whose), next);
  };

  return Object.assign(cacheRoute, {
    forget(pathAndQuery: string) {
      const isPath = typeof pathAndQuery === 'string' && pathAndQuery.startsWith('/');
      if (!isPath) refuse('forget: the path', pathAndQuery, 'write a path and query, such as "/prices?page=2"');
      cache.forget(pathAndQuery);
    },
    forgetTag: (...tags: string[]) => cache.entries.forgetTags(tags),
    clear: () => cache.clear(),
  });
}
