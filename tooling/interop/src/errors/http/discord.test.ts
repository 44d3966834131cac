import { REST } from '@discordjs/rest';
import { aborted, transient } from '../support/readings.ts';
import { testHttpClient } from './client.ts';
import { aborts, connectionFaults, replies, reply } from './faults.ts';

const rateLimit = (headers) => ({
  serve: reply(429, { 'retry-after': 2, ...headers }, { message: 'no', retry_after: 2, global: false }),
  reads: { ...transient, wait: 2000 },
});

testHttpClient('Discord', {
  send: ({ url, signal, timeout = 60_000 }) =>
    new REST({ api: url, timeout, retries: 0, offset: 0, rejectOnRateLimit: () => true })
      .setToken('dummy')
      .get('/gateway', { signal }),
  faults: {
    ...connectionFaults,
    "the caller's abort": aborts["the caller's abort"],
    'a 404': replies['a 404'],
    'a 500': replies['a 500'],
    "a shared resource's limit, with calls to spare on the route": rateLimit({
      'x-ratelimit-scope': 'shared',
      'x-ratelimit-remaining': 9,
      'x-ratelimit-reset-after': 600,
    }),
    'the global limit': rateLimit({ 'x-ratelimit-global': 'true' }),
  },
  // It throws the same for both.
  except: { 'its own timeout': aborted },
});
