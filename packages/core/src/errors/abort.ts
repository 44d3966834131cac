import { type ErrorShape, fits } from './causes.ts';
import { tunnelStatusIn } from './proxy.ts';
import { readError } from './reading.ts';

const SIGNAL_TIMEOUT = 23;

/** axios, gaxios, ofetch and Octokit leave the request's signal on the error. */
function reasonIn({ config, options, request }: ErrorShape): ErrorShape | undefined {
  return ((config ?? options ?? request?.request) as { signal?: AbortSignal } | undefined)?.signal?.reason;
}

/** Whether a signal ended the request that this very error stands for. */
export function wasSignalled(link: ErrorShape): boolean {
  const { name, code, cause } = link;
  return (
    // ioredis gives the name to a command that lost its connection.
    (name === 'AbortError' && !link.command && tunnelStatusIn(link) === undefined) ||
    (name === 'TimeoutError' && code === SIGNAL_TIMEOUT) ||
    fits(code, /^(ERR_CANCELED|ABORTED)$/) ||
    // OpenAI, Anthropic, node-redis and gRPC have only these words.
    fits(link.message, /^((Request|The command) was aborted|Command aborted while|1 CANCELLED: Cancelled on)/) ||
    (!!cause && cause === reasonIn(link))
  );
}

/** The same, and if so, whether the signal's time had run out. */
export function signalledIn(link: ErrorShape): 'abort' | 'timeout' | undefined {
  const reason = reasonIn(link);
  // gaxios has the abort as its cause, and the signal on itself.
  if (!wasSignalled(link) && !(reason && link.cause?.name === 'AbortError')) return;
  return [link, reason ?? link.cause].some((each) => each?.name === 'TimeoutError') ? 'timeout' : 'abort';
}

/**
 * True if the error, or a cause, is how a common client says that its caller aborted.
 * The end of an `AbortSignal.timeout` is a timeout, wherever the client lets that be seen.
 *
 * @example
 * const unlessAborted = retry({ except: isAbort });
 */
export function isAbort(error: unknown): boolean {
  return readError(error, signalledIn) === 'abort';
}

/** The error that an abort has where the platform makes it. React Native has no `DOMException`. */
export function abortError(message: string): Error {
  const name = 'AbortError';
  if (typeof DOMException === 'function') return new DOMException(message, name);
  return Object.assign(new Error(message), { name });
}
