import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from '../outage/troubles.ts';
import { bookWorkers } from '../outage/workers.ts';

/** What a request costs: milliseconds of the processor, or a turn in a pool. */
export type Work = { cpu: number } | Service;

/** Not the wall clock, by which work would be free while another process has the core. */
function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function workerFor(work: Work): () => unknown {
  if ('cpu' in work) {
    return () => {
      const end = processorTime() + work.cpu;
      while (processorTime() < end);
    };
  }
  const book = bookWorkers(work);
  return () => {
    const now = performance.now();
    return sleep(book(now) - now);
  };
}
