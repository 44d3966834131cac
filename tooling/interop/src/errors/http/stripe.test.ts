import Stripe from 'stripe';
import { HOST } from '../support/loopback.ts';
import { lastingReply, transient, transientReply } from '../support/readings.ts';
import { each, testHttpClient } from './client.ts';
import { connectionFaults, crash, cutBodies, replies, reply, tooManyRequests } from './faults.ts';
import { ignoresNamedWaits, retries409, retries501, retriesGarbage, stopsAtHeaders } from './quirks.ts';

const THROTTLE = 'it leaves a rate limit to its caller, whom Stripe tells to back off and retry';
const failure = (status, error, headers = {}) => reply(status, headers, { error: { message: 'no', ...error } });

testHttpClient('Stripe', {
  send: ({ port, timeout, retries }) =>
    new Stripe('sk_test_dummy', {
      host: HOST,
      port,
      protocol: 'http',
      timeout,
      maxNetworkRetries: retries,
      telemetry: false,
    }).customers.create({}),
  faults: {
    ...connectionFaults,
    ...cutBodies,
    ...replies,
    // It sends again after a reset, even when told not to retry.
    'a refused connection after a reset': { serve: crash, countable: false, reads: transient },
    'a declined card': { serve: failure(402, { type: 'card_error', code: 'card_declined' }), reads: lastingReply(402) },
    'a lock timeout': {
      serve: failure(429, { code: 'lock_timeout' }, { 'stripe-should-retry': 'true' }),
      reads: transientReply(429),
    },
    'a rate limit sent as a 400': { serve: failure(400, { code: 'rate_limit' }), reads: transientReply(400) },
    'an idempotency key in use': {
      serve: failure(409, { code: 'idempotency_key_in_use' }),
      reads: transientReply(409),
    },
    'a 500 that says not to retry': {
      serve: failure(500, { type: 'api_error' }, { 'stripe-should-retry': 'false' }),
      reads: lastingReply(500),
    },
  },
  // Its error for a body that is not JSON has no status.
  except: { "a proxy's 502 in HTML": { status: undefined } },
  differs: {
    ...retriesGarbage,
    ...stopsAtHeaders,
    ...retries409,
    ...retries501,
    ...ignoresNamedWaits,
    ...each(tooManyRequests, THROTTLE),
    'a rate limit sent as a 400': THROTTLE,
  },
});
