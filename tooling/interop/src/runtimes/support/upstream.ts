import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { vi } from 'vitest';
import { HOST, listen } from '../../errors/support/loopback.ts';

/** Polls until the check passes. The test's own timeout is the real limit. */
export const eventually = <Value>(check: () => Value) => vi.waitFor(check, { timeout: 50_000, interval: 50 });

export interface Arrival {
  response: ServerResponse;
  at: number;
  closed: Promise<unknown>;
}

/** A server that gives each request to `answer`. By default it holds them, for the test to answer. */
export async function startUpstream(answer: (response: ServerResponse, count: number) => unknown = () => {}) {
  const arrivals: Arrival[] = [];
  const server = createServer((request, response) => {
    request.resume().on('end', () => {
      arrivals.push({ response, at: performance.now(), closed: once(response, 'close') });
      answer(response, arrivals.length);
    });
  });
  const url = `http://${HOST}:${await listen(server)}/`;
  return {
    url,
    server,
    arrivals,
    /** Resolves with the request of this number, from 1, once it has come. */
    arrival: (number: number) =>
      eventually(() => {
        if (arrivals.length < number) throw new Error(`request ${number} did not reach the upstream server`);
        return arrivals[number - 1];
      }),
  };
}
