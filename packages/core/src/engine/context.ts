import type { Duration } from '../time/duration.ts';
import type { PolicyEvent, PolicyEventInit } from './events.ts';

/** What a task is told when it starts. */
export interface Attempt {
  /** Which start of the task this is in this call, from 1, across all policies. */
  readonly attempt: number;
  /**
   * Aborts when the attempt is no longer wanted, and never on success.
   * It is the caller's own signal, unless a policy such as `timeout` could abort the attempt by itself.
   */
  readonly signal: AbortSignal;
  /** Forbids more attempts of this call. */
  final(): void;
}

/** What `run` gives its task. */
export interface TimedAttempt extends Attempt {
  /** Milliseconds from now until this attempt is given up, by its timeout or a deadline; else `Infinity`. */
  readonly timeLeft: number;
}

/** What a policy knows of one call, and can do to it. */
export interface Context extends Attempt {
  /** How often the task has started in this call so far. */
  readonly attempt: number;
  /** A wrapper's arguments, the `args` option of `run`, or the input and init of `retryFetch`. */
  readonly args: readonly unknown[];
  /** Milliseconds until the nearest deadline, or `Infinity`. A policy starts no wait that is this long. */
  readonly timeLeft: number;
  /** Whether the caller, or a policy further out, has stopped waiting. */
  readonly aborted: boolean;
  /** Why, once `aborted`. */
  readonly reason: unknown;
  /** False if the work must not happen twice. */
  readonly repeatable: boolean;
  /** True after `final()`: `next` then starts nothing, and answers as the last attempt did. */
  readonly isFinal: boolean;
  /** The caller's `beforeRetry`, which a policy that retries awaits after its wait. */
  readonly beforeRetry: (() => unknown) | undefined;
  /** The call's priority, if `run` or a `resilient` further out gave it one. */
  readonly priority?: number | undefined;
  /** The caller's `onFull`, which a limit on concurrency calls before it queues or rejects the call. */
  readonly onFull?: ((bypass: () => void) => void) | undefined;
  /** Tells the call's `onEvent` and all observers. */
  emit(event: PolicyEventInit): void;
  /** Calls the listener once on abort, or at once if that has happened. Returns a function that stops listening. */
  onAbort(listener: (reason: unknown) => void): () => void;
  /** True the first time that this call is asked about `key`, from whichever layer. */
  once(key: object): boolean;
  /** A context for `next` that aborts with this one, and can also be aborted alone. It may have less `timeLeft`. */
  child(timeLeft?: number): ChildContext;
}

/** A context that the policy which made it can abort. */
export interface ChildContext extends Context {
  /** Aborts the policies and the attempt that run in this context. */
  abort(reason: unknown): void;
}

/** The options of one call. */
export interface RunOptions {
  /** Aborting it rejects the call at once, with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** The time for the whole call. It shortens a policy's own deadline, and never lengthens it. Default: none. */
  deadline?: Duration | undefined;
  /** In a wait queue, the highest goes first. It overrules a policy's `priority`. Default: that, or else 0. */
  priority?: number | undefined;
  /** What the call is about, for policies that ask, such as `perKey` and a rate limit's `cost`. Default: none. */
  args?: readonly unknown[] | undefined;
  /** Sees the events of this call. */
  onEvent?: ((event: PolicyEvent) => void) | undefined;
  /** Awaited by each `retry` after its wait, before the next attempt. */
  beforeRetry?: (() => unknown) | undefined;
  /** Pass false for work that must not happen twice: only failures that sent nothing are retried. Default: true. */
  repeatable?: boolean | undefined;
  /**
   * Called when a limit on concurrency has no permit for the call. `bypass()`, then or while the call waits, runs it
   * without one: for work that another call is waiting for while it holds a permit.
   */
  onFull?: ((bypass: () => void) => void) | undefined;
}
