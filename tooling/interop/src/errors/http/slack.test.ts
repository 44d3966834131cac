import { LogLevel, WebClient } from '@slack/web-api';
import { lasting, signalTimedOut, transient } from '../support/readings.ts';
import { type Call, testHttpClient } from './client.ts';
import { connectionFaults, crash, replies, reply } from './faults.ts';

const slack =
  (rejectRateLimitedCalls: boolean) =>
  ({ url, timeout, retries }: Call) =>
    new WebClient('dummy', {
      slackApiUrl: url,
      timeout,
      rejectRateLimitedCalls,
      retryConfig: { retries, minTimeout: 1 },
      logLevel: LogLevel.ERROR,
    }).apiCall('chat.postMessage');

const rateLimit = { serve: reply(429, { 'retry-after': 1 }), reads: { ...transient, wait: 1000 } };
const notOk = (error, reads) => ({ serve: reply(200, {}, { ok: false, error }), reads });

testHttpClient('Slack', {
  send: slack(true),
  faults: {
    ...connectionFaults,
    'a rate limit': rateLimit,
    'a 404': replies['a 404'],
    'a 503 that names a wait': replies['a 503 that names a wait'],
    'a rate limit inside a 200': notOk('ratelimited', transient),
    'an outage inside a 200': notOk('service_unavailable', transient),
    'an unknown channel': notOk('channel_not_found', lasting),
    'a refused connection on its own second try': { serve: crash, retries: 1, reads: transient },
  },
  // Its own timeout is an AbortSignal.timeout.
  except: { 'its own timeout': signalTimedOut },
});

testHttpClient('Slack, when it waits out rate limits by itself', {
  send: slack(false),
  faults: { 'a rate limit on its last try': rateLimit },
});
