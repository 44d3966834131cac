import { Agent as HttpAgent } from 'node:http';
import StreamedForm from 'form-data';
import * as nodeFetch3 from 'node-fetch';
import nodeFetch2 from 'node-fetch2';
import * as undici from 'undici';
import * as undici6 from 'undici6';
import { atEnd } from '../errors/support/loopback.ts';

/** The option that sends a request through an agent of the caller's, as to a proxy. It notes each hop's path. */
const byDispatcher =
  ({ Agent }) =>
  (hops: string[]) => {
    const agent = new Agent();
    atEnd(() => agent.destroy());
    const noting = (dispatch) => (options, handler) => {
      hops.push(options.path);
      return dispatch(options, handler);
    };
    return { dispatcher: agent.compose(noting) };
  };

function byAgent(hops: string[]) {
  class NotingAgent extends HttpAgent {
    addRequest(request, options) {
      hops.push(request.path);
      super.addRequest(request, options);
    }
  }
  return { agent: new NotingAgent() };
}

/** Each `fetch`, with the classes that go with it. */
export const clients = {
  fetch: { fetch, Request, Headers, FormData, route: byDispatcher(undici6) },
  undici: { ...undici, route: byDispatcher(undici) },
  'node-fetch 3': { ...nodeFetch3, fetch: nodeFetch3.default, route: byAgent },
  'node-fetch 2': { ...nodeFetch2, fetch: nodeFetch2, FormData: StreamedForm, route: byAgent },
};
