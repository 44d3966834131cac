import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { observe, type PolicyEvent } from '@retry/core';
import { afterAll, beforeAll, beforeEach, describe, inject, onTestFinished } from 'vitest';
import { type WithRedisOptions, withRedis } from '../src/index.ts';
import { connect } from './connect.mjs';
import { Server, type Settings } from './server.ts';

export const LIBRARIES = ['redis', 'ioredis'] as const;
/** With the oldest releases that are supported. */
export const ALL_LIBRARIES = [...LIBRARIES, 'redis-5.0', 'ioredis-5.4'] as const;
export type Library = (typeof LIBRARIES)[number];

/** A timeout that a busy machine does not reach, for tests that are not about timeouts. */
export const PATIENT = 30_000;

export const describeWithServer = describe.skipIf(!inject('hasRedis'));

export const newPrefix = () => `test-${randomUUID()}`;

type Target = { port: number } | Server[] | { sentinel: Server };

/** A connection and a `withRedis` of its own, as a process would have. Both end with the test. */
export async function join(library: string, to: Target, options: WithRedisOptions = {}, clientOptions = {}) {
  const ports =
    'sentinel' in to && !('port' in to) ? { sentinel: to.sentinel.port } : [to].flat().map(({ port }) => port);
  const { client, disconnect } = await connect(library, ports, clientOptions);
  const shared = withRedis(client, { timeout: PATIENT, ...options });
  onTestFinished(async () => {
    await shared.close();
    disconnect();
  });
  return { ...shared, client };
}

/** Resolves once a connection has sent what was asked of it, and has dealt with the replies. */
export async function replies({ client }: { client: { ping(): Promise<unknown> } }): Promise<void> {
  // The second round is for a script that the server did not know.
  for (const _round of [1, 2]) {
    await nextTurn();
    await client.ping();
  }
  await nextTurn();
}

/** One server for the tests of a `describe`, and a prefix for each. */
export function useServer(library: Library) {
  const redis = {
    server: undefined as unknown as Server,
    prefix: '',
    join: (options?: WithRedisOptions, clientOptions?: object) =>
      join(library, redis.server, { prefix: redis.prefix, ...options }, clientOptions),
    keys: async (pattern = '*') => (await redis.server.admin.keys(`${redis.prefix}:${pattern}`)).sort(),
  };
  beforeAll(async () => {
    redis.server = await Server.start();
  });
  beforeEach(() => {
    redis.prefix = newPrefix();
  });
  afterAll(() => redis.server.stop());
  return redis;
}

/** A server for one test, which may break it. */
export async function ownServer(settings?: Settings): Promise<Server> {
  const server = await Server.start(settings);
  onTestFinished(() => server.stop());
  return server;
}

/** Stops this thread, as a long computation would. */
export const stall = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Collects the events of one type until the test ends. */
export function eventsOf<Type extends PolicyEvent['type']>(type: Type) {
  const events: PolicyEvent[] = [];
  onTestFinished(observe((event) => event.type === type && events.push(event)));
  return events as Extract<PolicyEvent, { type: Type }>[];
}

/** A function whose calls the test ends, one by one. */
export function heldFunction<Value = string>() {
  const calls: { args: unknown[]; resolve(value: Value): void; reject(error: unknown): void }[] = [];
  const wakers = new Map<number, () => void>();
  const fn = (...args: unknown[]) =>
    new Promise<Value>((resolve, reject) => wakers.get(calls.push({ args, resolve, reject }))?.());
  /** Resolves with the nth call, from 1, once it has begun. */
  async function call(nth: number) {
    if (calls.length < nth) await new Promise<void>((wake) => wakers.set(nth, wake));
    return calls[nth - 1] as (typeof calls)[number];
  }
  return { fn, calls, call };
}

/** Answers `v1`, `v2` and so on, so that a value tells which load made it. */
export function counter() {
  let loads = 0;
  return async (..._args: unknown[]) => `v${++loads}`;
}
