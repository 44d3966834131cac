import { startChild } from './child.ts';

/** Starts a Redis on loopback that stores nothing on disk. */
export async function startRedis(program: string, port: string) {
  const redis = startChild(program, ['--bind', '127.0.0.1', '--port', port, '--save', '']);
  await redis.untilPrinted(/Ready to accept connections/);
  return redis;
}
