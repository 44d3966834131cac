import { ensureOk } from '@retry/core';
import { Agent, fetch, interceptors, request } from 'undici';
import { SHORT } from '../support/loopback.ts';
import { timedOut } from '../support/readings.ts';
import { testHttpClient } from './client.ts';
import { faults, halfway, silence } from './faults.ts';
import { hidesRedirect, ignoresNamedWaits, retriesGarbage, throwsReason } from './quirks.ts';

const withBodyTimeout = {
  ...faults,
  'its own timeout within the body': { serve: halfway({}, silence), timeout: SHORT, countable: false, reads: timedOut },
} as const;
const agent = (timeout) => new Agent({ headersTimeout: timeout, bodyTimeout: timeout });

testHttpClient("undici's fetch", {
  send: async ({ url, signal, timeout }) => ensureOk(await fetch(url, { signal, dispatcher: agent(timeout) })).json(),
  faults: withBodyTimeout,
  except: { ...hidesRedirect, ...throwsReason },
});

testHttpClient("undici's request", {
  async send({ url, signal, timeout, retries }) {
    const dispatcher = agent(timeout).compose(
      interceptors.redirect({ maxRedirections: 3, throwOnMaxRedirect: true }),
      ...(retries ? [interceptors.retry({ maxRetries: retries, minTimeout: 1 })] : []),
      interceptors.responseError(),
    );
    return (await request(url, { signal, dispatcher })).body.json();
  },
  faults: withBodyTimeout,
  except: { ...hidesRedirect, ...throwsReason },
  differs: {
    ...retriesGarbage,
    ...ignoresNamedWaits,
    'a close within a body of known length, under Connection: close': 'it is the same fault as without that header',
  },
});
