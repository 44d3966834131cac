import type { Contestant } from '../harness/row.ts';
import { cockatielRetry, pRetryOptions, type Task, tryThrice } from './retriers.ts';

/** Returns a function that gives `task` three tries, with no wait, unless `signal` aborts. */
export type Cancellable = (task: Task, signal: AbortSignal) => Task;

const tryUnlessAborted: Cancellable = (task, signal) =>
  tryThrice(() => (signal.aborted ? Promise.reject(signal.reason) : task()), 0);

export const cancellables: Contestant<Cancellable>[] = [
  {
    name: 'retry',
    role: 'ours',
    setup: '`policy.run(task, { signal })`; an abort rejects at once',
    packages: ['@retry/core'],
    async load() {
      const { retry } = await import('@retry/core');
      const policy = retry({ tries: 3, delay: 0 });
      return (task, signal) => () => policy.run(task, { signal });
    },
  },
  {
    name: 'retry-wrapped',
    role: 'reference',
    setup: "ours, as `policy(fn)({ signal })`, which hands `fn` the attempt's signal",
    packages: ['@retry/core'],
    async load() {
      const { retry } = await import('@retry/core');
      return (task, signal) => {
        const wrapped = retry({ tries: 3, delay: 0 })((_options: { signal: AbortSignal }) => task());
        return () => wrapped({ signal });
      };
    },
  },
  {
    name: 'cockatiel',
    role: 'peer',
    setup: '`policy.execute(task, signal)`; sees an abort only after a failure',
    packages: ['cockatiel'],
    async load() {
      const policy = (await cockatielRetry())(0);
      return (task, signal) => () => policy.execute(task, signal);
    },
  },
  {
    name: 'p-retry',
    role: 'peer',
    setup: '`pRetry(task, { signal })`; sees no abort during a try',
    packages: ['p-retry'],
    async load() {
      const { default: retry } = await import('p-retry');
      return (task, signal) => {
        const options = { signal, ...pRetryOptions(0) };
        return () => retry(task, options);
      };
    },
  },
  {
    name: 'floor-listening',
    role: 'reference',
    setup: 'the floor, with one listener for each call, so that an abort rejects at once',
    load: async () => (task, signal) => {
      const call = tryUnlessAborted(task, signal);
      return () =>
        new Promise((resolve, reject) => {
          const leave = () => reject(signal.reason);
          const stop = () => signal.removeEventListener('abort', leave);
          signal.addEventListener('abort', leave);
          const work = call();
          work.then(stop, stop);
          work.then(resolve, reject);
        });
    },
  },
  {
    name: 'floor',
    role: 'reference',
    setup: 'reads `aborted` before each try',
    load: async () => tryUnlessAborted,
  },
];
