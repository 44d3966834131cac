import { ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { Waiters } from './waiters.ts';

it('lets 1000 wait, answers the next at once, and has room again when they have gone', async () => {
  using clock = installClock();
  const room = new Waiters(60_000);
  let state = 'running';
  const ask = (key) =>
    room.ask(
      key,
      new ServerResponse({ method: 'POST' }),
      async () => state,
      (answer) => answer === 'running',
    );

  for (const key of ['first', 'second']) {
    state = 'running';
    const waiters = Array.from({ length: 1000 }, () => ask(key));
    await setImmediate();
    expect([await ask('another'), clock.pending]).toEqual(['running', 1000]);
    state = 'completed';
    room.wake(key);
    expect([new Set(await Promise.all(waiters)), clock.pending]).toEqual([new Set(['completed']), 0]);
  }
});
