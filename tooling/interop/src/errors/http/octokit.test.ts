import { Octokit } from '@octokit/core';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { lasting, lastingReply, transient, transientReply } from '../support/readings.ts';
import { type Call, each, testHttpClient } from './client.ts';
import { cutBodies, DATED, faults, IN_A_SECOND, limited, reply, SERVER_NOW } from './faults.ts';
import { hidesRedirect, ignoresWaitOf403, retries409, retries413, retries501, retriesGarbage } from './quirks.ts';

const WithRetries = Octokit.plugin(retry, throttling);

function octokit({ url, signal, retries }: Call) {
  const options = { baseUrl: url, auth: 'dummy', request: { signal } };
  if (!retries) return new Octokit(options);
  const once = (_wait, _request, _octokit, retryCount) => retryCount < retries;
  return new WithRetries({
    ...options,
    retry: { retries, retryAfterBaseValue: 1 },
    throttle: { id: url, retryAfterBaseValue: 1, onRateLimit: once, onSecondaryRateLimit: once },
  });
}

const SECONDARY = { message: 'You have exceeded a secondary rate limit.' };
// Every reply tells of the hourly limit, whichever limit it ran into.
const HOURLY = { ...DATED, 'x-ratelimit-remaining': 4321, 'x-ratelimit-reset': SERVER_NOW / 1000 + 3000 };
const forAMinute = (status) => ({ serve: reply(status, HOURLY, SECONDARY), reads: transientReply(status, 60_000) });

testHttpClient('Octokit', {
  send: (call) => octokit(call).request('GET /zen'),
  faults: {
    ...faults,
    'a secondary rate limit': limited(403, { ...HOURLY, 'retry-after': 1 }, SECONDARY),
    'a secondary rate limit that names no wait': forAMinute(403),
    'the same as a 429': forAMinute(429),
    'a secondary rate limit with the hourly one used up': {
      serve: reply(403, { ...HOURLY, 'x-ratelimit-remaining': 0 }, SECONDARY),
      reads: transientReply(403, 3_000_000),
    },
    'a 304': { serve: reply(304), reads: lastingReply(304) },
  },
  except: {
    ...hidesRedirect,
    'its own timeout': null,
    // It takes a body that it cannot read for an empty one.
    ...each(cutBodies, null),
    "the caller's abort within the body": null,
  },
  differs: { ...retriesGarbage, ...retries409, ...retries413, ...retries501, ...ignoresWaitOf403 },
});

testHttpClient("Octokit's GraphQL", {
  send: (call) => octokit(call).graphql('{ viewer { login } }'),
  faults: {
    'an exhausted rate limit inside a 200': {
      serve: reply(
        200,
        { ...DATED, 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': IN_A_SECOND / 1000 },
        { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }] },
      ),
      reads: { ...transient, wait: 1000 },
    },
    'a missing object': {
      serve: reply(200, {}, { errors: [{ type: 'NOT_FOUND', message: 'Could not resolve to a User' }] }),
      reads: lasting,
    },
  },
  differs: {},
});
