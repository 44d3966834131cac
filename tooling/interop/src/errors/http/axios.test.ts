import axios from 'axios';
import { type Call, each, testHttpClient } from './client.ts';
import { cutBodies, faults } from './faults.ts';
import { onNodeFetch } from './quirks.ts';

const over =
  (adapter: string) =>
  ({ url, signal, timeout }: Call) =>
    axios.get(url, { adapter, signal, timeout, proxy: false });

testHttpClient('axios', {
  send: over('http'),
  faults,
  except: { ...each(cutBodies, { status: 200 }), 'a reset within the body': {} },
});

testHttpClient('axios over fetch', { send: over('fetch'), faults, except: onNodeFetch });
