import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { MongoClient } from 'mongodb';
import { vi } from 'vitest';
import { atEnd, HOST, SHORT } from '../support/loopback.ts';
import { lasting, timedOut, transient } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { dataFolder, flags, freePort, launch, shared, withProgram } from './programs.ts';

/** A replica set of one, which transactions and labels on writes need. */
async function startMongo() {
  const port = await freePort();
  const settings = { dbpath: dataFolder(), bind_ip: HOST, port, replSet: 'shop' };
  const child = await launch('mongod', ['--nounixsocket', ...flags(settings)], /Waiting for connections/);

  function open(more = {}) {
    const options = { directConnection: true, retryReads: false, retryWrites: false, ...more };
    const client = new MongoClient(`mongodb://${HOST}:${port}`, options);
    atEnd(() => client.close());
    return client;
  }
  const admin = open().db('admin');
  await admin.command({ replSetInitiate: { _id: 'shop', members: [{ _id: 0, host: `${HOST}:${port}` }] } });
  await vi.waitUntil(async () => (await admin.command({ hello: 1 })).isWritablePrimary, { timeout: 30_000 });

  /** A new collection with one document. */
  async function collection(more?) {
    const client = open(more);
    const hats = client.db('shop').collection(randomUUID());
    await hats.insertOne({ _id: 1 });
    return { client, hats };
  }
  return { child, admin, open, collection };
}

const server = shared(startMongo);
const SLOW = { $where: 'sleep(20000)' };
const withHats = (send) => async () => send((await (await server()).collection()).hats);

/** Fails as a long query does when `strike` gets the id of its operation. */
async function struckInMidQuery({ admin, collection }, strike) {
  const { hats } = await collection();
  const find = async () => (await admin.command({ currentOp: 1, 'command.find': hats.collectionName })).inprog[0];
  return Promise.all([hats.findOne(SLOW), vi.waitUntil(find, { timeout: 30_000 }).then(({ opid }) => strike(opid))]);
}

const signalled = (signal) => async () => {
  const own = await startMongo();
  return struckInMidQuery(own, () => own.child.kill(signal));
};

/** A bulk write wraps what the driver met in an error of its own. */
const inBulk = (send) => async () => {
  const { child, collection } = await startMongo();
  const { client, hats } = await collection({ serverSelectionTimeoutMS: 5000 });
  child.kill('SIGKILL');
  await once(child, 'exit');
  return send(hats, client);
};

withProgram('mongod', () =>
  testErrors('MongoDB', {
    'a shutdown': { fail: signalled('SIGTERM'), reads: transient },
    'a crash': { fail: signalled('SIGKILL'), reads: transient },
    'insertMany to a server that is gone': { fail: inBulk((hats) => hats.insertMany([{}])), reads: transient },
    "a client's bulkWrite to a server that is gone": {
      fail: inBulk(({ namespace }, client) => client.bulkWrite([{ namespace, name: 'insertOne', document: {} }])),
      reads: transient,
    },
    'a duplicate key in insertMany': { fail: withHats((hats) => hats.insertMany([{ _id: 1 }])), reads: lasting },
    'a write to a primary that has stepped down': {
      async fail() {
        const { admin, collection } = await startMongo();
        const { hats } = await collection();
        await admin.command({ replSetStepDown: 600, force: true });
        return hats.insertOne({});
      },
      reads: transient,
    },
    maxTimeMS: { fail: withHats((hats) => hats.findOne(SLOW, { maxTimeMS: SHORT })), reads: timedOut },
    'a conflict in a transaction': {
      async fail() {
        const { client, hats } = await (await server()).collection();
        for (const session of [client.startSession(), client.startSession()]) {
          session.startTransaction();
          await hats.updateOne({ _id: 1 }, { $inc: { sold: 1 } }, { session });
        }
      },
      reads: transient,
    },
    'an operation that someone cancelled': {
      async fail() {
        const to = await server();
        return struckInMidQuery(to, (op) => to.admin.command({ killOp: 1, op }));
      },
      reads: lasting,
    },
    'a wrong password': {
      fail: async () => (await server()).open({ auth: { username: 'dummy', password: 'dummy' } }).connect(),
      reads: lasting,
    },
    'a duplicate key': { fail: withHats((hats) => hats.insertOne({ _id: 1 })), reads: lasting },
    'a bad query': { fail: withHats((hats) => hats.findOne({ $nonsense: 1 })), reads: lasting },
  }),
);
