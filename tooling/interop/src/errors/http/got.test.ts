import got from 'got';
import { each, testHttpClient } from './client.ts';
import { cutBodies, faults } from './faults.ts';
import { ignoresLimitOf403 } from './quirks.ts';

testHttpClient('got', {
  send: ({ url, signal, timeout, retries }) =>
    got(url, { signal, timeout: { request: timeout }, retry: { limit: retries, backoffLimit: 1 } }).json(),
  faults,
  except: {
    ...each(cutBodies, { status: 200 }),
    "the caller's abort within the body": { status: 200 },
    'a redirect loop': { status: 307 },
    'a refused connection after a redirect': { status: 303 },
  },
  differs: ignoresLimitOf403,
});
