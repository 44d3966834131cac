const host = '127.0.0.1';
const ignore = () => {};

/**
 * A connected client of either library, to one server or to a cluster, or with `ports` as `{ sentinel }` through that.
 * It reconnects quickly, to keep tests short.
 */
export async function connect(library, ports, options = {}) {
  const client = library.startsWith('ioredis')
    ? ioredis((await import(library)).default, ports, { lazyConnect: true, ...options })
    : nodeRedis(await import(library), ports, options);
  await client.on('error', ignore).connect();
  return { client, disconnect: () => (library.startsWith('ioredis') ? client.disconnect() : destroy(client)) };
}

const destroy = (client) => client.isOpen && client.destroy();

function ioredis(Redis, ports, options) {
  const single = { retryStrategy: () => 50, ...options };
  if (ports.sentinel) return new Redis({ name: 'main', sentinels: [{ host, port: ports.sentinel }], ...single });
  if (ports.length === 1) return new Redis({ host, port: ports[0], ...single });
  return new Redis.Cluster(
    ports.map((port) => ({ host, port })),
    { slotsRefreshTimeout: 2000, ...options },
  );
}

function nodeRedis({ createClient, createCluster, createSentinel }, ports, options) {
  const socket = { reconnectStrategy: 50 };
  if (ports.sentinel) {
    return createSentinel({ name: 'main', sentinelRootNodes: [{ host, port: ports.sentinel }], ...options });
  }
  const rootNodes = ports.map((port) => ({ url: `redis://${host}:${port}` }));
  if (ports.length === 1) return createClient({ ...rootNodes[0], socket, ...options });
  return createCluster({ rootNodes, defaults: { socket }, ...options });
}
