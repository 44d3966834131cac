import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { Service } from './troubles.ts';

/** Starts the service in a process of its own, so that a busy client does not slow it. */
export async function startServer(service: Service) {
  const program = createRequire(import.meta.url).resolve('#outage-server');
  const child = fork(program, [JSON.stringify(service)], { execArgv: [] });
  const ended = new AbortController();
  child.once('exit', (code) => ended.abort(new Error(`the server ended with code ${code}`)));
  const nextMessage = async (): Promise<number> => (await once(child, 'message', { signal: ended.signal }))[0];

  return {
    url: `http://127.0.0.1:${await nextMessage()}`,
    countRequests() {
      // If it has died meanwhile, `ended` tells of that.
      child.send('count', () => {});
      return nextMessage();
    },
    stop: () => void child.kill(),
  };
}
