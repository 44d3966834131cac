import { flag, problemOf, readOptions } from '@retry/core/kit';
import type { ErrorRequestHandler } from 'express';
import { CollapsedError } from './http/collapsed-error.ts';
import { sendProblem } from './http/problem.ts';

/** The options of `policyErrors`. */
export interface PolicyErrorsOptions {
  /** Also answers for the errors of other HTTP clients, such as axios: 502, or 504 for a timeout. Default: false. */
  upstream?: boolean | undefined;
}

/**
 * Error middleware that answers in `application/problem+json`, and reveals no stack, upstream URL or upstream body.
 * A timeout is 504, an open circuit, full bulkhead or drain 503, a rate limit 429, and an `HttpError` or network error
 * 502. With `upstream`, the errors of other HTTP clients are 502 or 504 too. Other errors pass on.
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
    if (problem) sendProblem(res, problem);
    else next(error);
  };
}
