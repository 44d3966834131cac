import type { Policy } from '@retry/core';
import type { Contestant } from '../harness/row.ts';
import type { Times } from './troubles.ts';

export type Client = <Value>(
  attempt: (context: { signal: AbortSignal }) => Promise<Value>,
  caller?: AbortSignal,
) => Promise<Value>;

export interface ClientMaker {
  /** Makes one client, with a breaker, budget or limit of its own. */
  client(times: Times): Client;
  /** The same for `simulate`. The peers have none, since their timers are not on its clock. */
  policy?(times: Times): Policy;
}

type Core = typeof import('@retry/core');
type Cockatiel = typeof import('cockatiel');

const fromCore = (make: (core: Core, times: Times) => Policy) => ({
  packages: ['@retry/core', '@retry/testing'],
  async load(): Promise<ClientMaker> {
    const core = await import('@retry/core');
    return {
      policy: (times) => make(core, times),
      client(times) {
        const policy = make(core, times);
        return (attempt, signal) => policy.run(attempt, { signal });
      },
    };
  },
});

/** The retry of cockatiel's README around `guard`, between the two timeouts. */
const fromCockatiel = (guard: (cockatiel: Cockatiel) => import('cockatiel').IPolicy) => ({
  packages: ['cockatiel'],
  async load(): Promise<ClientMaker> {
    const cockatiel = await import('cockatiel');
    const { wrap, retry, timeout, handleAll, ExponentialBackoff, TimeoutStrategy } = cockatiel;
    return {
      client(times) {
        const policy = wrap(
          timeout(times.call, TimeoutStrategy.Aggressive),
          retry(handleAll, { maxAttempts: 3, backoff: new ExponentialBackoff() }),
          guard(cockatiel),
          timeout(times.attempt, TimeoutStrategy.Aggressive),
        );
        return (attempt, caller) => policy.execute(attempt, caller);
      },
    };
  },
});

/** On Node 20, `AbortSignal.any` lets an `AbortSignal.timeout` be collected before it fires. */
function abortsAfter(ms: number, caller: AbortSignal | undefined): AbortSignal {
  const timeout = AbortSignal.timeout(ms);
  if (!caller) return timeout;
  const either = new AbortController();
  for (const signal of [timeout, caller]) signal.addEventListener('abort', () => either.abort(signal.reason));
  return either.signal;
}

export const clients: Contestant<ClientMaker>[] = [
  {
    name: 'resilient',
    role: 'ours',
    setup: '`resilient({ timeout, deadline })`',
    ...fromCore(({ resilient }, times) => resilient({ timeout: times.attempt, deadline: times.call })),
  },
  {
    name: 'no-retry',
    role: 'reference',
    setup: 'one attempt',
    ...fromCore(({ timeout }, times) => timeout(times.attempt)),
  },
  {
    name: 'retry',
    role: 'reference',
    setup: 'our `retry()`, between two timeouts',
    ...fromCore(({ compose, retry, timeout }, times) => compose(timeout(times.call), retry(), timeout(times.attempt))),
  },
  {
    name: 'p-retry',
    role: 'peer',
    setup: '`retries: 5`, as in its README',
    packages: ['p-retry'],
    async load() {
      const { default: retry } = await import('p-retry');
      return {
        client: (times) => (attempt, caller) => {
          const endsAt = performance.now() + times.call;
          // Its signal does not reach an attempt, so the last one is given only the time that is left.
          const timeLeft = () => Math.max(0, Math.ceil(endsAt - performance.now()));
          const timed = () => attempt({ signal: abortsAfter(Math.min(times.attempt, timeLeft()), caller) });
          return retry(timed, { retries: 5, signal: abortsAfter(times.call, caller) });
        },
      };
    },
  },
  {
    name: 'cockatiel',
    role: 'peer',
    setup: 'the retry and the breaker of its README',
    ...fromCockatiel(({ circuitBreaker, handleAll, ConsecutiveBreaker }) =>
      circuitBreaker(handleAll, { halfOpenAfter: 10_000, breaker: new ConsecutiveBreaker(5) }),
    ),
  },
  {
    name: 'cockatiel-sized',
    role: 'reference',
    setup: 'that retry around `bulkhead(2, 10)`, which is sized for these servers',
    ...fromCockatiel(({ bulkhead }) => bulkhead(2, 10)),
  },
];
