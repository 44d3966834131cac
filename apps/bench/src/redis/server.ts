import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { Redis } from 'ioredis';

const host = '127.0.0.1';

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, host);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Gives `work` a client of a new, empty `redis-server`, and stops both afterwards. */
export async function withServer<T>(work: (client: Redis) => Promise<T>): Promise<T> {
  const port = await freePort();
  const args = ['--bind', host, '--port', `${port}`, '--save', '', '--dir', tmpdir(), '--dbfilename', `${port}.rdb`];
  const server = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  // An uncaught error skips the `finally` below.
  const stop = () => server.kill();
  process.once('exit', stop);
  const client = new Redis({ host, port, lazyConnect: true });
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (log) => log.includes('Ready to accept connections') && resolve(undefined));
      server.once('error', (cause) => reject(new Error('this benchmark needs redis-server on the PATH', { cause })));
      server.once('exit', (code) => reject(new Error(`redis-server ended with code ${code}`)));
    });
    await client.connect();
    return await work(client);
  } finally {
    client.disconnect();
    process.off('exit', stop);
    stop();
  }
}

/** How often the server has read from a socket. For calls made one after another, each read is a round trip. */
export async function socketReads(client: Redis): Promise<number> {
  return Number(/total_reads_processed:(\d+)/.exec(await client.info('stats'))?.[1]);
}
