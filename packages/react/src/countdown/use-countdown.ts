'use client';

import { refuse } from '@retry/core/kit';
import { useMemo, useSyncExternalStore } from 'react';
import { countdownTo, NO_COUNTDOWN } from './countdown.ts';

/**
 * The seconds left until `at`, which is in milliseconds since the Unix epoch: rounded up, and stopping at 0.
 * It is `undefined` without an `at`, and on a server, whose clock the browser could not match when it hydrates.
 *
 * @example
 * function useRetryLabel(nextRetryAt: number | undefined) {
 *   const seconds = useCountdown(nextRetryAt);
 *   return seconds === undefined ? 'Loading' : `Again in ${seconds} s`;
 * }
 */
export function useCountdown(at: number | undefined): number | undefined {
  if (at !== undefined && !Number.isFinite(at)) {
    refuse('useCountdown: the time', at, 'pass milliseconds since 1970, or undefined');
  }
  const countdown = useMemo(() => (at === undefined ? NO_COUNTDOWN : countdownTo(at)), [at]);
  return useSyncExternalStore(countdown.subscribe, countdown.read, NO_COUNTDOWN.read);
}
