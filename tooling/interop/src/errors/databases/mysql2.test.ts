import { once } from 'node:events';
import mysql from 'mysql2/promise';
import { vi } from 'vitest';
import { atEnd, HOST, ignore, SHORT } from '../support/loopback.ts';
import { lasting, timedOut, transient } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { dataFolder, flags, freePort, launch, shared, withProgram } from './programs.ts';

async function startMysql(settings = {}) {
  const [datadir, port] = [dataFolder(), await freePort()];
  const mysqld = (more, ready?) => launch('mysqld', ['--no-defaults', ...flags({ datadir, ...more })], ready);
  await mysqld({ 'initialize-insecure': 'on' });
  const listening = { 'bind-address': HOST, port, socket: `${datadir}/socket`, mysqlx: 'off' };
  const child = await mysqld({ ...listening, ...settings }, /ready for connections/);

  async function connect(more = {}) {
    const to = { host: HOST, port, user: 'root', multipleStatements: true, connectTimeout: 0 };
    const connection = await mysql.createConnection({ ...to, ...more });
    atEnd(() => connection.destroy());
    return connection.on('error', ignore);
  }
  return { child, connect };
}

const server = shared(async () => {
  const started = await startMysql();
  await (await started.connect()).query('create database shop');
  return started;
});
const connect = async (more?) => (await server()).connect({ database: 'shop', ...more });
const query = (text) => async () => (await connect()).query(text);
// Alone, an interrupted `sleep` returns 1 and does not fail.
const SLEEP = 'select 1 from mysql.user where sleep(600)';

/** Fails as a long query does when `strike` gets the id of its connection. */
async function struckInMidQuery(to, strike) {
  const [client, admin] = [await to.connect(), await to.connect()];
  const sleepers = `select 1 from performance_schema.processlist where id = ${client.threadId} and state = 'User sleep'`;
  const asleep = vi.waitUntil(async () => (await admin.query(sleepers))[0].length, { timeout: 30_000 });
  return Promise.all([client.query(SLEEP), asleep.then(() => strike(client.threadId, admin))]);
}

const killed = (what) => async () => struckInMidQuery(await server(), (id, admin) => admin.query(`kill ${what} ${id}`));

/** A table with the rows 0 and 1, and two transactions that hold one each. */
async function lockedRows(table) {
  await query(`create table ${table} (id int primary key); insert into ${table} values (0), (1)`)();
  const clients = [await connect(), await connect()];
  const lock = (id) => `select id from ${table} where id = ${id} for update`;
  for (const [id, client] of clients.entries()) await client.query(`begin; ${lock(id)}`);
  return { clients, lock };
}

withProgram('mysqld', () =>
  testErrors('mysql2', {
    'a shutdown': {
      async fail() {
        const stopped = await startMysql();
        return struckInMidQuery(stopped, () => stopped.child.kill('SIGTERM'));
      },
      reads: transient,
    },
    'a connection that someone ended': { fail: killed('connection'), reads: transient },
    'too many connections': {
      async fail() {
        const full = await startMysql({ max_connections: 1 });
        // One more is kept for an administrator.
        for (let count = 0; count < 3; count++) await full.connect();
      },
      reads: transient,
    },
    'too many connections for the account': {
      async fail() {
        await query('create user limited with max_user_connections 1')();
        for (let count = 0; count < 2; count++) await connect({ user: 'limited', database: undefined });
      },
      reads: transient,
    },
    wait_timeout: {
      // An idle connection has no query to reject, so the client emits the error.
      async fail() {
        const client = await connect();
        const [[error]] = await Promise.all([once(client, 'error'), client.query('set wait_timeout = 1')]);
        throw error;
      },
      reads: transient,
    },
    'a deadlock': {
      async fail() {
        const { clients, lock } = await lockedRows('crossed');
        return Promise.all(clients.map((client, id) => client.query(lock(1 - id))));
      },
      reads: transient,
    },
    'a lock that is held': {
      async fail() {
        const { clients, lock } = await lockedRows('awaited');
        return clients[0].query(`set innodb_lock_wait_timeout = 1; ${lock(1)}`);
      },
      reads: transient,
    },
    'a lock that is held, with NOWAIT': {
      async fail() {
        const { clients, lock } = await lockedRows('taken');
        return clients[0].query(`${lock(1)} nowait`);
      },
      reads: transient,
    },
    max_execution_time: { fail: query(`set max_execution_time = ${SHORT}; ${SLEEP}`), reads: timedOut },
    'a statement that someone cancelled': { fail: killed('query'), reads: lasting },
    'a wrong password': { fail: () => connect({ password: 'dummy' }), reads: lasting },
    'a duplicate key': {
      fail: query('create table hats (id int primary key); insert into hats values (1), (1)'),
      reads: lasting,
    },
    'bad SQL': { fail: query('selekt 1'), reads: lasting },
  }),
);
