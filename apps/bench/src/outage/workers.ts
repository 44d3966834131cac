import type { Service } from './troubles.ts';

/**
 * Returns a function that books the next worker for a request, and says when its answer is due, if ever.
 * Booking ahead keeps the capacity exact, where a chain of timers would lose a little with each.
 */
export function bookWorkers(service: Service): (now: number) => number {
  const { workers, latency, outage: [from, to] = [0, 0], hangsEvery = Infinity } = service;
  const freeAt = Array<number>(workers).fill(0);
  let requests = 0;
  return (now) => {
    if (++requests % hangsEvery === 0) return Infinity;
    const start = Math.max(now, freeAt.shift() as number);
    const stalled = start < to && start + latency > from ? to - Math.max(start, from) : 0;
    const due = start + latency + stalled;
    freeAt.push(due);
    return due;
  };
}
