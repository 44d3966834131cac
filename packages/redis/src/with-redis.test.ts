import { setImmediate as nextTurn } from 'node:timers/promises';
import { installClock } from '@retry/testing';
import { Redis } from 'ioredis';
import { createClientPool, RESP_TYPES } from 'redis';
import { describe, expect, it, onTestFinished } from 'vitest';
import { counter, describeWithServer, eventsOf, LIBRARIES, PATIENT, useServer } from '../test/setup.ts';
import { withRedis } from './index.ts';

describe('bad input', () => {
  // Nothing connects: each of these is refused first.
  const socket = { path: '/nonexistent/redis.sock', tls: false } as const;
  const client = new Redis({ path: socket.path, lazyConnect: true });
  const shared = withRedis(client);
  const load = counter();

  it.each<[string, () => unknown]>([
    ['withRedis: the client is "redis://db"; pass the result of', () => withRedis('redis://db' as never)],
    ['withRedis: the client is a promise', () => withRedis(Promise.resolve(client) as never)],
    ['withRedis: the client is an object', () => withRedis(createClientPool({ socket }) as never)],
    ['withRedis: prefix is ""', () => withRedis(client, { prefix: '' })],
    ['withRedis: prefix is "{shop}"', () => withRedis(client, { prefix: '{shop}' })],
    ['withRedis: timeout is 0', () => withRedis(client, { timeout: 0 })],
    ['withRedis: timeout is "250", which has no unit', () => withRedis(client, { timeout: '250' as never })],
    ['no such option, only prefix, timeout', () => withRedis(client, { prefx: 'a' } as never)],
    ['memoize: the name is a function', () => shared.memoize(load as never, load, { ttl: 1 })],
    ['memoize: the function is an object', () => shared.memoize('a', {} as never, { ttl: 1 })],
    ['use retryStream', () => shared.memoize('a', async function* () {}, { ttl: 1 })],
    ['memoize: ttl is undefined', () => shared.memoize('a', load, {} as never)],
    ['memoize: ttl is Infinity; write at most "3650d"', () => shared.memoize('a', load, { ttl: Infinity })],
    ['memoize: staleIfError is Infinity', () => shared.memoize('a', load, { ttl: 1, staleIfError: Infinity })],
    ['memoize: lease is 0', () => shared.memoize('a', load, { ttl: 1, lease: 0 })],
    ['memoize: max is 0', () => shared.memoize('a', load, { ttl: 1, max: 0 })],
    ['memoize: key is "id"', () => shared.memoize('a', load, { ttl: 1, key: 'id' as never })],
    ['memoize: errorTtl is undefined', () => shared.memoize('a', load, { ttl: () => 1, rememberErrors: 404 })],
    ['no such option, only ttl, lease', () => shared.memoize('a', load, { ttl: 1, leese: 1 } as never)],
    ['rateLimit: the name is an object', () => shared.rateLimit({} as never, { limit: 1, per: 1 })],
    ['rateLimit: limit is 0', () => shared.rateLimit('a', { limit: 0, per: 1 })],
    ['rateLimit: cost is 5', () => shared.rateLimit('a', { limit: 1, per: 1, cost: 5 as never })],
    ['rateLimit: limit is undefined', () => shared.rateLimit('a', undefined as never)],
    ['circuitBreaker: the name is ""', () => shared.circuitBreaker('')],
    ['circuitBreaker: options is 5', () => shared.circuitBreaker('a', 5 as never)],
  ])('says %s', (message, misuse) => expect(misuse).toThrow(message));
});

