import ky from 'ky';
import { testHttpClient } from './client.ts';
import { faults } from './faults.ts';
import { ignoresLimitOf403, onNodeFetch, retriesGarbage, stopsAtHeaders, throwsReason } from './quirks.ts';

testHttpClient('ky', {
  send: ({ url, signal, timeout, retries }) =>
    ky(url, { signal, timeout: timeout ?? false, retry: { limit: retries, backoffLimit: 1, maxRetryAfter: 1 } }).json(),
  faults,
  except: { ...onNodeFetch, ...throwsReason },
  differs: { ...retriesGarbage, ...stopsAtHeaders, ...ignoresLimitOf403 },
});
