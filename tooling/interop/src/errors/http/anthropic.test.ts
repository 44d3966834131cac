import Anthropic from '@anthropic-ai/sdk';
import { lasting, lastingReply, transient, transientReply } from '../support/readings.ts';
import { type Call, testHttpClient } from './client.ts';
import { reply } from './faults.ts';
import { drain, modelDifferences, modelFaults, modelQuirks, NEEDS_PAYMENT, streamOf } from './model-apis.ts';

const anthropic = ({ url, timeout, retries }: Call) =>
  new Anthropic({ baseURL: url, apiKey: 'dummy', authToken: null, webhookKey: null, timeout, maxRetries: retries });
const body = (type, code?) => ({
  type: 'error',
  error: { type, message: 'no', details: code && { error_code: code } },
});
const spent = (code) => ({ serve: reply(429, {}, body('rate_limit_error', code)), reads: lastingReply(429) });
const event = (type, reads) => ({ serve: streamOf('error', body(type)), reads });
const PROMPT = { model: 'm', max_tokens: 1, messages: [] };

testHttpClient('Anthropic', {
  send: (call) => anthropic(call).models.retrieve('m', {}, { signal: call.signal }),
  faults: {
    ...modelFaults,
    'an overload': { serve: reply(529, {}, body('overloaded_error')), reads: transientReply(529) },
    'a rate limit': { serve: reply(429, {}, body('rate_limit_error')), reads: transientReply(429) },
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
