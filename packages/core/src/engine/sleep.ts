import { getClock } from '../time/clock.ts';
import { listen } from './signals.ts';

/**
 * Waits on the library's clock. It resolves after `ms`, or as soon as one of the signals aborts, and leaves no timer.
 *
 * @example
 * const closing = new AbortController();
 * await sleep(250, closing.signal);
 */
export function sleep(ms: number, ...signals: (AbortSignal | undefined)[]): Promise<void> {
  if (signals.some((signal) => signal?.aborted)) return Promise.resolve();
  return new Promise((resolve) => {
    const end = () => {
      for (const stop of stops) stop?.();
      resolve();
    };
    const stops = [getClock().timer(end, ms), ...signals.map((signal) => signal && listen(signal, end))];
  });
}
