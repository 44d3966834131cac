import { type ErrorShape, withCauses } from './causes.ts';

const isStatus = (code: unknown): code is number =>
  typeof code === 'number' && code >= 100 && code < 600 && code % 1 === 0;

/** The status of the reply that this very error stands for. */
export function statusIn(link: ErrorShape): number | undefined {
  const { status, response, request, cause, meta } = link;
  // Octokit puts a 500 on whatever `fetch` throws.
  if (status === 500 && !response && ((request && cause) || link.name === 'AbortError')) return;
  return [
    status,
    link.statusCode,
    response?.status,
    response?.statusCode,
    link.$metadata?.httpStatusCode,
    // tRPC's. The reply to a batch has a status of its own, which says nothing of this call.
    link.data?.httpStatus,
    meta?.response?.status,
  ].find(isStatus);
}

/**
 * The one way to read an error: from the outside in, until `read` has an answer. A failing status ends the search,
 * since whoever set it has judged what lies further in.
 */
export function readError<Answer>(error: unknown, read: (link: ErrorShape) => Answer | undefined): Answer | undefined {
  const links = withCauses(error);
  for (const link of links) {
    const answer = read(link);
    // Most errors have no cause, and so need no look at their status.
    if (!links[1] || answer !== undefined || (statusIn(link) ?? 0) >= 400) return answer;
  }
}

/**
 * The HTTP status of an error from `ensureOk` or a common client, if it or a cause has one. The outermost wins.
 *
 * @example
 * const serverFaults = retry({ on: (error) => (statusOf(error) ?? 0) >= 500 });
 */
export function statusOf(error: unknown): number | undefined {
  return readError(error, statusIn);
}
