import { createClient, createClientPool, createCluster } from 'redis';
import { atEnd, closedPort, HOST, ignore, SHORT, serveTcp } from '../support/loopback.ts';
import { aborted, lasting, timedOut, transient, unsent } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { BLOCK, replyRows, startRedis, untilBlocked } from './redis-replies.ts';

const socket = (port, more?) => ({ host: HOST, port, connectTimeout: 0, reconnectStrategy: false, ...more });

function open(port: number, socketOptions = {}, options = {}) {
  const client = createClient({ socket: socket(port, socketOptions), ...options }).on('error', ignore);
  atEnd(() => client.isOpen && client.destroy());
  return client;
}

/** A client that keeps on trying to connect. */
async function offline(options = {}) {
  const client = open(await closedPort(), { reconnectStrategy: SHORT }, options);
  client.connect().catch(ignore);
  return client;
}

const inMidCommand = (act) => async () => {
  const server = await startRedis();
  const client = await open(server.port).connect();
  return Promise.all([client.sendCommand(BLOCK), untilBlocked(server).then(() => act({ server, client }))]);
};

testErrors('node-redis', {
  'a refused connection': { fail: async () => open(await closedPort()).connect(), reads: unsent },
  'a refused connection that its strategy gives up on': {
    fail: async () => open(await closedPort(), { reconnectStrategy: () => new Error('enough') }).connect(),
    reads: unsent,
  },
  'a reset': {
    fail: async () => open(await serveTcp((peer) => peer.once('data', () => peer.resetAndDestroy()))).connect(),
    reads: transient,
  },
  'a server that dies': { fail: inMidCommand(({ server }) => server.kill()), reads: transient },
  'a command while offline, with no queue': {
    fail: async () => (await offline({ disableOfflineQueue: true })).get('a'),
    reads: transient,
  },
  'a full queue': {
    async fail() {
      const client = await offline({ commandsQueueMaxLength: 1 });
      return Promise.all([client.get('a'), client.get('b')]);
    },
    reads: transient,
  },
  'a command that times out unsent': {
    fail: async () => (await offline()).sendCommand(['GET', 'a'], { timeout: SHORT }),
    reads: timedOut,
  },
  'a command that times out in flight': {
    async fail() {
      const server = await startRedis();
      const client = await open(server.port).connect();
      server.pause();
      return client.sendCommand(['GET', 'a'], { timeout: SHORT, rejectInFlight: true });
    },
    reads: timedOut,
  },
  socketTimeout: {
    fail: async () => open(await serveTcp(ignore), { socketTimeout: SHORT }).connect(),
    reads: timedOut,
  },
  'a pool with no connection to spare': {
    async fail() {
      const { port } = await startRedis();
      const pool = createClientPool({ socket: socket(port) }, { maximum: 1, acquireTimeout: SHORT }).on(
        'error',
        ignore,
      );
      atEnd(() => pool.destroy());
      await pool.connect();
      return Promise.all([pool.sendCommand(BLOCK), pool.get('a')]);
    },
    reads: timedOut,
  },
  'a cluster that is out of reach': {
    fail: async () =>
      createCluster({ rootNodes: [{ socket: socket(await closedPort()) }] })
        .on('error', ignore)
        .connect(),
    reads: transient,
  },
  'a watched key that changed': {
    async fail() {
      const { port, admin } = await startRedis();
      const client = await open(port).connect();
      await client.watch('a');
      await admin.set('a', 1);
      return client.multi().get('a').exec();
    },
    reads: transient,
  },
  "the caller's abort": {
    async fail() {
      const caller = new AbortController();
      const reply = (await offline()).sendCommand(['GET', 'a'], { abortSignal: caller.signal });
      caller.abort();
      return reply;
    },
    reads: aborted,
  },
  "the caller's abort in mid-command": {
    async fail() {
      const server = await startRedis();
      const caller = new AbortController();
      const client = await open(server.port).connect();
      return Promise.all([
        client.sendCommand(BLOCK, { abortSignal: caller.signal, rejectInFlight: true }),
        untilBlocked(server).then(() => caller.abort()),
      ]);
    },
    reads: aborted,
  },
  'a client that the caller destroys': { fail: inMidCommand(({ client }) => client.destroy()), reads: lasting },
  'a client that was never connected': { fail: async () => open(await closedPort()).get('a'), reads: lasting },
  ...replyRows(async (port) => {
    const client = await open(port).connect();
    return (command) => client.sendCommand(command);
  }),
});
