import { once } from 'node:events';
import { timeout } from '@retry/core';
import { simulate } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import { arrivalsIn } from './arrivals.ts';
import { clients } from './clients.ts';
import { drive } from './drive.ts';
import { outage } from './rows.ts';
import { simulated } from './simulated.ts';
import { traffic } from './troubles.ts';

const service = { workers: 100, latency: 1 };
const ample = { attempt: 30_000, call: 30_000 };
const healthy = outage({ name: 'none', title: 'no trouble', service: () => service }, ample);

describe.each(clients)('$name', (contestant) => {
  it('gets every answer of a healthy server with one request', async () => {
    const maker = await contestant.load();
    const simulated = maker.policy ? [100, 1] : [];
    expect(await healthy.measure(maker, { outageSeconds: 0.3 })).toEqual([100, 1, ...simulated]);
  });

  it.each([
    ['an attempt', { attempt: 5, call: 30_000 }],
    ['a call', { attempt: contestant.name === 'no-retry' ? 5 : 600_000, call: 5 }],
  ])('aborts a request when the time for %s is over', async (_what, times) => {
    const { client } = await contestant.load();
    const signals = [];
    const hangOnce = async ({ signal }) => {
      if (signals.push(signal) > 1) return;
      if (!signal.aborted) await once(signal, 'abort');
      throw signal.reason;
    };
    await Promise.allSettled([client(times)(hangOnce)]);
    expect(signals[0].aborted).toBe(true);
  });

  it('aborts a request when its caller hangs up', async () => {
    const { client } = await contestant.load();
    const caller = new AbortController();
    const signal = await new Promise((sent) => {
      const hang = ({ signal }) => {
        sent(signal);
        return once(signal, 'abort');
      };
      client(ample)(hang, caller.signal).catch(() => {});
    });
    caller.abort();
    expect(signal.aborted).toBe(true);
  });
});

it('makes the calls that simulate makes, from every client', async () => {
  const { policy } = await clients[0].load();
  const { timeline } = await simulate({ ...traffic, duration: 3000, service, policy: () => policy(ample) });
  const arrivals = await arrivalsIn(3000);
  const inSecond = (second) => arrivals.filter(({ at }) => Math.floor(at / 1000) === second).length;
  expect(timeline.map(({ second }) => inSecond(second))).toEqual(timeline.map(({ calls }) => calls));
  expect(new Set(arrivals.map(({ client }) => client)).size).toBe(traffic.clients);
});

it.each([
  ['every second request hangs', { service: { ...service, hangsEvery: 2 } }, (calls) => Math.ceil(calls / 2)],
  ['callers hang up before the answer', { service, patience: 0.5 }, () => 0],
  ['they would hang up after it', { service, patience: 2 }, (calls) => calls],
])('simulates that %s', async (_, trouble, expected) => {
  const { calls, succeeded } = await simulated({ ...trouble, duration: 1000, policy: () => timeout('1s') });
  expect(succeeded).toBe(expected(calls));
});

describe('a run', () => {
  const arrivals = [0, 1, 2].map((at) => ({ at, client: 0 }));
  const run = (client, deadline = 30_000) => drive({ service, arrivals, clients: [client], deadline });

  it('counts attempts at the server', async () => {
    const twice = (attempt) => attempt({}).then(() => attempt({}));
    expect(await run(twice)).toEqual({ calls: 3, succeeded: 3, attempts: 6 });
  });

  it('counts neither an error nor a late answer as a success', async () => {
    expect(await run(() => Promise.reject(new Error('open')))).toEqual({ calls: 3, succeeded: 0, attempts: 0 });
    expect(await run((attempt) => attempt({}), 0)).toEqual({ calls: 3, succeeded: 0, attempts: 3 });
  });

  it('counts no answer that comes after its caller has hung up', async () => {
    const late = (attempt, caller) => once(caller, 'abort').then(() => attempt({}));
    const counts = await drive({ service, arrivals, clients: [late], deadline: 30_000, patience: 1 });
    expect(counts).toEqual({ calls: 3, succeeded: 0, attempts: 3 });
  });

  it('catches a client that makes up its answer', async () => {
    await expect(run(async () => '/0')).rejects.toThrow('wrong bodies: expected 0, got 2');
  });
});
