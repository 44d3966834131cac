import { isObject } from '../basics/objects.ts';
import { abandon } from '../basics/promises.ts';
import type { TimedAttempt } from '../engine/context.ts';
import type { PolicyEvent } from '../engine/events.ts';
import type { Policy } from '../engine/policy.ts';
import { HttpError } from '../errors/http-error.ts';
import { withTimeLeft } from './deadline-header.ts';
import { fetchAnew, fetchShared, isSharedByNext } from './next-fetch.ts';
import type { Fetch, Outgoing } from './outgoing.ts';
import { fetchNotingRedirect } from './redirect.ts';

/** What all the calls of one `retryFetch` share. */
export interface Sender {
  policy: Policy<unknown>;
  fetch: Fetch;
  deadlineHeader: string | undefined;
}

// A stream may be waiting for the server. After a failure, the rest of it has this long to be recorded for a retry.
const TIME_TO_RECORD = 1000;

// Signals follow each other weakly, and so do those of a Request. A body must hold them while it can be read.
const keptAlive = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The response that an `HttpError` or a `RejectedResultError` stands for. */
function responseOf(error: unknown): unknown {
  return isObject(error) ? (error.response ?? error.result) : undefined;
}

/** Waits for work on real streams, for which a test's clock does not stop. */
function upTo(ms: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    work.then(() => resolve(clearTimeout(timer)));
  });
}

/** Sends one request through a policy, and resolves with the last response. */
export async function send(
  { policy, fetch, deadlineHeader }: Sender,
  outgoing: Outgoing,
  repeatable: boolean,
  args: unknown[],
): Promise<Response> {
  const { recording, streams } = outgoing;
  /** Responses that hold a connection until they are returned or cancelled. */
  const open = new Set<unknown>();
  let first: Promise<Response> | undefined;
  let ended = false;

  function discard(response: unknown) {
    if (open.delete(response)) abandon((response as Response).body?.cancel?.());
  }

  function onEvent(event: PolicyEvent) {
    if (event.type === 'retry') discard(responseOf(event.error));
    // A rehearsed status ends as a real one would.
    if (event.type === 'chaos' && event.error instanceof HttpError) open.add(event.error.response);
  }

  async function request(attempt: TimedAttempt, isFirst: boolean): Promise<Response> {
    const { signal, final } = attempt;
    if (outgoing.ready) await outgoing.ready;
    const init = { ...outgoing.init(isFirst), signal };
    if (deadlineHeader) init.headers = withTimeLeft(outgoing.headers, deadlineHeader, attempt.timeLeft);

    if (!repeatable && !streams) {
      // A body that is in memory has been recorded by then, and can follow a redirect.
      if (recording) await upTo(0, recording.ended);
      return fetchNotingRedirect(fetch, outgoing, init, final);
    }
    if (!isSharedByNext(outgoing.method)) return fetch(outgoing.input, init);
    if (!isFirst) return fetchAnew(fetch, outgoing.input, init);
    return outgoing.signal ? fetch(outgoing.input, init) : fetchShared(fetch, outgoing.input, init);
  }

  async function exchange(attempt: TimedAttempt, isFirst: boolean): Promise<Response> {
    try {
      const response = await request(attempt, isFirst);
      open.add(response);
      if (ended) discard(response);
      if (response.body) keptAlive.set(response.body, [outgoing, attempt.signal]);
      if (response.status >= 400) throw new HttpError(response);
      return response;
    } catch (error) {
      if (recording && repeatable) await upTo(TIME_TO_RECORD, recording.ended);
      if (recording && !recording.bytes) attempt.final();
      throw error;
    }
  }

  /** A hedge or a timeout can start an attempt before it is known whether the body can be sent twice. */
  async function sendAgain(attempt: TimedAttempt, earlier: Promise<Response>): Promise<Response> {
    if (recording) await recording.ended;
    if (!recording || recording.bytes) return exchange(attempt, false);
    attempt.final();
    return earlier;
  }

  function retryFetch(attempt: TimedAttempt): Promise<Response> {
    if (streams) attempt.final();
    if (first) return sendAgain(attempt, first);
    first = exchange(attempt, true);
    return first;
  }

  try {
    const response = await policy.run(retryFetch, { signal: outgoing.signal, args, repeatable, onEvent });
    open.delete(response);
    return response as Response;
  } catch (error) {
    if (open.delete(responseOf(error)) && error instanceof HttpError) return error.response;
    throw error;
  } finally {
    ended = true;
    open.forEach(discard);
    recording?.stop();
  }
}
