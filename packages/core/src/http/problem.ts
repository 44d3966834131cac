import { BulkheadFullError, CircuitOpenError, DrainingError, RateLimitError, TimeoutError } from '../errors/classes.ts';
import { HttpError } from '../errors/http-error.ts';
import { networkCodeOf } from '../errors/network-codes.ts';
import { shouldRetryOf } from '../errors/reply.ts';
import { retryAfterOf } from '../errors/retry-after.ts';
import { isTimeout, isTransient } from '../errors/transient.ts';
import { isFetchFailure, isFromClient, ownStatusOf } from '../errors/upstream.ts';

/** An error, in words that any client may read. */
export interface Problem {
  status: number;
  detail: string;
  retryAfterMs?: number | undefined;
  shouldRetry?: boolean | undefined;
}

/**
 * A problem's headers and body, in the format of RFC 9457. `title` is the reason phrase of its status.
 *
 * @example
 * const { headers, body } = formatProblem({ status: 503, detail: 'Come back later.' }, 'Service Unavailable');
 */
export function formatProblem({ status, detail, retryAfterMs, shouldRetry }: Problem, title: string) {
  const headers: Record<string, string> = { 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' };
  if (Number.isFinite(retryAfterMs)) headers['Retry-After'] = String(Math.ceil((retryAfterMs as number) / 1000));
  if (shouldRetry !== undefined) headers['X-Should-Retry'] = String(shouldRetry);
  return { headers, body: JSON.stringify({ title, status, detail }) };
}

const TOO_SLOW: Problem = { status: 504, detail: 'The work took too long.' };
const UNREACHABLE: Problem = { status: 502, detail: 'A service that this one needs could not be reached.' };

function badAnswer(error: unknown, status: number): Problem {
  // A client takes a 502 for transient, so it must be told when the cause is not.
  const isPermanent = shouldRetryOf(error) === false || (status >= 400 && status < 500 && !isTransient(error));
  const shouldRetry = isPermanent ? false : undefined;
  return { status: 502, detail: 'A service that this one needs answered with an error.', shouldRetry };
}

function classify(error: unknown, upstream: boolean): Problem | undefined {
  if (error instanceof TimeoutError) return TOO_SLOW;
  if (error instanceof CircuitOpenError) return { status: 503, detail: 'A service that this one needs is down.' };
  if (error instanceof BulkheadFullError) return { status: 503, detail: 'Too many requests are in progress.' };
  if (error instanceof DrainingError) return { status: 503, detail: 'This service is shutting down.' };
  if (error instanceof RateLimitError) return { status: 429, detail: 'The rate limit is used up.' };
  if (error instanceof HttpError) return badAnswer(error, error.status);

  const status = ownStatusOf(error) ?? 0;
  const isUpstreams = upstream && isFromClient(error);
  // The app gave it that status on purpose, whatever its cause.
  if (status >= 400 && !isUpstreams) return;
  if (upstream && isTimeout(error)) return TOO_SLOW;
  if (networkCodeOf(error) || isFetchFailure(error)) return UNREACHABLE;
  if (isUpstreams) return status ? badAnswer(error, status) : UNREACHABLE;
}

// One wrong header upstream, such as a date taken for seconds, must not send all our clients away for years.
const LONGEST_RELAYED_WAIT = 3_600_000;

/**
 * What `errorResponse` tells a client of an error, for a server that has no `Response`.
 *
 * @example
 * problemOf(new TimeoutError(2000), false)?.status; // 504
 */
export function problemOf(error: unknown, upstream: boolean): Problem | undefined {
  const problem = classify(error, upstream);
  const wait = problem && retryAfterOf(error);
  if (!problem || wait === undefined) return problem;
  const isOwnWait =
    (error instanceof RateLimitError || error instanceof CircuitOpenError) && wait === error.retryAfterMs;
  return { ...problem, retryAfterMs: isOwnWait ? wait : Math.min(wait, LONGEST_RELAYED_WAIT) };
}
