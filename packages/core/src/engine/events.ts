import { abandon } from '../basics/promises.ts';
import { shared } from '../basics/realm-state.ts';

/** Why `retry` stopped trying. */
export type GiveUpReason = 'unmatched' | 'tries' | 'retryAfter' | 'maxElapsed' | 'stopped' | 'budget';

/** `closed` lets calls through, `open` refuses them, and `half-open` lets a few probes through. */
export type CircuitState = 'closed' | 'open' | 'half-open';

/** How the service behind a `resilient` is doing, or `draining` once that has been told to stop. */
export type Health = 'up' | 'overloaded' | 'down' | 'draining';

/** The fields of each type of event. Add your own policy's by declaration merging. Times are in milliseconds. */
export interface PolicyEventMap {
  /** An attempt failed and a wait begins. `retryNow()` ends that wait alone. */
  retry: { error: unknown; attempt: number; delay: number; retryNow(): void };
  /** An attempt failed and no other follows. */
  giveUp: { error: unknown; attempt: number; reason: GiveUpReason };
  /** The time ran out. */
  timeout: { error: unknown };
  /** A breaker changed its state. */
  circuit: { state: CircuitState };
  /** A breaker or a limit refused a call. */
  rejected: { error: unknown };
  /** An extra attempt starts. */
  hedge: { attempt: number };
  /** A failure was answered with another value: by `fallback`, or by a memo's `staleIfError`. */
  fallback: { error: unknown };
  /** A memo's background refresh failed. */
  refreshFailed: { error: unknown };
  /** A shared store could not be read or written. */
  storeFailed: { error: unknown };
  /** An adaptive limit moved, and now lets this many calls run at once. */
  limit: { limit: number };
  /** The `health` of a `resilient` changed. */
  health: { health: Health };
  /** A `failover` gave up on one target, and tries another. */
  failover: { error: unknown; from: unknown; to: unknown };
  /** `chaos` chose an attempt, which waits for `delay` and then fails with `error`, if there is one. */
  chaos: { delay: number; error: unknown };
  /** A call through a policy, or a stack of them, ended. Only observers with `calls: true` hear it. */
  call: { outcome: 'success' | 'failure' | 'abort'; duration: number; attempts: number; error: unknown };
  /** A memo answered from what it holds. Only observers with `calls: true` hear it. */
  hit: { stale: boolean };
  /** A memo started a load or joined one. Only observers with `calls: true` hear it. */
  miss: unknown;
}

type EventWith<Common> = {
  [Type in keyof PolicyEventMap]: { type: Type } & Common & PolicyEventMap[Type];
}[keyof PolicyEventMap];

/** Something that a policy or memo did. More types may come, so let a `switch` ignore the ones it does not know. */
export type PolicyEvent = EventWith<{ name: string }>;

/** An event as a policy writes it. Without a `name`, it gets the name of the function that was called. */
export type PolicyEventInit = EventWith<{ name?: string | undefined }>;

/** The option that every factory has. */
export interface Named {
  /** The name in events and logs. Default: the name of the wrapped function. */
  name?: string | undefined;
}

export type Listener = (event: PolicyEvent) => void;

let observers: Set<Listener> | undefined;

export function getObservers(): Set<Listener> {
  observers ??= shared('observers', new Set<Listener>());
  return observers;
}

/** A listener that throws, or rejects, changes no outcome. */
export function notify<T>(listener: (value: T) => void, value: T): void {
  try {
    abandon(listener(value));
  } catch {}
}

/**
 * Tells the observers of an event that belongs to no call. Inside a policy, use `context.emit`.
 *
 * @example
 * emit({ type: 'storeFailed', name: 'sessions', error: new Error('disk full') });
 */
export function emit(event: PolicyEvent): void {
  const all = getObservers();
  // A copy, since an observer may add another, who should not hear of this. The usual lone one needs none.
  if (all.size === 1) notify(all.values().next().value as Listener, event);
  else for (const observer of [...all]) notify(observer, event);
}

export function isObserved(): boolean {
  return getObservers().size > 0;
}

export function nameOf(fn: { name: string }): string {
  return fn.name || 'anonymous';
}
