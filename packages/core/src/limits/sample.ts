import { isRejection } from '../errors/classes.ts';
import { networkCodeOf } from '../errors/network-codes.ts';
import { statusOf } from '../errors/reading.ts';
import { isThrottling, isTimeout, isTransient } from '../errors/transient.ts';

/** What an attempt says of its service. */
export type Outcome =
  /** A success, or a permanent error such as a 404: the service is at work. */
  | 'answered'
  /** No answer in time, by our clock or a gateway's. */
  | 'timedOut'
  /** Its caller left first. */
  | 'abandoned'
  /** A 429 or its like: too many requests in some time. */
  | 'throttled'
  /** A 503 or its like: no room for the request now. */
  | 'shed'
  /** No connection, or a 502. */
  | 'unreachable'
  /** Any other transient error, such as a 500. */
  | 'failed';

/** How one attempt that was sent went. Times are in milliseconds, on the clock. */
export interface Sample {
  outcome: Outcome;
  /** Its place among the attempts in the order of sending, and that of the latest one so far. */
  serial: number;
  lastSerial: number;
  sentAt: number;
  now: number;
  /** The time between those two, but no more than its timeout: the rest is time for which the process was frozen. */
  took: number;
  /** The attempts in flight as it ended, itself included. */
  inFlight: number;
  /** Whether our own load, as it was sent, was too light to make the service reject it. */
  isLight: boolean;
  /** Whether an earlier attempt of its call failed too. */
  isRepeat: boolean;
  /** Whether calls are waiting to be sent. */
  hasBacklog: boolean;
}

/** A policy further in that rejects the attempt says nothing of the service. */
export function outcomeOf(error: unknown, showsOverload: (error: unknown) => boolean): Outcome | undefined {
  const status = statusOf(error);
  if (showsOverload(error)) {
    if (status === 504 || isTimeout(error)) return 'timedOut';
    return isThrottling(error) ? 'throttled' : 'shed';
  }
  if (isRejection(error)) return;
  // A name that does not resolve is no passing trouble, and no answer either.
  if (!isTransient(error)) return !status && networkCodeOf(error) ? 'failed' : 'answered';
  return status === 502 || (!status && networkCodeOf(error)) ? 'unreachable' : 'failed';
}
