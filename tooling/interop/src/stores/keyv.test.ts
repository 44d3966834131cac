import KeyvPostgres from '@keyv/postgres';
import KeyvRedis from '@keyv/redis';
import { withStore } from '@retry/store';
import Keyv from 'keyv';
import { expect, onTestFinished, test } from 'vitest';
import { Server } from '../../../../packages/redis/test/server.ts';
import { dataFolder, flags, freePort, launch, withProgram } from '../errors/databases/programs.ts';
import { HOST } from '../errors/support/loopback.ts';

/** Each step has a memo of its own, as a new process would. */
async function expectToLast(adapter) {
  const keyv = new Keyv(adapter);
  let loads = 0;
  const load = async (name) => ({ name, load: ++loads, at: new Date(0) });
  const start = () =>
    withStore(keyv, { timeout: '30s' }).memoize('user', load, { ttl: '1h', tags: ({ name }) => [name] });
  const names = ['ann', `\0\ud800'${'x'.repeat(1000)}`];
  async function expectLoads(...numbers) {
    for (const [n, name] of names.entries()) {
      expect(await start()(name)).toEqual({ name, load: numbers[n], at: new Date(0) });
    }
  }

  await expectLoads(1, 2);
  await start().forget('nobody');
  await expectLoads(1, 2);
  await start().forget('ann');
  await expectLoads(3, 2);
  await start().forgetTag(names[1]);
  await expectLoads(3, 4);
  await start().clear();
  await expectLoads(5, 6);
  await keyv.disconnect();
}

test('entries and controls last in Keyv over Redis', async () => {
  const server = await Server.start();
  onTestFinished(() => server.stop());
  await expectToLast(new KeyvRedis(`redis://${HOST}:${server.port}`));
});

withProgram('postgres', () => {
  test('entries and controls last in Keyv over PostgreSQL', async () => {
    const [folder, port] = [dataFolder(), await freePort()];
    await launch('initdb', [folder, '--no-sync', ...flags({ username: 'dummy', auth: 'trust', locale: 'C' })]);
    const args = flags({ listen_addresses: HOST, port, unix_socket_directories: '', fsync: 'off' });
    await launch('postgres', ['-D', folder, ...args], /ready to accept/, 'SIGQUIT');
    await expectToLast(new KeyvPostgres({ uri: `postgresql://dummy@${HOST}:${port}/postgres` }));
  });
});
