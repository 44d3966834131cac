import {
  BulkheadFullError,
  CircuitOpenError,
  errorMatcher,
  flag,
  HttpError,
  isTimeout,
  isTransient,
  RateLimitError,
  readOptions,
  retryAfterOf,
  shouldRetryOf,
  TimeoutError,
} from '@retry/core';
import type { ErrorRequestHandler } from 'express';
import { CollapsedError } from './http/collapsed-error.ts';
import { type Problem, sendProblem } from './http/problem.ts';
import { isFromClient, ownStatusOf } from './upstream-errors.ts';

/** The options of `policyErrors`. */
export interface PolicyErrorsOptions {
  /** Also answers for the errors of other HTTP clients, such as axios: 502, or 504 for a timeout. Default: false. */
  upstream?: boolean | undefined;
}

/** Node's `fetch` says this of any failure below HTTP, such as a bad certificate. */
function isFetchFailure(error: unknown): boolean {
  const { name, message } = error as Error;
  return name === 'TypeError' && message === 'fetch failed';
}

const isNetworkError = /* @__PURE__ */ errorMatcher([
  ['ECONNREFUSED', 'ECONNRESET', 'ECONNABORTED', 'ETIMEDOUT', 'ESOCKETTIMEDOUT', 'EPIPE'],
  ['ENOTFOUND', 'EAI_AGAIN', 'EHOSTUNREACH', 'EHOSTDOWN', 'ENETUNREACH', 'ENETDOWN', 'ENETRESET'],
  ['UND_ERR_SOCKET', 'UND_ERR_CONNECT_TIMEOUT', 'UND_ERR_HEADERS_TIMEOUT', 'UND_ERR_BODY_TIMEOUT'],
  isFetchFailure,
]);

const TOO_SLOW: Problem = { status: 504, detail: 'The work took too long.' };
const UNREACHABLE: Problem = { status: 502, detail: 'A service that this one needs could not be reached.' };

function badAnswer(error: unknown, status: number): Problem {
  // A client takes a 502 for transient, so it must be told when the cause is not.
  const isLasting = shouldRetryOf(error) === false || (status >= 400 && status < 500 && !isTransient(error));
  const shouldRetry = isLasting ? false : undefined;
  return { status: 502, detail: 'A service that this one needs answered with an error.', shouldRetry };
}

function problemOf(error: unknown, upstream: boolean): Problem | undefined {
  if (error instanceof TimeoutError) return TOO_SLOW;
  if (error instanceof CircuitOpenError) return { status: 503, detail: 'A service that this one needs is down.' };
  if (error instanceof BulkheadFullError) return { status: 503, detail: 'Too many requests are in progress.' };
  if (error instanceof RateLimitError) return { status: 429, detail: 'The rate limit is used up.' };
  if (error instanceof HttpError) return badAnswer(error, error.status);

  const status = ownStatusOf(error) ?? 0;
  const isUpstreams = upstream && isFromClient(error);
  // The app gave it that status on purpose, whatever its cause.
  if (status >= 400 && !isUpstreams) return;
  if (upstream && isTimeout(error)) return TOO_SLOW;
  if (isNetworkError(error)) return UNREACHABLE;
  if (isUpstreams) return status ? badAnswer(error, status) : UNREACHABLE;
}

/**
 * Error middleware that answers in `application/problem+json`, and reveals no stack, upstream URL or upstream body.
 * A timeout is 504, an open circuit or full bulkhead 503, a rate limit 429, and an `HttpError` or network error 502.
 * With `upstream`, the errors of other HTTP clients are 502 or 504 too. Other errors pass on.
 *
 * @example
 * import { policyErrors } from '@retry/express';
 * import express from 'express';
 *
 * express().use(policyErrors({ upstream: true })); // after the routes
 */
export function policyErrors(options?: PolicyErrorsOptions): ErrorRequestHandler;
export function policyErrors(options?: PolicyErrorsOptions, ...others: unknown[]): ErrorRequestHandler {
  if (others.length) throw new TypeError('policyErrors: this makes the middleware; write app.use(policyErrors())');
  const { upstream = false } = readOptions('policyErrors', options, { upstream: flag });
  return function policyErrors(error, _req, res, next) {
    const fault = error instanceof CollapsedError ? error.cause : error;
    const problem = res.headersSent ? undefined : problemOf(fault, upstream);
    if (problem) sendProblem(res, { ...problem, retryAfterMs: retryAfterOf(fault) });
    else next(error);
  };
}
