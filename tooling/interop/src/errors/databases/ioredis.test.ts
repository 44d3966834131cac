import { Cluster, Redis } from 'ioredis';
import { atEnd, closedPort, HOST, ignore, SHORT } from '../support/loopback.ts';
import { timedOut, transient } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { BLOCK, replyRows, startRedis, untilBlocked } from './redis-replies.ts';

function open(port: number, options = {}) {
  const client = new Redis({ host: HOST, port, retryStrategy: null, ...options }).on('error', ignore);
  atEnd(() => client.disconnect());
  return client;
}

const killedInMidCommand = (options?) => async () => {
  const server = await startRedis();
  return Promise.all([open(server.port, options).call(...BLOCK), untilBlocked(server).then(() => server.kill())]);
};
const RECONNECTS = { retryStrategy: () => 1, maxRetriesPerRequest: 1 };

testErrors('ioredis', {
  // Its errors for these are the same as for a command that was sent.
  'a refused connection': { fail: async () => open(await closedPort()).get('a'), reads: transient },
  'a refused connection, when it reconnects': {
    fail: async () => open(await closedPort(), RECONNECTS).get('a'),
    reads: transient,
  },
  'a server that dies': { fail: killedInMidCommand(), reads: transient },
  'a server that dies, when it reconnects': { fail: killedInMidCommand(RECONNECTS), reads: transient },
  'a command while offline, with no queue': {
    fail: async () => open(await closedPort(), { enableOfflineQueue: false }).get('a'),
    reads: transient,
  },
  commandTimeout: {
    fail: async () => open((await startRedis()).port, { commandTimeout: SHORT }).call(...BLOCK),
    reads: timedOut,
  },
  'a cluster that is out of reach': {
    async fail() {
      const nodes = [{ host: HOST, port: await closedPort() }];
      return new Cluster(nodes, { clusterRetryStrategy: null }).on('error', ignore).get('a');
    },
    reads: transient,
  },
  ...replyRows(async (port) => {
    const client = open(port, { lazyConnect: true });
    await client.connect();
    return (command) => client.call(...command);
  }),
});
