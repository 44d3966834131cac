import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { CommandTimeouts } from './command-timeouts.ts';

function setUp() {
  const clock = installClock();
  const expired: [request: unknown, at: number][] = [];
  const timeouts = new CommandTimeouts(250, (request) => expired.push([request, clock.now()]));
  return { clock, expired, timeouts, [Symbol.dispose]: () => clock.restore() };
}

it('ends each wait for a silent server at its own timeout, and then holds no timer', async () => {
  using scene = setUp();
  const { clock, expired, timeouts } = scene;
  timeouts.begin('a');
  await clock.advance(70);
  timeouts.begin('b');
  await clock.advance('1s');
  expect(expired).toEqual([
    ['a', 250],
    ['b', 320],
  ]);
  expect([timeouts.end('a'), clock.pending]).toEqual([false, 0]);
});

it.each([249, 300, 60_000])('counts a stall of %i ms as a fifth of the timeout', async (ms) => {
  using scene = setUp();
  const { clock, expired, timeouts } = scene;
  timeouts.begin('a');
  clock.block(ms);
  await clock.advance('1s');
  expect(expired).toEqual([['a', ms + 200]]);
});

async function answerInTurn(
  { clock, timeouts }: ReturnType<typeof setUp>,
  count: number,
  together: number,
  ms: number,
) {
  for (let n = 0; n < count; n++) timeouts.begin(n);
  for (let n = 0; n < count; n++) {
    if (n % together === 0) await clock.advance(ms);
    timeouts.end(n);
  }
}

it('waits on while the server works through a flood of our own', async () => {
  using scene = setUp();
  await answerInTurn(scene, 10_000, 1000, 200);
  expect([scene.clock.now(), scene.expired, scene.clock.pending]).toEqual([2000, [], 0]);
});

it('does not wait on for a server that answers in a trickle', async () => {
  using scene = setUp();
  await answerInTurn(scene, 3, 1, 200);
  expect(scene.expired).toEqual([
    [1, 251],
    [2, 252],
  ]);
});

it('ends a whole flood one timeout after the server fell silent', async () => {
  using scene = setUp();
  const { clock, expired, timeouts } = scene;
  for (let n = 0; n < 10_000; n++) timeouts.begin(n);
  await clock.advance(100);
  for (let n = 0; n < 1000; n++) timeouts.end(n);
  await clock.advance('1s');
  expect([expired.length, ...new Set(expired.map(([, at]) => at))]).toEqual([9000, 350]);
});
