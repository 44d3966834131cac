import { idempotency } from '@retry/express';
import express from 'express';
import { describe, expect, it } from 'vitest';
import { eventsOf, LIBRARIES, useServer } from '../../../../packages/redis/test/setup.ts';
import { listen } from './server.test-support.ts';

describe.each(LIBRARIES)('idempotency on a full Redis, with %s', (library) => {
  const redis = useServer(library);

  it('answers 503, and makes one event of the one failure', async () => {
    const once = idempotency({ scope: () => 'ann', store: (await redis.join()).idempotencyStore() });
    const { url } = await listen(express().post('/', once, (_req, res) => res.end()));
    const failures = eventsOf('storeFailed');
    await redis.server.admin.config('SET', 'maxmemory', '1');

    const { status } = await fetch(url, { method: 'POST', headers: { 'Idempotency-Key': 'k' } });
    expect(status).toBe(503);
    expect(failures).toMatchObject([{ name: 'idempotency', error: { message: expect.stringContaining('OOM') } }]);
  });
});
