import { definePolicy, getClock } from '@retry/core';
import { simulate } from '@retry/testing';
import { expect, it } from 'vitest';
import { overload, stall, traffic } from './troubles.ts';
import { bookWorkers } from './workers.ts';

it.each([overload, stall])('answers each request in $name when the service of simulate does', async (trouble) => {
  const service = trouble.service(10_000);
  const book = bookWorkers(service);
  const gaps = [];
  const compare = definePolicy(async (next, context) => {
    const due = book(getClock().now());
    await next(context);
    gaps.push(Math.abs(getClock().now() - due));
  });
  const { calls } = await simulate({ ...traffic, duration: 10_000, service, policy: () => compare });
  expect(gaps).toHaveLength(calls);
  expect(Math.max(...gaps)).toBeCloseTo(0);
});

it('has half the capacity that the traffic asks for in an overload', () => {
  const { workers, latency } = overload.service(10_000);
  expect((workers * 1000) / latency).toBe(traffic.callsPerSecond / 2);
});
