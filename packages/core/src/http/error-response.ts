import { readOptions } from '../options/read-options.ts';
import { flag } from '../options/readers.ts';
import { formatProblem, problemOf } from './problem.ts';

/** The options of `errorResponse`. */
export interface ErrorResponseOptions {
  /** Also answers for the errors of other HTTP clients, such as axios: 502, or 504 for a timeout. Default: false. */
  upstream?: boolean | undefined;
}

const TITLES: Record<number, string> = {
  429: 'Too Many Requests',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

/**
 * The response that tells a client of a policy's error or a failed request, in `application/problem+json`. It reveals
 * no stack, upstream URL or upstream body. For an error that is the app's own, it is `undefined`.
 *
 * @example
 * const onError = (error: unknown) => errorResponse(error) ?? new Response('Internal error', { status: 500 });
 */
export function errorResponse(error: unknown, options?: ErrorResponseOptions): Response | undefined {
  const { upstream = false } = readOptions('errorResponse', options, { upstream: flag });
  const problem = problemOf(error, upstream);
  if (!problem) return;
  const statusText = TITLES[problem.status] as string;
  const { headers, body } = formatProblem(problem, statusText);
  return new Response(body, { status: problem.status, statusText, headers });
}
