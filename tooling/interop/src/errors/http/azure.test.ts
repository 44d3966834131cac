import { createDefaultHttpClient, createPipelineRequest, RestError } from '@azure/core-rest-pipeline';
import { aborted, transient, transientReply } from '../support/readings.ts';
import { type Call, testHttpClient } from './client.ts';
import { aborts, connectionFaults, cutBodies, replies, reply } from './faults.ts';
import { dropsReason } from './quirks.ts';

async function send({ url, signal, timeout }: Call) {
  const request = createPipelineRequest({ url, abortSignal: signal, timeout, allowInsecureConnection: true });
  const response = await createDefaultHttpClient().sendRequest(request);
  // The pipeline resolves with any status, and each service's client throws this.
  throw new RestError('Unexpected status', { statusCode: response.status, request, response });
}

testHttpClient('Azure', {
  send,
  faults: {
    ...connectionFaults,
    ...cutBodies,
    ...aborts,
    ...replies,
    'a 429 with x-ms-retry-after-ms': {
      serve: reply(429, { 'x-ms-retry-after-ms': 20 }),
      reads: transientReply(429, 20),
    },
    'a 503 with retry-after-ms': { serve: reply(503, { 'retry-after-ms': 20 }), reads: transientReply(503, 20) },
  },
  except: {
    ...dropsReason,
    // It throws the same for both.
    'its own timeout': aborted,
    // It throws the same as for a body that breaks off.
    "the caller's abort within the body": transient,
  },
});
