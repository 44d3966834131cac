import { type Attempt, getClock, retryAfterOf } from '@retry/core';
import { notifyManager, type QueryFunction, type QueryFunctionContext } from '@tanstack/react-query';
import { untilOnline } from '../attempts/network.ts';
import type { Plan } from '../attempts/plan.ts';
import { NOT_STARTED, type Progress } from '../attempts/progress.ts';
import { runAttempts } from '../attempts/run.ts';
import { asFailure, cancelFetch, isPersistedPage, onCancel, showOnQuery, withSignal } from '../internals.ts';
import type { Fetch } from './fetch.ts';
import { nextSequence, wasRetried } from './nesting.ts';

interface Load {
  fetch: Fetch;
  plan: Plan;
  name: string;
  /** Asked before each attempt, since a render may have brought a newer function. */
  queryFnFor(attempt: number): QueryFunction;
}

/** An attempt that has been sent, and has neither settled nor been abandoned. */
interface Flight {
  outcome?: Promise<unknown>;
  hasReadSignal?: true;
}

/** Runs the attempts for a query's data, or for one page of it, for as long as anybody wants the result. */
export async function loadWithPolicy(context: QueryFunctionContext, load: Load): Promise<unknown> {
  const { fetch, plan, name, queryFnFor } = load;
  const { query, subscribers } = fetch;
  const controller = new AbortController();
  const flights = new Set<Flight>();
  let progress = NOT_STARTED;
  let lastFailure: { error: unknown } | undefined;
  let abandonedWith: typeof lastFailure;
  let isStarting = true;
  let isRunning = true;

  const abort = () => controller.abort();
  const cancellation = onCancel(query, context, abort);
  const isUnwanted = () => isRunning && fetch.isCurrent() && subscribers.hasLeft();
  const canAbortFlight = () => [...flights].some((flight) => flight.hasReadSignal);

  function cancel() {
    cancelFetch(query);
    abort();
  }

  /** Ends the fetch with its last error, or as if it had never begun if there is none. */
  function abandon() {
    if (!lastFailure) return cancel();
    abandonedWith = lastFailure;
    abort();
  }

  /** Leaving reports no error where TanStack would report none: it would have cancelled, or would still be retrying. */
  function shouldReport() {
    if (abandonedWith && query.getObserversCount()) return false;
    return !(fetch.isCancellable && subscribers.isOffScreen());
  }

  function cancelInPlaceOf(error: unknown) {
    fetch.unreported = { error };
    cancelFetch(query);
    // A component that mounts before the server's wait is over is given this.
    if (getClock().now() < (fetch.retryAfterUntil || -Infinity)) query.setState({ fetchFailureReason: error as Error });
  }

  /** A wait is left alone, and so is an attempt whose result may yet be cached. */
  function stopIfUnwanted() {
    if (!isUnwanted()) return;
    if (!flights.size && progress.isQueued) abandon();
    else if (progress.failureCount && canAbortFlight()) cancel();
  }

  function onLeft(wasLastComponent: boolean) {
    if (wasLastComponent && canAbortFlight()) cancel();
    // Not at once: in one commit, React takes the old components away before it adds the new ones.
    else queueMicrotask(stopIfUnwanted);
  }

  function report(next: Progress) {
    const hasFailed = next.failureCount > progress.failureCount;
    progress = next;
    if (hasFailed) lastFailure = { error: next.failureReason };
    // With nobody left, only a wait that the server named is worth starting: it holds back whoever comes next.
    if (hasFailed && !flights.size && isUnwanted() && !retryAfterOf(next.failureReason)) return abandon();
    notifyManager.batch(() => {
      fetch.publish(next);
      if (!next.failureCount || controller.signal.aborted || !fetch.isCurrent()) return;
      showOnQuery(
        query,
        next.isPaused,
        hasFailed ? { count: ++fetch.failureCount, error: next.failureReason } : undefined,
      );
    });
    if (next.isQueued && next.failureCount) stopIfUnwanted();
  }

  function start(attempt: Attempt, number: number): unknown {
    // TanStack sends a first attempt whoever has left, and so do we, unless a policy has held it back.
    if (isStarting || !isUnwanted()) return send(attempt, number);
    // A hedge's extra attempt shares the outcome of one that is under way.
    for (const { outcome } of flights) return outcome;
    abandon();
    throw controller.signal.reason;
  }

  function send(attempt: Attempt, number: number): Promise<unknown> {
    const flight: Flight = {};
    const startedAt = nextSequence();
    // Its own, which stays open once the attempt has settled: the body of its response may still be read.
    const own = new AbortController();
    const { signal } = attempt;
    const land = () => {
      flights.delete(flight);
      signal.removeEventListener('abort', onAbort);
    };
    const onAbort = () => {
      land();
      own.abort(signal.reason);
    };
    const onRead = () => {
      if (!flights.has(flight)) return;
      flight.hasReadSignal = fetch.isCancellable = true;
      cancellation.readSignal();
    };
    const onFailure = (error: unknown) => {
      if (!flights.has(flight)) return;
      land();
      lastFailure = { error };
      const asked = retryAfterOf(error);
      fetch.retryAfterUntil = asked && getClock().now() + asked;
      if (wasRetried(error, startedAt)) attempt.final();
    };

    flights.add(flight);
    signal.addEventListener('abort', onAbort);
    flight.outcome = new Promise((resolve) => {
      resolve(queryFnFor(number)(withSignal(context, own.signal, onRead)));
    });
    flight.outcome.then(land, onFailure);
    return flight.outcome;
  }

  subscribers.onLeft = onLeft;
  fetch.isCancellable ||= isPersistedPage(query, context);
  try {
    const result = runAttempts(start, {
      name,
      plan,
      args: [context],
      networkMode: fetch.options.networkMode,
      signal: controller.signal,
      report,
      // Like TanStack's own paused retries, ours read only after the paused writes.
      untilResumed: (signal) => untilOnline(signal, fetch.resumer, context.client.getMutationCache()),
    });
    isStarting = false;
    queueMicrotask(stopIfUnwanted);
    return await result;
  } catch (thrown) {
    const error = abandonedWith ? abandonedWith.error : thrown;
    const wasCancelled = controller.signal.aborted && !abandonedWith;
    if (!wasCancelled && fetch.isCurrent() && !shouldReport()) cancelInPlaceOf(asFailure(error));
    throw error;
  } finally {
    isRunning = false;
    subscribers.onLeft = undefined;
    cancellation.stop();
  }
}
