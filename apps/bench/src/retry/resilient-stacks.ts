import type { Contestant } from '../harness/row.ts';
import { cockatielRetry, type Retrier } from './retriers.ts';

const TIMEOUT_MS = 10_000;
const DEADLINE_MS = 30_000;

function cockatielStack(abortOnReturn: boolean) {
  return async (): Promise<Retrier> => {
    const { wrap, bulkhead, timeout, TimeoutStrategy } = await import('cockatiel');
    const retry = await cockatielRetry();
    const after = (ms: number) => timeout(ms, { strategy: TimeoutStrategy.Aggressive, abortOnReturn });
    return (task, waitMs) => {
      const policy = wrap(after(DEADLINE_MS), retry(waitMs), bulkhead(1000, 10_000), after(TIMEOUT_MS));
      return () => policy.execute(task);
    };
  };
}

/** A deadline around a retry, a limit on calls at once, and a timeout. */
export const resilientStacks: Contestant<Retrier>[] = [
  {
    name: 'resilient',
    role: 'ours',
    setup: '`resilient().run(task)`',
    packages: ['@retry/core'],
    async load() {
      const { resilient } = await import('@retry/core');
      return (task) => {
        const policy = resilient();
        return () => policy.run(task);
      };
    },
  },
  {
    name: 'cockatiel',
    role: 'peer',
    setup: '`wrap(timeout, retry, bulkhead, timeout)`, aggressive, `abortOnReturn: false`',
    packages: ['cockatiel'],
    load: cockatielStack(false),
  },
  {
    name: 'cockatiel-usual',
    role: 'reference',
    setup: 'the same, with its default of aborting the signal after each success',
    packages: ['cockatiel'],
    load: cockatielStack(true),
  },
];
