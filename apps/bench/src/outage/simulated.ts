import { definePolicy, getClock, type Policy } from '@retry/core';
import { type ServiceFactory, simulate } from '@retry/testing';
import type { Counts } from './drive.ts';
import { type Service, traffic } from './troubles.ts';
import { bookWorkers } from './workers.ts';

interface Run {
  service: Service;
  duration: number;
  policy(): Policy;
  patience?: number | undefined;
}

const onVirtualTime =
  (service: Service): ServiceFactory =>
  (clock) => {
    const book = bookWorkers(service);
    return () => clock.sleep(book(clock.now()) - clock.now());
  };

/** By a signal, since a `timeout` would tell the policy how long it has. */
const leftAfter = (patience: number, policy: Policy) =>
  definePolicy((next, context) => {
    const caller = new AbortController();
    const stopTimer = getClock().timer(() => caller.abort(), patience);
    return policy.run(() => next(context), { signal: caller.signal }).finally(stopTimer);
  });

/** What `drive` does, with no sockets and in virtual time. */
export const simulated = ({ service, duration, policy, patience }: Run): Promise<Counts> =>
  simulate({
    ...traffic,
    duration,
    service: onVirtualTime(service),
    policy: patience === undefined ? policy : () => leftAfter(patience, policy()),
  });
