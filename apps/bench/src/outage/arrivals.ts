import { definePolicy, getClock } from '@retry/core';
import { simulate } from '@retry/testing';
import { traffic } from './troubles.ts';

export interface Arrival {
  /** Milliseconds from the start. */
  at: number;
  client: number;
}

/** The calls that `simulate` makes, so that the sockets get the very same. */
export async function arrivalsIn(duration: number): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  let clients = 0;
  const recorder = (client: number) =>
    definePolicy((next, context) => {
      arrivals.push({ at: getClock().now(), client });
      return next(context);
    });
  await simulate({ ...traffic, duration, policy: () => recorder(clients++), service: () => () => {} });
  return arrivals;
}
