import superagent from 'superagent';
import { testHttpClient } from './client.ts';
import { faults } from './faults.ts';
import { dropsReason, hidesRedirect, ignoresLimitOf403, retries413 } from './quirks.ts';

testHttpClient('superagent', {
  send({ url, signal, timeout, retries }) {
    const request = superagent.get(url).timeout({ deadline: timeout }).retry(retries);
    signal.addEventListener('abort', () => void request.abort());
    return request;
  },
  faults: {
    ...faults,
    // It rejects while its own retry is still on the way.
    'a reset within the body': { ...faults['a reset within the body'], countable: false },
  },
  except: { ...hidesRedirect, ...dropsReason, 'a redirect loop': { status: 307 } },
  differs: { ...retries413, ...ignoresLimitOf403 },
});
