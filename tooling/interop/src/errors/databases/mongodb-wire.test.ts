import { MongoClient } from 'mongodb';
import { atEnd, closedPort, HOST, ignore, SHORT } from '../support/loopback.ts';
import { aborted, lasting, timedOut, transient } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { type Serve, serveMongo } from './mongodb-wire.ts';

function open(port: number, options = {}) {
  const client = new MongoClient(`mongodb://${HOST}:${port}`, { retryReads: false, retryWrites: false, ...options });
  atEnd(() => client.close());
  return client;
}

const hats = (client) => client.db('shop').collection('hats');
const find = (client, options?) => hats(client).findOne({}, options);
const insert = (client) => hats(client).insertOne({});

const failure =
  (code, codeName, errorLabels = [], more = {}) =>
  () => ({ ok: 0, errmsg: 'no', code, codeName, errorLabels, ...more });

const row = (serve: Serve, reads, { send = find, differs = undefined } = {}) => ({
  fail: async () => send(open(await serveMongo(serve))),
  reads,
  differs,
  async clientRetries() {
    let commands = 0;
    const port = await serveMongo((...given) => {
      commands++;
      return serve(...given);
    });
    await send(open(port, { retryReads: true, retryWrites: true })).catch(ignore);
    return commands > 1;
  },
});

const RETRIED_CODES = {
  HostUnreachable: 6,
  HostNotFound: 7,
  NetworkTimeout: 89,
  ShutdownInProgress: 91,
  ReadConcernMajorityNotAvailableYet: 134,
  PrimarySteppedDown: 189,
  ExceededTimeLimit: 262,
  SocketException: 9001,
  NotWritablePrimary: 10107,
  InterruptedAtShutdown: 11600,
  InterruptedDueToReplStateChange: 11602,
  NotPrimaryNoSecondaryOk: 13435,
  NotPrimaryOrSecondary: 13436,
};
const OVERLOADED = ['SystemOverloadedError', 'RetryableError'];

testErrors('MongoDB, on a scripted connection', {
  // The driver retries by default, so its refusals do not prove that nothing was sent.
  'a refused connection': {
    fail: async () => find(open(await closedPort(), { serverSelectionTimeoutMS: 2000 })),
    reads: transient,
  },
  'a refused connection after a write was sent': {
    async fail() {
      const port = await serveMongo((socket, server) => void (server.close() && socket.destroy()));
      const client = await open(port, { retryWrites: true, serverSelectionTimeoutMS: 10_000 }).connect();
      return insert(client);
    },
    reads: transient,
  },
  'a replica set with no primary': {
    async fail() {
      const port = await serveMongo(ignore, { msg: undefined, ismaster: false, isreplicaset: true });
      return find(open(port, { serverSelectionTimeoutMS: SHORT }));
    },
    reads: timedOut,
  },
  'a server that is too old': {
    fail: async () => find(open(await serveMongo(ignore, { maxWireVersion: 1 }), { serverSelectionTimeoutMS: 2000 })),
    reads: lasting,
  },
  'a reset': row((socket) => void socket.resetAndDestroy(), transient),
  'a close': row((socket) => void socket.end(), transient),
  'a close within a message': row((socket) => void socket.end(Buffer.from([99, 0, 0, 0, 1])), transient),
  socketTimeoutMS: {
    fail: async () => find(open(await serveMongo(ignore), { socketTimeoutMS: SHORT })),
    reads: timedOut,
  },
  maxTimeMS: row(failure(50, 'MaxTimeMSExpired'), timedOut, {
    differs: 'the next attempt has a time limit of its own',
  }),
  'a pool with no connection to spare': {
    async fail() {
      const client = await open(await serveMongo(ignore), { maxPoolSize: 1, waitQueueTimeoutMS: SHORT }).connect();
      return Promise.all([find(client), find(client)]);
    },
    reads: timedOut,
  },
  "the caller's abort": {
    async fail() {
      const caller = new AbortController();
      return find(open(await serveMongo(() => void caller.abort())), { signal: caller.signal });
    },
    reads: aborted,
  },
  ...Object.fromEntries(
    Object.entries(RETRIED_CODES).map(([name, code]) => [name, row(failure(code, name), transient)]),
  ),
  'an overload': row(failure(462, 'IngressRequestRateLimitExceeded', OVERLOADED), transient),
  'a write that is labelled retryable': row(failure(1, 'InternalError', ['RetryableWriteError']), transient, {
    send: insert,
  }),
  'a write concern that a shutdown cut short': row(
    () => ({ ok: 1, n: 1, writeConcernError: { code: 91, errmsg: 'no' }, errorLabels: ['RetryableWriteError'] }),
    transient,
    { send: insert },
  ),
  'a conflict in a transaction': row(failure(112, 'WriteConflict', ['TransientTransactionError']), transient, {
    send: insert,
    differs: 'it does so in withTransaction',
  }),
  'a duplicate key': row(() => ({ ok: 1, n: 0, writeErrors: [{ index: 0, code: 11000, errmsg: 'no' }] }), lasting, {
    send: insert,
  }),
  'a missing right': row(failure(13, 'Unauthorized'), lasting),
  "a wrong type, whose code is gRPC's for UNAVAILABLE": row(failure(14, 'TypeMismatch'), lasting),
});
