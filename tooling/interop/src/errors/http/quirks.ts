// What several clients have in common.
import { lasting } from '../support/readings.ts';
import { each } from './client.ts';
import { cutBodies } from './faults.ts';

/** The error is that of a first connection. The manual says to follow no redirects in work that must not repeat. */
export const hidesRedirect = { 'a refused connection after a redirect': { neverSent: true } };

/** It throws the caller's reason as it is, and nothing marks that as an abort. */
export const throwsReason = { "the caller's abort with an error of its own": lasting };

/** It reports every abort alike. */
export const dropsReason = { "the caller's AbortSignal.timeout": { abort: true, transient: false, timeout: false } };

export const onNodeFetch = {
  ...hidesRedirect,
  // Node 20's fetch takes this for the body's end.
  'a close within a chunked body, under Connection: close': null,
};

// Reasons for `isTransient` to disagree with a client's own retries.
export const retriesGarbage = { 'a reply that is not HTTP': 'the wrong port or protocol stays wrong' };
export const retries409 = { 'a 409': 'a conflict stays until the request changes, unless the reply says otherwise' };
export const retries413 = { 'a 413': 'the request will be as large next time' };
export const retries501 = { 'a 501': 'what is not implemented stays so' };
export const stopsAtHeaders = each(cutBodies, 'its retries end with the headers, but ours cover the whole task');

const NAMES_A_WAIT = 'the server has said when to come back';
export const ignoresWaitOf403 = { 'a 403 that names a wait': NAMES_A_WAIT };
export const ignoresLimitOf403 = { ...ignoresWaitOf403, 'a 403 with an exhausted rate limit': NAMES_A_WAIT };
export const ignoresNamedWaits = { ...ignoresLimitOf403, 'a 413 that names a wait': NAMES_A_WAIT };
