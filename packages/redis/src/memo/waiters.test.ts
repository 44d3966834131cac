import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { Waiters } from './waiters.ts';

it.each<[string, number, (waiters: Waiters) => void]>([
  ['news of the entry', 0, (waiters) => waiters.wake('a')],
  ['news of all entries', 0, (waiters) => waiters.wakeAll()],
  ['news of another entry', 250, (waiters) => waiters.wake('b')],
  ['more news than is remembered', 0, (waiters) => Array.from({ length: 257 }, () => waiters.wake('b'))],
])('after %s that came before the wait began, waits %i ms', async (_, ms, tell) => {
  using clock = installClock();
  const waiters = new Waiters();
  waiters.wake('a');
  const mark = waiters.news;
  tell(waiters);
  await clock.run(waiters.wait('a', mark, 250, undefined));
  expect(clock.now()).toBe(ms);
});
