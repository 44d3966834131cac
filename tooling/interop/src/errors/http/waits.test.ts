import { createServer } from 'node:http';
import { ensureOk } from '@retry/core';
import express from 'express';
import { rateLimit } from 'express-rate-limit';
import { expect, test } from 'vitest';
import { HOST, listen } from '../support/loopback.ts';
import { NOW, read, transientReply } from '../support/readings.ts';
import { testHttpClient } from './client.ts';
import { DATED, IN_A_SECOND, limited, reply, SERVER_NOW } from './faults.ts';

const noWait = (status, headers) => ({ serve: reply(status, headers), reads: transientReply(status) });
const asDate = (time) => new Date(time).toUTCString();

testHttpClient('ways to name a wait', {
  send: async ({ url }) => ensureOk(await fetch(url)),
  faults: {
    'Retry-After as a Unix time': limited(429, { ...DATED, 'retry-after': IN_A_SECOND / 1000 }),
    'Retry-After in Unix milliseconds': limited(503, { ...DATED, 'retry-after': IN_A_SECOND }),
    'a date from a clock that is behind': limited(503, { ...DATED, 'retry-after': asDate(IN_A_SECOND) }),
    'a date from a clock that is ahead': limited(503, {
      date: asDate(NOW + 60_000),
      'retry-after': asDate(NOW + 61_000),
    }),
    'a date beside a Date that is none': limited(503, { date: 'today', 'retry-after': asDate(NOW + 1000) }),
    'a date with no Date': {
      serve(exchange) {
        exchange.response.sendDate = false;
        reply(503, { 'retry-after': asDate(NOW + 1000) })(exchange);
      },
      reads: transientReply(503, 1000),
    },
    'a time that has passed': {
      serve: reply(429, { ...DATED, 'retry-after': SERVER_NOW / 1000 - 5 }),
      reads: transientReply(429, 0),
    },
    'the reset of a limit with calls to spare': noWait(429, { 'x-ratelimit-remaining': 7, 'x-ratelimit-reset': 3000 }),

    "the IETF's separate fields": limited(429, { 'ratelimit-remaining': 0, 'ratelimit-reset': 1 }),
    'RateLimit as a dictionary': limited(429, { ratelimit: 'limit=100, remaining=0, reset=1' }),
    'RateLimit as a dictionary, with calls to spare': noWait(429, { ratelimit: 'limit=9, remaining=7, reset=3000' }),
    'RateLimit as a list': limited(429, { ratelimit: '"default";r=0;t=1' }),
    'RateLimit with spaces and a partition key': limited(429, { ratelimit: '"default"; t=1; pk=:dD0z:; r=0' }),
    'RateLimit with one of two limits used up': limited(429, { ratelimit: '"day";r=900;t=80000, "burst";r=0;t=1' }),
    'RateLimit with both used up, in two lines': limited(429, { ratelimit: ['"a";r=0;t=0', '"b";r=0;t=1'] }),
    'RateLimit with a name that looks like parameters': limited(429, { ratelimit: '"a;r=0;t=99, b";r=0;t=1' }),
    'RateLimit with no time': noWait(429, { ratelimit: '"default";r=0' }),
    'RateLimit beside Retry-After': limited(429, { ratelimit: '"default";r=0;t=30', 'retry-after': 1 }),
    'RateLimit on a 403': limited(403, { ratelimit: '"default";r=0;t=1' }),
    'RateLimit on a 500': noWait(500, { ratelimit: '"default";r=0;t=30' }),

    "Discord's reset, to the millisecond": {
      serve: reply(429, { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset-after': 1.25 }),
      reads: transientReply(429, 1250),
    },
  },
});

test.each(['draft-6', 'draft-7', 'draft-8'] as const)("express-rate-limit's %s", async (standardHeaders) => {
  const HOUR = 3_600_000;
  // Without Retry-After, which would be read first.
  const handler = (_request, response) => {
    response.removeHeader('retry-after');
    response.sendStatus(429);
  };
  const app = express().use(rateLimit({ windowMs: HOUR, limit: 1, standardHeaders, legacyHeaders: false, handler }));
  const url = `http://${HOST}:${await listen(createServer(app))}`;
  await fetch(url);
  const { wait } = await fetch(url).then(ensureOk).catch(read);
  expect(wait).toBeGreaterThan(HOUR / 2);
  expect(wait).toBeLessThanOrEqual(HOUR);
});
