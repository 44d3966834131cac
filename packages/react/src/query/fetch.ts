import type { Query, QueryOptions } from '@tanstack/react-query';
import type { Resumer } from '../attempts/network.ts';
import type { Plan } from '../attempts/plan.ts';
import type { Progress } from '../attempts/progress.ts';
import type { Cause } from '../internals.ts';
import type { Subscribers } from './subscribers.ts';

/** One fetch of a query, from the moment that TanStack starts it. An infinite query may load many pages in it. */
export interface Fetch {
  readonly query: Query;
  readonly cause: Cause;
  /** The options that it started with, whose `retry` it keeps. */
  readonly options: QueryOptions;
  readonly subscribers: Subscribers;
  /** Told when the network is back, and paused mutations have finished. */
  readonly resumer: Resumer;
  /** The failures that led to a retry, of all pages. */
  failureCount: number;
  /** Set when a policy first runs. */
  plan?: Plan;
  isPolicyRunning?: boolean;
  /** Set when the policy has given up. */
  failure?: { error: unknown };
  /** Whether TanStack would have cancelled it when its last component left, and so would report no error. */
  isCancellable?: boolean;
  /** Set if it was cancelled in place of reporting this error. */
  unreported?: { error: unknown };
  /** When, on the clock, the wait that the server last named ends. */
  retryAfterUntil?: number | undefined;
  /** Set if it is to end with the error of the fetch before it, and send nothing. */
  readonly repeats: { error: unknown } | undefined;
  /** When a `fetchQuery` last asked for it, in the order of `nextSequence`. */
  askedAt?: number;
  /** False once it has ended, or another has taken its place. */
  isCurrent(): boolean;
  publish(progress: Progress): void;
}
