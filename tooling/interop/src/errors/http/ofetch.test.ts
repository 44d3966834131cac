import { ofetch } from 'ofetch';
import { testHttpClient } from './client.ts';
import { faults } from './faults.ts';
import { ignoresNamedWaits, onNodeFetch, retries409, retriesGarbage, stopsAtHeaders } from './quirks.ts';

testHttpClient('ofetch', {
  // It ignores `timeout` when it has a signal.
  send: ({ url, signal, timeout, retries }) => ofetch(url, { ...(timeout ? { timeout } : { signal }), retry: retries }),
  faults,
  except: {
    ...onNodeFetch,
    // Its own timeout cannot be told from the caller's AbortSignal.timeout.
    'its own timeout': { remembered: false },
  },
  differs: { ...retriesGarbage, ...stopsAtHeaders, ...retries409, ...ignoresNamedWaits },
});
