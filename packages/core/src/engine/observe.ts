import { isControlFlow } from '../errors/control-flow.ts';
import { readOptions, unlessIndex } from '../options/read-options.ts';
import { callback, flag } from '../options/readers.ts';
import { getClock } from '../time/clock.ts';
import { type CallReport, callWatch } from './call-watch.ts';
import type { Context } from './context.ts';
import { emit, getObservers, type Listener, type PolicyEvent, type PolicyEventMap } from './events.ts';
import { functionName, type Scope } from './scope.ts';

/** The options of `observe`. */
export interface ObserveOptions {
  /** Also hears the end of each call, and each hit and miss of a memo. Default: false. */
  calls?: boolean | undefined;
}

const isPerCall = ({ type }: PolicyEvent) => type === 'call' || type === 'hit' || type === 'miss';

function beginReport(context: Context, given: string | undefined): CallReport {
  const startedAt = getClock().now();
  const end = (outcome: PolicyEventMap['call']['outcome'], error?: unknown) => {
    const name = given ?? (context as Scope).call.name ?? functionName(context);
    emit({ type: 'call', name, outcome, duration: getClock().now() - startedAt, attempts: context.attempt, error });
  };
  return {
    success(value) {
      end('success');
      return value;
    },
    failure(error) {
      if (context.aborted) end('abort', error);
      else if (isControlFlow(error)) end('success');
      else end('failure', error);
      throw error;
    },
  };
}

function countCallObservers(change: number): void {
  const watch = callWatch();
  watch.observers = (watch.observers ?? 0) + change;
  watch.begin = watch.observers ? beginReport : undefined;
}

/**
 * Calls the listener with each event of each policy and memo, until the returned function is called.
 * A number in place of the options is ignored, so that `listeners.map(observe)` works.
 *
 * @example
 * const stop = observe((event) => console.log(event.name, event.type), { calls: true });
 */
export function observe(listener: (event: PolicyEvent) => void, options?: ObserveOptions | number): () => void {
  callback(listener, 'observe: the listener');
  const { calls } = readOptions('observe', unlessIndex(options), { calls: flag });
  // Always a new function, so that one listener observing twice is two subscriptions.
  const subscription: Listener = (event) => (calls || !isPerCall(event)) && listener(event);
  getObservers().add(subscription);
  if (calls) countCallObservers(1);
  return () => {
    if (getObservers().delete(subscription) && calls) countCallObservers(-1);
  };
}
