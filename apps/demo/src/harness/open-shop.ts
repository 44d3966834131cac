import { getClock, observe, type PolicyEvent, setClock, statusOf } from '@retry/core';
import { installClock } from '@retry/testing';
import { onTestFinished } from 'vitest';
import { startShop } from '../server/shop.ts';
import type { Fault } from '../shared/fault.ts';
import { shopClient } from './shop-client.ts';

/** Starts a shop in this process, for one test. */
export async function openShop(fault: Fault, redisUrl?: string) {
  const shop = await startShop({ port: 0, redisUrl });
  onTestFinished(shop.close);
  const client = shopClient(shop.url);
  await client.setFault(fault);
  return { ...shop, ...client };
}

/** The same on the fake clock, so that counts are exact: no timeout fires by chance, and each wait is skipped. */
export async function openStillShop(fault: Fault, redisUrl?: string) {
  const clock = installClock({ now: Date.now() });
  onTestFinished(clock.restore);

  // A 429 holds every caller until its time, so that time must pass, but without the timeouts of other calls firing.
  const still = getClock();
  let skipped = 0;
  onTestFinished(setClock({ ...still, now: () => still.now() + skipped }));
  function skipWait(event: PolicyEvent) {
    if (event.type !== 'retry') return;
    if (statusOf(event.error) === 429) skipped += event.delay;
    event.retryNow();
  }
  onTestFinished(observe(skipWait));
  return { ...(await openShop(fault, redisUrl)), clock };
}
