import { refuse } from '@retry/core/kit';
import type { Driver } from './driver.ts';
import { type Ioredis, ioredisDriver } from './ioredis.ts';
import { type NodeRedis, nodeRedisDriver } from './node-redis.ts';

type Method = (...args: never[]) => unknown;

/** A client of `redis` (`createClient`, `createCluster`, `createSentinel`) or of `ioredis` (`Redis`, `Cluster`). */
export type RedisClient =
  ({ duplicate: Method } & ({ evalSha: Method } | { evalsha: Method })) | { getMasterNode: Method; evalSha: Method };

export function driverFor(client: unknown): Driver {
  const has = (method: string) => typeof Object(client)[method] === 'function';
  if (has('duplicate') && has('evalsha')) return ioredisDriver(client as Ioredis);
  if (has('evalSha') && (has('duplicate') || has('getMasterNode'))) return nodeRedisDriver(client as NodeRedis);
  return refuse(
    'withRedis: the client',
    client,
    'pass the result of createClient, createCluster or createSentinel from redis, or a Redis or Cluster from ioredis',
  );
}
