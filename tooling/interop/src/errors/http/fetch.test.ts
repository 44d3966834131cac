import { ensureOk } from '@retry/core';
import { testHttpClient } from './client.ts';
import { faults } from './faults.ts';
import { onNodeFetch, throwsReason } from './quirks.ts';

testHttpClient('fetch', {
  send: async ({ url, signal }) => ensureOk(await fetch(url, { signal })).json(),
  faults,
  except: { ...onNodeFetch, ...throwsReason, 'its own timeout': null },
});
