import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get, type OutgoingHttpHeaders } from 'node:http';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Work } from './work.ts';

const CALIBRATION = { ms: 1000, connections: 4 };

export interface Site {
  /** Resolves with the status, once the body has come. */
  ask(path: string, signal?: AbortSignal, headers?: OutgoingHttpHeaders): Promise<number>;
}

/** Runs the server in a process of its own for as long as `use` takes. */
export async function withSite<T>(guard: string, work: Work, use: (site: Site) => Promise<T>): Promise<T> {
  const program = createRequire(import.meta.url).resolve('#shed-server');
  const child = fork(program, [JSON.stringify({ guard, work })], { execArgv: [] });
  const ended = new AbortController();
  child.once('exit', (code) => ended.abort(new Error(`the server ended with code ${code}`)));
  // `fetch` would take more of the processor than the server does.
  const agent = new Agent({ keepAlive: true });
  try {
    const [port] = await once(child, 'message', { signal: ended.signal });
    const ask: Site['ask'] = (path, signal, headers) =>
      new Promise((resolve, reject) => {
        get({ host: '127.0.0.1', port, path, agent, signal, headers }, (response) => {
          text(response).then(() => resolve(response.statusCode as number), reject);
        }).on('error', reject);
      });
    const result = await use({ ask });
    ended.signal.throwIfAborted();
    return result;
  } finally {
    agent.destroy();
    child.kill();
  }
}

async function answersPerSecond(site: Site): Promise<number> {
  const start = performance.now();
  let answers = 0;
  async function keepAsking() {
    for (; performance.now() - start < CALIBRATION.ms; answers++) await site.ask('/unguarded');
  }
  await Promise.all(Array.from({ length: CALIBRATION.connections }, keepAsking));
  return (1000 * answers) / (performance.now() - start);
}

/** Requests a second. A pool's is known, and the processor's is measured. Either way, the code is warm afterwards. */
export async function capacityOf(site: Site, work: Work): Promise<number> {
  await answersPerSecond(site);
  return 'cpu' in work ? answersPerSecond(site) : (1000 * work.workers) / work.latency;
}

/** Makes calls at even intervals, whatever became of those before, and says which succeeded. */
export async function callAt(rate: number, seconds: number, call: (index: number) => Promise<boolean>) {
  const start = performance.now();
  const calls: Promise<boolean>[] = [];
  for (let index = 0; index < rate * seconds; index++) {
    const wait = start + (1000 * index) / rate - performance.now();
    if (wait > 0) await sleep(wait);
    calls.push(call(index).catch(() => false));
  }
  return Promise.all(calls);
}
