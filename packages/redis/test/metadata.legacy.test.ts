import 'reflect-metadata';
import { expect, it } from 'vitest';
import { counter, describeWithServer, useServer } from './setup.ts';

const ROLES = Symbol('roles');
const mark = (_target, _key, { value }) => Reflect.defineMetadata(ROLES, ['admin'], value);

describeWithServer('what reflect-metadata knows', () => {
  const redis = useServer('ioredis');

  it('is kept by a memo', async () => {
    const load = counter();
    Reflect.defineMetadata(ROLES, ['admin'], load);
    const get = (await redis.join()).memoize('user', load, { ttl: '1h' });
    expect(Reflect.getOwnMetadata(ROLES, get)).toEqual(['admin']);
  });

  it('is kept by a limit and a breaker as decorators, above or below what writes it', async () => {
    const shared = await redis.join();
    const limit = shared.rateLimit('api', { limit: 1, per: '1h', maxWait: 0 });
    const breaker = shared.circuitBreaker('api');
    class Routes {
      @breaker @limit @mark async below() {}
      @mark @breaker @limit async above() {}
    }
    const { below, above } = Routes.prototype;
    expect([below, above].map((method) => Reflect.getMetadata(ROLES, method))).toEqual([['admin'], ['admin']]);
    await new Routes().below();
    await expect(new Routes().above()).rejects.toMatchObject({ name: 'RateLimitError' });
  });
});
