import { type Attempt, isPolicy, type Policy, type RetryOptions, retry, type TimedAttempt } from '@retry/core';
import { callback, refuse } from '@retry/core/kit';
import type { NextFunction, RequestHandler } from 'express';
import type { FromRoute, Route, RouteRequest, RouteResponse, Untyped } from '../route-types.ts';
import type { AttemptHandler } from './route-attempt.ts';
import { serveUnder } from './serve.ts';

type HandlerOf<Told, Params, ResBody, ReqBody, Query, Locals extends Untyped['locals']> = (
  req: RouteRequest<Params, ResBody, ReqBody, Query, Locals>,
  res: RouteResponse<ResBody, Locals>,
  next: NextFunction,
  attempt: Told,
) => unknown;

/**
 * An Express handler that is also told which attempt this is, and gets its signal. `retryRoute` always gives it a
 * `timeLeft`, which a test that calls it may leave out.
 */
export type RetryHandler<
  Params = Untyped['params'],
  ResBody = Untyped['body'],
  ReqBody = Untyped['body'],
  Query = Untyped['query'],
  Locals extends Untyped['locals'] = Untyped['locals'],
> = HandlerOf<Attempt & Partial<TimedAttempt>, Params, ResBody, ReqBody, Query, Locals>;

/** The options of `retry`, but for `until`: a route has no result to judge. */
export type RetryRouteOptions = Omit<RetryOptions, 'until'>;

function toPolicy(how: RetryOptions | Policy | undefined): Policy<unknown> {
  if (isPolicy(how)) return how;
  if (typeof how === 'function') refuse('retryRoute: the second argument', how, 'pass options, or a policy as retry()');
  if (how?.until) refuse('retryRoute: until', how.until, 'throw in the handler instead, since a route has no result');
  return retry(how);
}

/**
 * Runs a handler again when it fails, whatever the method: wrapping it says that it is safe to repeat. Each attempt
 * starts from a clean response, and none starts once a byte has gone out. It takes the options of `retry` (by default
 * 3 tries, with jittered waits from 100 ms), or any policy.
 *
 * @example
 * import { ensureOk } from '@retry/core';
 * import { retryRoute } from '@retry/express';
 * import express from 'express';
 *
 * express().get('/rates', retryRoute(async (req, res, next, { signal }) => {
 *   const response = ensureOk(await fetch('https://example.com/rates', { signal }));
 *   res.json(await response.json());
 * }, { tries: 4 }));
 */
export function retryRoute<Params, ResBody, ReqBody, Query, Locals extends Untyped['locals']>(
  handler: FromRoute<Params, HandlerOf<TimedAttempt, Params, ResBody, ReqBody, Query, Locals>>,
  how?: RetryRouteOptions | Policy,
): Route<Params, ResBody, ReqBody, Query, Locals>;
export function retryRoute(handler: AttemptHandler, how?: RetryRouteOptions | Policy): RequestHandler {
  callback(handler, 'retryRoute: the handler');
  return Object.defineProperty(serveUnder(toPolicy(how), handler), 'name', { value: handler.name });
}
