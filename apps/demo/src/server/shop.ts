import { createServer } from 'node:http';
import { startProductService } from '../service/product-service.ts';
import { listen } from '../shared/listen.ts';
import { shopApp } from './app.ts';
import { startMetrics } from './metrics.ts';
import { startMonitor } from './monitor.ts';
import { connectRedis } from './redis.ts';
import type { Settings } from './settings.ts';
import { StartError } from './start-error.ts';

const portProblems: Record<string, string> = { EADDRINUSE: 'is in use', EACCES: 'needs more privileges' };

/** Starts the product service, and the API and pages in front of it. */
export async function startShop({ port, redisUrl }: Settings) {
  const connection = redisUrl ? await connectRedis(redisUrl) : undefined;
  const service = await startProductService('flaky');
  const monitor = startMonitor();
  const metrics = startMetrics();

  const server = createServer(shopApp(service, monitor, metrics, connection?.redis));
  const api = await listen(server, port).catch((error: NodeJS.ErrnoException) => {
    const problem = portProblems[error.code ?? ''];
    throw problem ? new StartError(`Port ${port} ${problem}. Set PORT to another, or to 0 for any free port.`) : error;
  });

  async function close() {
    monitor.stop();
    await Promise.all([api.close(), metrics.stop(), service.close(), connection?.close()]);
  }

  return { url: api.url, service, close };
}
