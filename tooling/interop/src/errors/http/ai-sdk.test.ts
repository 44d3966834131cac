import { createOpenAI } from '@ai-sdk/openai';
import { generateText, streamText } from 'ai';
import { ignore } from '../support/loopback.ts';
import { lasting, lastingReply, signalTimedOut, transient, transientReply } from '../support/readings.ts';
import { type Call, each, testHttpClient } from './client.ts';
import { crash, cutBodies, type Exchange, reply } from './faults.ts';
import { retryInfo } from './google-errors.ts';
import { modelFaults, streamOf } from './model-apis.ts';
import { onNodeFetch, throwsReason } from './quirks.ts';

const prompt = ({ url, signal, timeout, retries }: Call) => ({
  model: createOpenAI({ baseURL: url, apiKey: 'dummy' }).chat('m'),
  prompt: 'hi',
  abortSignal: signal,
  timeout,
  maxRetries: retries,
});

const body = (type, code = type) => ({ error: { message: 'no', type, code } });

/** A 503, and then another fault on the client's own retry. It throws a `RetryError` that holds both. */
function secondTry(serve: (exchange: Exchange) => unknown, reads) {
  const busy = reply(503, { 'retry-after-ms': 1 });
  let requests = 0;
  return { serve: (exchange) => (requests++ ? serve : busy)(exchange), retries: 1, reads };
}

testHttpClient("Vercel's AI SDK", {
  send: (call) => generateText(prompt(call)),
  faults: {
    ...modelFaults,
    'an exhausted quota': { serve: reply(429, {}, body('insufficient_quota')), reads: lastingReply(429) },
    "Gemini's RetryInfo": retryInfo,
    'a 400 on its second try': secondTry(reply(400), lastingReply(400)),
    'a 429 on its second try': secondTry(reply(429, { 'retry-after': 7 }), transientReply(429, 7000)),
    'a refused connection on its second try': { serve: crash, retries: 1, reads: transient },
  },
  except: { ...each(cutBodies, { status: 200 }), ...onNodeFetch, ...throwsReason, 'its own timeout': signalTimedOut },
});

function afterText(error) {
  const events = [{ choices: [{ index: 0, delta: { content: 'A hat' } }] }, error];
  const stream = events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('');
  return reply(200, { 'content-type': 'text/event-stream' }, stream);
}

testHttpClient("The AI SDK's streams", {
  async send(call) {
    for await (const part of streamText({ ...prompt(call), onError: ignore }).fullStream) {
      if (part.type === 'error') throw part.error;
    }
  },
  faults: {
    // It makes up a status for an error that opens the stream.
    'a server error at once': { serve: streamOf('', body('server_error')), reads: transientReply(500) },
    'a bad request at once': { serve: streamOf('', body('invalid_request_error')), reads: lastingReply(400) },
    'a server error after some text': { serve: afterText(body('server_error')), reads: transient },
    'a bad request after some text': { serve: afterText(body('invalid_request_error')), reads: lasting },
    "a gateway's word of its own refused connection": {
      serve: afterText(body('server_error', 'ECONNREFUSED')),
      reads: transient,
    },
  },
});
