import { once } from 'node:events';
import { vi } from 'vitest';
import { SHORT } from '../support/loopback.ts';
import { lasting, timedOut, transient } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { startPostgres } from './pg-server.ts';
import { shared, withProgram } from './programs.ts';

const server = shared(startPostgres);
const connect = async (more?) => (await server()).connect(more);
const SLEEP = 'select pg_sleep(600)';

/** Fails as a long query does when `strike` gets the process id of its connection. */
async function struckInMidQuery(to, strike) {
  const [client, admin] = [await to.connect(), await to.connect()];
  const sleepers = `select from pg_stat_activity where pid = ${client.processID} and wait_event = 'PgSleep'`;
  const asleep = vi.waitUntil(async () => (await admin.query(sleepers)).rowCount, { timeout: 30_000 });
  return Promise.all([client.query(SLEEP), asleep.then(() => strike(client.processID, admin))]);
}

const signalled = (signal) => async () => {
  const own = await startPostgres();
  return struckInMidQuery(own, () => own.child.kill(signal));
};
const byAdmin = (name) => async () =>
  struckInMidQuery(await server(), (pid, admin) => admin.query(`select ${name}(${pid})`));
const query = (text, values?) => async () => (await connect()).query(text, values);

/** An idle connection has no query to reject, so the client emits the error. */
const leftIdle = (text) => async () => {
  const client = await connect();
  const [[error]] = await Promise.all([once(client, 'error'), client.query(text)]);
  throw error;
};

withProgram('postgres', () =>
  testErrors('pg', {
    'a shutdown': { fail: signalled('SIGINT'), reads: transient },
    'a crash': { fail: signalled('SIGQUIT'), reads: transient },
    'a server that is recovering': {
      fail: async () => (await startPostgres({ hot_standby: 'off' }, { standby: true })).connect(),
      reads: transient,
    },
    'too many connections': {
      async fail() {
        const own = await startPostgres({ max_connections: 1, superuser_reserved_connections: 0 });
        await own.connect();
        return own.connect();
      },
      reads: transient,
    },
    'a connection that someone ended': { fail: byAdmin('pg_terminate_backend'), reads: transient },
    idle_session_timeout: { fail: leftIdle(`set idle_session_timeout = ${SHORT}`), reads: transient },
    idle_in_transaction_session_timeout: {
      fail: leftIdle(`set idle_in_transaction_session_timeout = ${SHORT}; begin`),
      reads: transient,
    },
    statement_timeout: { fail: query(`set statement_timeout = ${SHORT}; ${SLEEP}`), reads: timedOut },
    transaction_timeout: { fail: query(`set transaction_timeout = ${SHORT}; begin; ${SLEEP}`), reads: timedOut },
    'a serialization failure': {
      async fail() {
        const [first, second] = [await connect(), await connect()];
        await first.query('create table stock as select 1 as hats');
        await first.query('begin isolation level repeatable read; select from stock');
        await second.query('update stock set hats = 2');
        return first.query('update stock set hats = 3');
      },
      reads: transient,
    },
    'a deadlock': {
      async fail() {
        const clients = [await connect(), await connect()];
        const lock = (shift) =>
          Promise.all(clients.map((client, at) => client.query(`select pg_advisory_lock(${(at + shift) % 2})`)));
        await lock(0);
        return lock(1);
      },
      reads: transient,
    },
    'a lock that is held': {
      async fail() {
        await query('select pg_advisory_lock(2)')();
        return query(`set lock_timeout = ${SHORT}; select pg_advisory_lock(2)`)();
      },
      reads: transient,
    },
    'a statement that someone cancelled': { fail: byAdmin('pg_cancel_backend'), reads: lasting },
    'a wrong count of parameters': { fail: query('select $1::int, $2::int', [1]), reads: lasting },
    'a wrong password': { fail: () => connect({ user: 'stranger', password: 'dummy' }), reads: lasting },
    'a duplicate key': {
      fail: query('create table hats (id int primary key); insert into hats values (1), (1)'),
      reads: lasting,
    },
    'bad SQL': { fail: query('selekt 1'), reads: lasting },
  }),
);
