import pg from 'pg';
import { DataTypes, Sequelize } from 'sequelize';
import { atEnd, closedPort, HOST, ignore, SHORT } from '../support/loopback.ts';
import { lasting, timedOut, transient, unsent } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { startPostgres } from './pg-server.ts';
import { atLogin, fatal } from './pg-wire.ts';
import { shared, withProgram } from './programs.ts';

function open(port: number, more = {}) {
  const options = { dialect: 'postgres', dialectModule: pg, host: HOST, port, logging: false, ...more } as const;
  return new Sequelize('postgres', 'dummy', 'dummy', options);
}

const login = (serve, reads, more?) => ({
  fail: async () => open(await atLogin(serve), more).query('select 1'),
  reads,
});

testErrors('Sequelize, on a scripted connection', {
  'a refused connection': { fail: async () => open(await closedPort()).query('select 1'), reads: unsent },
  'a reset': login((socket) => socket.resetAndDestroy(), transient),
  'a close': login((socket) => socket.end(), transient),
  'a server that is starting': login(fatal('57P03', 'the database system is starting up'), transient),
  'a wrong password': login(fatal('28P01', 'password authentication failed'), lasting),
  "the driver's connect timeout": login(ignore, timedOut, { dialectOptions: { connectionTimeoutMillis: SHORT } }),
  "its pool's timeout": login(ignore, timedOut, { databaseVersion: '17.0.0', pool: { acquire: SHORT } }),
  'a value that its model refuses': {
    async fail() {
      const Hat = open(await closedPort()).define('hat', { size: { type: DataTypes.INTEGER, allowNull: false } });
      return Hat.create({});
    },
    reads: lasting,
  },
});

const server = shared(startPostgres);
const query = (text, reads) => ({
  async fail() {
    const database = open((await server()).port);
    atEnd(() => database.close());
    return database.query(text);
  },
  reads,
});

withProgram('postgres', () =>
  testErrors('Sequelize', {
    'a connection that someone ended': query('select pg_terminate_backend(pg_backend_pid())', transient),
    statement_timeout: query(`set statement_timeout = ${SHORT}; select pg_sleep(600)`, timedOut),
    'a serialization failure': query("do 'begin raise serialization_failure; end'", transient),
    'a duplicate key': query('create table hats (id int primary key); insert into hats values (1), (1)', lasting),
    'bad SQL': query('selekt 1', lasting),
  }),
);
