import { setImmediate } from 'node:timers/promises';
import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { Waiters } from './waiters.ts';

it('lets 1000 wait, answers the next at once, and has room again when they have gone', async () => {
  using clock = installClock();
  const waiters = new Waiters(60_000);
  let state = 'running';
  const ask = (key) =>
    waiters.poll(
      key,
      async () => state,
      (answer) => answer === 'running',
      () => new AbortController().signal,
    );

  for (const key of ['first', 'second']) {
    state = 'running';
    const waiting = Array.from({ length: 1000 }, () => ask(key));
    await setImmediate();
    expect([await ask('another'), clock.pending]).toEqual(['running', 1000]);
    state = 'completed';
    waiters.wake(key);
    expect([new Set(await Promise.all(waiting)), clock.pending]).toEqual([new Set(['completed']), 0]);
  }
});
