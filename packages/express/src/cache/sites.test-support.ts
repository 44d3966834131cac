import { type FakeClock, installClock } from '@retry/testing';
import { afterEach, beforeEach } from 'vitest';
import { gate, serve, until } from '../app.test-support.ts';
import { cacheRoute } from './cache-route.ts';

export const down = new Error('down');

export const sendRun = (_req, res, _next, run) => res.send(`run ${run}`);
export const as = (user, header = 'x-user') => ({ headers: { [header]: user } });
export const textsOf = async (replies) => (await Promise.all(replies)).map(({ text }) => text);
export const statusOf = ({ headers }) => headers['cache-status'];

/** The clock of the test that is running. */
export let clock: FakeClock;

/** Makes cached sites with one version of Express, and gives each test a fake clock. */
export function sitesOn(express) {
  beforeEach(() => {
    clock = installClock();
  });
  afterEach(() => clock.restore());

  /** A site whose handler is also told which run this is. */
  async function cached(handler = sendRun, options = {}, ...earlier) {
    const route = cacheRoute((req, res, next) => handler(req, res, next, ++site.runs), { ttl: '10s', ...options });
    const later = (_req, res) => res.end(`later ${res.locals.note}`);
    const site = await serve(express, (app) => app.set('trust proxy', true).use(...earlier, route, later));
    const read = async (...args) => (await site.send(...args)).text;
    return Object.assign(site, { runs: 0, route, read });
  }

  /** Sends requests one by one while the first run is held, and so has them all in flight at once. */
  async function crowd(handler, requests, options, ...earlier) {
    const held = gate();
    const site = await cached((...args) => held.then(() => handler(...args)), options, ...earlier);
    const replies = [];
    for (const request of requests) {
      replies.push(site.send('/', request));
      await until(() => site.arrived === replies.length);
    }
    return { site, replies, letGo: held.open };
  }

  return { cached, crowd };
}
