import type { Options as PRetryOptions } from 'p-retry';
import type { Contestant } from '../harness/row.ts';
import { cockatielRetry, pRetryOptions, type Retrier, tryThrice, usualPRetryOptions } from './retriers.ts';

const FAILURES = 5;
const COOLDOWN_MS = 30_000;
const TIMEOUT_MS = 10_000;

// As core does: Node then keeps its list for timers of this length, and need not make it again.
const cancel = (timer: NodeJS.Timeout) => clearTimeout(timer.unref());

function pRetryWithOpossum(optionsFor: (waitMs: number) => PRetryOptions) {
  return async (): Promise<Retrier> => {
    const { default: retry } = await import('p-retry');
    const { default: CircuitBreaker } = await import('opossum');
    return (task, waitMs) => {
      const breaker = new CircuitBreaker(task, {
        timeout: TIMEOUT_MS,
        resetTimeout: COOLDOWN_MS,
        volumeThreshold: FAILURES,
        rollingPercentilesEnabled: false,
        enableSnapshots: false,
      });
      const fire = () => breaker.fire();
      const options = optionsFor(waitMs);
      return () => retry(fire, options);
    };
  };
}

/** A retry around a breaker around a timeout, which rejects even if the task ignores it. */
export const stacks: Contestant<Retrier>[] = [
  {
    name: 'retry',
    role: 'ours',
    setup: '`compose(retry, circuitBreaker, timeout).run(task)`',
    packages: ['@retry/core'],
    async load() {
      const { compose, retry, circuitBreaker, timeout } = await import('@retry/core');
      return (task, waitMs) => {
        const policy = compose(
          retry({ tries: 3, delay: waitMs }),
          circuitBreaker({ failures: FAILURES, cooldown: COOLDOWN_MS }),
          timeout(TIMEOUT_MS),
        );
        return () => policy.run(task);
      };
    },
  },
  {
    name: 'cockatiel',
    role: 'peer',
    setup: '`wrap(retry, circuitBreaker, timeout)`, aggressive, `abortOnReturn: false`',
    packages: ['cockatiel'],
    async load() {
      const { wrap, circuitBreaker, timeout, handleAll, ConsecutiveBreaker, TimeoutStrategy } = await import(
        'cockatiel'
      );
      const retry = await cockatielRetry();
      return (task, waitMs) => {
        const policy = wrap(
          retry(waitMs),
          circuitBreaker(handleAll, { breaker: new ConsecutiveBreaker(FAILURES), halfOpenAfter: COOLDOWN_MS }),
          // By default it aborts the signal after each success, which is slow and which we do not do.
          timeout(TIMEOUT_MS, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false }),
        );
        return () => policy.execute(task);
      };
    },
  },
  {
    name: 'p-retry+opossum',
    role: 'peer',
    setup: "opossum's own timeout; no percentiles or snapshots; p-retry's defaults written out",
    packages: ['p-retry', 'opossum'],
    load: pRetryWithOpossum(pRetryOptions),
  },
  {
    name: 'p-retry-usual+opossum',
    role: 'reference',
    setup: 'the same, with only `retries` and `minTimeout` given to p-retry',
    packages: ['p-retry', 'opossum'],
    load: pRetryWithOpossum(usualPRetryOptions),
  },
  {
    name: 'floor',
    role: 'reference',
    setup: 'a count of failures, and a timer for each try',
    load: async () => (task, waitMs) => {
      let failures = 0;
      const guarded = () =>
        new Promise<number>((resolve, reject) => {
          if (failures >= FAILURES) throw new Error('open');
          const fail = (error: unknown) => {
            cancel(timer);
            failures++;
            reject(error);
          };
          const timer = setTimeout(fail, TIMEOUT_MS);
          task().then((value) => {
            cancel(timer);
            failures = 0;
            resolve(value);
          }, fail);
        });
      return tryThrice(guarded, waitMs);
    },
  },
];
