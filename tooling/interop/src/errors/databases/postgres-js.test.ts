import postgres from 'postgres';
import { atEnd, closedPort, HOST, ignore, SHORT } from '../support/loopback.ts';
import { lasting, timedOut, transient, unsent } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { startPostgres } from './pg-server.ts';
import { atLogin, atQuery } from './pg-wire.ts';
import { shared, withProgram } from './programs.ts';

const SHORT_IN_SECONDS = SHORT / 1000;

function open(port: number, more = {}) {
  const sql = postgres({
    host: HOST,
    port,
    user: 'dummy',
    database: 'postgres',
    ssl: false,
    fetch_types: false,
    ...more,
  });
  atEnd(() => sql.end({ timeout: 0 }));
  return sql;
}

const row = (when, serve, reads, more?) => ({ fail: async () => open(await when(serve), more)`select 1`, reads });

testErrors('postgres.js, on a scripted connection', {
  'a refused connection': row(closedPort, ignore, unsent),
  'a reset': row(atQuery, (socket) => socket.resetAndDestroy(), transient),
  'a close': row(atQuery, (socket) => socket.end(), transient),
  'its connect timeout': row(atLogin, ignore, timedOut, { connect_timeout: SHORT_IN_SECONDS }),
  'a pool that the caller ends in mid-query': {
    async fail() {
      const sql = open(await atQuery(() => sql.end({ timeout: 0 })));
      return sql`select 1`;
    },
    reads: lasting,
  },
  'a pool that the caller has ended': {
    async fail() {
      const sql = open(await closedPort());
      await sql.end();
      return sql`select 1`;
    },
    reads: lasting,
  },
});

const server = shared(startPostgres);
const SLEEP = 'select pg_sleep(600)';
const query = (text, reads, more?) => ({ fail: async () => open((await server()).port, more).unsafe(text), reads });

withProgram('postgres', () =>
  testErrors('postgres.js', {
    'a connection that someone ended': query('select pg_terminate_backend(pg_backend_pid())', transient),
    statement_timeout: query(SLEEP, timedOut, { connection: { statement_timeout: SHORT } }),
    'its query timeout': query(SLEEP, timedOut, { query_timeout: SHORT_IN_SECONDS }),
    'a pool with no connection to spare': {
      async fail() {
        const sql = open((await server()).port, { max: 1 });
        await sql.reserve();
        // Only now, so that the first connection has all the time that it needs.
        sql.options.queue_timeout = SHORT_IN_SECONDS;
        return sql`select 1`;
      },
      reads: timedOut,
    },
    'a serialization failure': query("do 'begin raise serialization_failure; end'", transient),
    'bad SQL': query('selekt 1', lasting),
  }),
);
