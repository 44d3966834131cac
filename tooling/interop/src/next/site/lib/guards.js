import { circuitBreaker, failover, fallback, hedge, memoize, resilient, retry } from '@retry/core';

const under = (policy) => (work) => policy.run(work);
const memo = memoize((work) => work(), { key: () => 'one', ttl: '1h', rememberErrors: true });

/** Ways to run some work. */
export const guards = {
  bare: (work) => work(),
  retry: under(retry({ delay: 0 })),
  fallback: under(fallback(() => 'the fallback')),
  circuitBreaker: under(circuitBreaker()),
  hedge: under(hedge({ after: '1m' })),
  resilient: under(resilient({ timeout: '1m' })),
  failover: under(failover(['eu', 'us'], { timeout: '1m' })),
  memo,
};
