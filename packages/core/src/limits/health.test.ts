import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { never, recordEvents, track, withCode, withStatus } from '../../test-support/index.ts';
import { resilient } from '../index.ts';

function watched(clock) {
  const [api, events] = [resilient({ timeout: '1s', name: 'rates' }), recordEvents()];
  async function traffic(calls, gap, task) {
    for (let call = 0; call < calls; call++) {
      track(api.run(task));
      await clock.advance(gap);
    }
  }
  const changes = () => events.filter(({ type }) => type === 'health').map(({ name, health }) => `${name} ${health}`);
  return { api, traffic, changes };
}

const failing = (clock, error) => () => clock.sleep(5).then(() => Promise.reject(error));

it.each([
  ['refused connections', withCode('ECONNREFUSED'), 'down'],
  ['500s', withStatus(500), 'down'],
  ['503s', withStatus(503), 'overloaded'],
  ['429s', withStatus(429), 'overloaded'],
  ['404s', withStatus(404), 'up'],
])('is told by 30 %s at once, and answers bring it back', async (_, error, health) => {
  using clock = installClock();
  const { api, traffic, changes } = watched(clock);
  await traffic(30, 0, failing(clock, error));
  await clock.advance(10);
  expect(api.health).toBe(health);
  await clock.advance('5s');
  await traffic(30, 100, () => clock.sleep(5));
  expect(changes()).toEqual(health === 'up' ? [] : [`rates ${health}`, 'rates up']);
});

it('is down after refused connections one by one', async () => {
  using clock = installClock();
  const { api, traffic } = watched(clock);
  await traffic(10, 3000, failing(clock, withCode('ECONNREFUSED')));
  expect(api.health).toBe('down');
});

it('is overloaded while a service stalls, and down if that lasts', async () => {
  using clock = installClock();
  const { traffic, changes } = watched(clock);
  await traffic(750, 20, never);
  expect(changes()).toEqual(['rates overloaded', 'rates down']);
});

it('is overloaded, and stays so, while calls are shed to keep the service answering', async () => {
  using clock = installClock();
  const { traffic, changes } = watched(clock);
  let freeAt = 0;
  await traffic(1500, 20, () => {
    freeAt = Math.max(freeAt, clock.now()) + 40;
    return clock.sleep(freeAt - clock.now());
  });
  expect(changes()).toEqual(['rates overloaded']);
});

it.each([
  [0.05, withCode('ECONNRESET')],
  [0.3, withStatus(503)],
  [0.5, withStatus(500)],
])('does not flap when a share of %d fail at random', async (share, error) => {
  using clock = installClock();
  const { traffic, changes } = watched(clock);
  await traffic(1500, 20, () => (clock.random() < share ? failing(clock, error)() : clock.sleep(10)));
  expect(changes()).toEqual([]);
});
