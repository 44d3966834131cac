import { setTimeout as sleep } from 'node:timers/promises';
import { check } from '../harness/wrong-result.ts';
import type { Arrival } from './arrivals.ts';
import type { Client } from './clients.ts';
import { startServer } from './start-server.ts';
import type { Service } from './troubles.ts';

export interface Counts {
  calls: number;
  succeeded: number;
  /** The requests that reached the server. */
  attempts: number;
}

interface Run {
  service: Service;
  arrivals: Arrival[];
  clients: Client[];
  /** A later answer is a failure, whatever the client says. */
  deadline: number;
  /** When callers hang up, if they do. */
  patience?: number | undefined;
}

/** Makes each call at its time, whatever became of those before it, and waits for all to end. */
export async function drive({ service, arrivals, clients, deadline, patience }: Run): Promise<Counts> {
  const server = await startServer(service);
  const get = async (path: string, signal?: AbortSignal) => (await fetch(server.url + path, { signal })).text();
  let succeeded = 0;
  let wrongBodies = 0;

  async function call(client: Client, path: string) {
    const startedAt = performance.now();
    const caller = patience === undefined ? undefined : new AbortController();
    const hangUp = caller && setTimeout(() => caller.abort(), patience);
    const [outcome] = await Promise.allSettled([client(({ signal }) => get(path, signal), caller?.signal)]);
    clearTimeout(hangUp);
    if (outcome.status === 'rejected' || caller?.signal.aborted) return;
    if (outcome.value !== path) wrongBodies++;
    else if (performance.now() - startedAt <= deadline) succeeded++;
  }

  try {
    await get('/start');
    const start = performance.now();
    const calls: Promise<void>[] = [];
    for (const { at, client } of arrivals) {
      const wait = start + at - performance.now();
      if (wait > 0) await sleep(wait);
      calls.push(call(clients[client] as Client, `/${calls.length}`));
    }
    await Promise.all(calls);
    check('wrong bodies', wrongBodies, 0);
    return { calls: calls.length, succeeded, attempts: await server.countRequests() };
  } finally {
    server.stop();
  }
}
