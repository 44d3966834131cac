import { CallKey, decode, encode } from '@retry/two-tier';
import { expect, it } from 'vitest';
import { counter, describeWithServer, LIBRARIES, useServer } from '../../test/setup.ts';
import { idOf } from './keys.ts';
import fixture from './version-1.fixture.json' with { type: 'json' };

// The fixture is what users have in Redis. Never change it: a new format gets a new version, and a fixture of its own.
const args = ['a:b', { page: 2, since: new Date(0) }];
const value = {
  at: new Date(0),
  tags: new Set(['a']),
  stock: new Map([['tea', 10n]]),
  none: undefined,
  bytes: Buffer.from('hi'),
};
const claim = { key: 'abc', owner: 'owner', fingerprint: 'print' };
const response = { status: 201, headers: [['Set-Cookie', ['a=1', 'b=2']] as const], body: Buffer.from('{"id":1}') };

const withHole = (...items: unknown[]) => Object.assign([items[0]], { 2: items[1] });
const textual = [/a/g, new URL('https://example.com/?a'), new URLSearchParams('a=1')];
const typed = [new Uint8Array([1]), new Float64Array([0.5])];

// Core and devalue write these, and a new release of either must not change them.
it('gives each kind of argument its id of version 1', () => {
  const calls = [
    [],
    [null, undefined, true, -0, 1.5, Number.NaN, 10n],
    ['é "\n\ud800'],
    [withHole(1, [])],
    [new Map(Object.entries({ b: 1, a: 2 })), new Set(['b', 'a'])],
    textual,
    [Buffer.from('hi'), ...typed],
  ];
  expect(calls.map((parts) => idOf(new CallKey(parts)))).toEqual(fixture.ids);
});

it('reads and writes each kind of value as version 1 does', () => {
  const ring: unknown[] = [];
  ring.push(ring);
  const values = [
    undefined,
    [null, true, -0, Number.NaN, Infinity, -Infinity, 1.5],
    '<é\n\ud800',
    withHole(1, 2),
    Object.assign(Object.create(null), { a: 1 }),
    textual,
    typed,
    ring,
  ];
  expect(fixture.values.map(decode)).toStrictEqual(values);
  expect(values.map(encode)).toEqual(fixture.values);
});

describeWithServer.each(LIBRARIES)('version 1 of the stored format, with %s', (library) => {
  const redis = useServer(library);
  async function emptyShop() {
    await redis.server.admin.flushall();
    return redis.join({ prefix: 'shop' });
  }

  it('is read', async () => {
    const shared = await emptyShop();
    const { admin } = redis.server;
    for (const [key, held] of Object.entries(fixture.keys)) {
      await (typeof held === 'string' ? admin.set(key, held) : admin.hset(key, held));
    }

    const get = shared.memoize('user', counter(), { ttl: '1h' });
    expect([await get(...args), await get('x'.repeat(200))]).toEqual([value, 'long']);
    const limiter = shared.rateLimit('api', { limit: 1, per: '1h', maxWait: 0 });
    await expect(limiter.run(() => {})).rejects.toMatchObject({ name: 'RateLimitError' });
    await expect(shared.circuitBreaker('api').run(() => {})).rejects.toMatchObject({ name: 'CircuitOpenError' });
    const found = await shared.idempotencyStore().claim({ ...claim, owner: 'another' }, 1000);
    expect(found).toEqual({ state: 'completed', fingerprint: 'print', response });

    await admin.publish('shop:v1:messages', fixture.forget);
    await expect.poll(() => get.peek(...args)).toBeUndefined();
    expect(get.peek('x'.repeat(200))).toBe('long');
  });

  it('is written, and each key expires', async () => {
    const shared = await emptyShop();
    const { admin } = redis.server;
    const get = shared.memoize('user', async (...given: unknown[]) => (given[1] ? value : 'long'), { ttl: '1h' });
    await get(...args);
    await get('x'.repeat(200));
    await shared.rateLimit('api', { limit: 1, per: '1h' }).run(() => {});
    await shared.idempotencyStore().complete(claim, response, 3_600_000);
    shared.circuitBreaker('api').open(Infinity);
    await shared.close();

    const stored: Record<string, unknown> = {};
    for (const key of await admin.keys('*')) {
      stored[key] = (await admin.type(key)) === 'hash' ? await admin.hgetall(key) : await admin.get(key);
      expect(await admin.pttl(key)).toBeGreaterThan(0);
    }
    // Tokens and dates differ from run to run, but not in form.
    const form = (keys: object) =>
      JSON.parse(JSON.stringify(keys), (_, held) =>
        typeof held === 'string'
          ? held.replace(/^\d{13,16}$/, ({ length }) => `${length} digits`).replace(/^[\da-f-]{36,40}$/, 'token')
          : held,
      );
    expect(form(stored)).toEqual(form(fixture.keys));
  });
});
