import Anthropic from '@anthropic-ai/sdk';
import { lasting, lastingReply, transient, transientReply } from '../support/readings.ts';
import { type Call, testHttpClient } from './client.ts';
import { DATED, reply, SERVER_NOW } from './faults.ts';
import { drain, modelDifferences, modelFaults, modelQuirks, NEEDS_PAYMENT, streamOf } from './model-apis.ts';

const anthropic = ({ url, timeout, retries }: Call) =>
  new Anthropic({ baseURL: url, apiKey: 'dummy', authToken: null, webhookKey: null, timeout, maxRetries: retries });
const body = (type, code?) => ({
  type: 'error',
  error: { type, message: 'no', details: code && { error_code: code } },
});
const spent = (code) => ({ serve: reply(429, {}, body('rate_limit_error', code)), reads: lastingReply(429) });
const bucket = (name, remaining, resetIn) => ({
  [`anthropic-ratelimit-${name}-remaining`]: remaining,
  [`anthropic-ratelimit-${name}-reset`]: new Date(SERVER_NOW + resetIn).toISOString().replace('.000', ''),
});
const rateLimit = (headers, wait?) => ({
  serve: reply(429, { ...DATED, ...headers }, body('rate_limit_error')),
  reads: transientReply(429, wait),
});
const event = (type, reads) => ({ serve: streamOf('error', body(type)), reads });
const PROMPT = { model: 'm', max_tokens: 1, messages: [] };

testHttpClient('Anthropic', {
  send: (call) => anthropic(call).models.retrieve('m', {}, { signal: call.signal }),
  faults: {
    ...modelFaults,
    'an overload': { serve: reply(529, {}, body('overloaded_error')), reads: transientReply(529) },
    'a rate limit': rateLimit({}),
    'no requests left': rateLimit({ ...bucket('requests', 0, 2000), ...bucket('tokens', 9000, 50_000) }, 2000),
    'no tokens left': rateLimit({ ...bucket('input-tokens', 0, 2000), ...bucket('output-tokens', 0, 4500) }, 4500),
    'a named wait beside a reset': rateLimit({ 'retry-after': 1, ...bucket('tokens', 0, 50_000) }, 1000),
    'a billing error': { serve: reply(402, {}, body('billing_error')), reads: lastingReply(402) },
    'an enforced spend limit': spent('enforced_spend_limit_reached'),
    "a contract's spend limit": spent('contract_spend_limit_reached'),
  },
  except: modelQuirks,
  differs: { ...modelDifferences, 'an enforced spend limit': NEEDS_PAYMENT, "a contract's spend limit": NEEDS_PAYMENT },
});

testHttpClient("Anthropic's streams", {
  send: (call) => drain(anthropic(call).messages.create({ ...PROMPT, stream: true })),
  faults: {
    'an overload': event('overloaded_error', transient),
    'a server error': event('api_error', transient),
    'a rate limit': event('rate_limit_error', transient),
    "the server's timeout": event('timeout_error', transient),
    'a bad request': event('invalid_request_error', lasting),
  },
});

testHttpClient("Anthropic's stream helper", {
  send: (call) => anthropic(call).messages.stream(PROMPT, { signal: call.signal }).done(),
  faults: {
    'an overload': event('overloaded_error', transient),
    'a close within the stream': modelFaults['a close within a chunked body'],
    "the caller's abort within the stream": modelFaults["the caller's abort within the body"],
  },
});
