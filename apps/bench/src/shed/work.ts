import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from '../outage/troubles.ts';
import { bookWorkers } from '../outage/workers.ts';

/** What a request costs: milliseconds of the processor, or a turn in a pool. */
export type Work = { cpu: number } | Service;

export function workerFor(work: Work): () => unknown {
  if ('cpu' in work) {
    return () => {
      const end = performance.now() + work.cpu;
      while (performance.now() < end);
    };
  }
  const book = bookWorkers(work);
  return () => {
    const now = performance.now();
    return sleep(book(now) - now);
  };
}
