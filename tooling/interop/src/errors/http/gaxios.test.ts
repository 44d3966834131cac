import { request } from 'gaxios';
import { HOST } from '../support/loopback.ts';
import { testHttpClient } from './client.ts';
import { faults } from './faults.ts';
import { hidesRedirect, ignoresNamedWaits, retries501, retriesGarbage } from './quirks.ts';

testHttpClient('gaxios', {
  send: ({ url, signal, timeout, retries }) =>
    request({ url, signal, timeout, noProxy: [HOST], retryConfig: { retry: retries, retryDelay: 1 } }),
  faults,
  except: {
    ...hidesRedirect,
    // Its own timeout cannot be told from the caller's AbortSignal.timeout.
    'its own timeout': { remembered: false },
  },
  differs: { ...retriesGarbage, ...retries501, ...ignoresNamedWaits },
});