describeWithServer.each(LIBRARIES)('withRedis, with %s', (library) => {
  const redis = useServer(library);

  it('starts keys with retry by default', async () => {
    const shared = await redis.join({ prefix: undefined });
    await shared.rateLimit('api', { limit: 1, per: '1h' }).run(() => {});
    expect(await redis.server.admin.keys('retry:*')).toEqual(['retry:v1:limit:{api}:due']);
  });

  it("opens one connection for all messages, and close ends that and its timers, but not the user's client", async () => {
    using clock = installClock();
    const shared = await redis.join();
    const get = shared.memoize('user', counter(), { ttl: '1h' });
    await shared.circuitBreaker('api').run(() => get());
    expect(await redis.server.subscribers(redis.prefix)).toBe(1);

    const failures = eventsOf('storeFailed');
    await shared.close();
    await shared.close();
    await nextTurn();
    expect([clock.pending, failures]).toEqual([0, []]);
    await expect.poll(() => redis.server.subscribers(redis.prefix)).toBe(0);
    expect(await shared.client.ping()).toBe('PONG');
    expect([await get(), await get(), failures.length]).toEqual(['v2', 'v2', 1]);
  });

  it('leaves no connection when it is closed while connecting', async () => {
    const shared = await redis.join();
    const figure = async (name: string) =>
      Number((await redis.server.admin.info()).split(`${name}:`)[1]?.split('\r')[0]);
    const [accepted, open] = [await figure('total_connections_received'), await figure('connected_clients')];
    shared.memoize('user', counter(), { ttl: '1h' });
    await nextTurn();
    await shared.close();
    await expect.poll(() => figure('total_connections_received')).toBe(accepted + 1);
    await expect.poll(() => figure('connected_clients')).toBeLessThanOrEqual(open);
  });

  it('ignores what is no message on its channel', async () => {
    const [a, b] = await Promise.all(
      [1, 2].map(async () => (await redis.join()).memoize('user', counter(), { ttl: '1h' })),
    );
    await Promise.all([b?.('ann'), b?.('bob')]);
    for (const junk of ['', 'null', '{', '{"name":"user","type":"newer"}']) {
      await redis.server.admin.publish(`${redis.prefix}:v1:messages`, junk);
    }
    await a?.forget('bob');
    await expect.poll(() => b?.peek('bob')).toBeUndefined();
    expect(b?.peek('ann')).toBe('v1');
  });

  it.each([
    ['its own key prefix', { keyPrefix: 'app:' }],
    ['RESP2', { RESP: 2, protocol: 2 }],
    ['no offline queue', { disableOfflineQueue: true, enableOfflineQueue: false }],
    [
      'other reply types',
      { commandOptions: { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } }, stringNumbers: true },
    ],
  ])('works through a client with %s', async (_, clientOptions) => {
    const failures = eventsOf('storeFailed');
    const load = counter();
    const memoOf = async () => (await redis.join({}, clientOptions)).memoize('user', load, { ttl: '1h' });
    const [a, b] = [await memoOf(), await memoOf()];
    expect([await a('é'), await b('é')]).toEqual(['v1', 'v1']);
    await a.clear();
    await expect.poll(() => b('é')).toBe('v2');
    expect(failures).toEqual([]);
  });

  it('needs no key or channel outside its prefix', async () => {
    const { admin } = redis.server;
    const commands = [
      '+@read',
      '+@write',
      '+@connection',
      '+info',
      '+eval',
      '+evalsha',
      '+time',
      '+publish',
      '+subscribe',
    ];
    await admin.call(
      'ACL',
      'SETUSER',
      'shop',
      'reset',
      'on',
      'nopass',
      `~${redis.prefix}:*`,
      `&${redis.prefix}:*`,
      ...commands,
    );
    const failures = eventsOf('storeFailed');
    const shared = await redis.join({}, { username: 'shop', password: 'any' });
    const get = shared.memoize('user', counter(), { ttl: '1h' });
    await shared.rateLimit('api', { limit: 1, per: '1h' }).run(() => get());
    await get.clear();
    shared.circuitBreaker('api').open();
    expect(await admin.client('LIST', 'TYPE', 'pubsub')).toContain('user=shop');
    await shared.close();
    expect(failures).toEqual([]);
  });

  it('joins in when the client is connected only afterwards', async () => {
    const connected = await redis.join();
    const load = counter();
    const a = connected.memoize('user', load, { ttl: '1h' });
    await a();
    const client = connected.client.duplicate({ lazyConnect: true });
    const shared = withRedis(client, { prefix: redis.prefix, timeout: PATIENT });
    onTestFinished(() => shared.close().then(() => client.disconnect()));
    const b = shared.memoize('user', load, { ttl: '1h' });
    await client.connect();
    expect(await b()).toBe('v1');
    await a.forget();
    await expect.poll(() => b()).toBe('v2');
  });
});
