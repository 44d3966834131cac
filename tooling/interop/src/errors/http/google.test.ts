import { GoogleGenAI } from '@google/genai';
import { request } from 'gaxios';
import { HOST } from '../support/loopback.ts';
import { lastingReply, transientReply } from '../support/readings.ts';
import { type Call, testHttpClient } from './client.ts';
import { connectionFaults, reply } from './faults.ts';
import { googleError, RETRY_INFO, retryInfo } from './google-errors.ts';

const replies = {
  'a quota with RetryInfo': retryInfo,
  'a quota without it': { serve: reply(429, {}, googleError(429, 'RESOURCE_EXHAUSTED')), reads: transientReply(429) },
  'an overload': { serve: reply(503, {}, googleError(503, 'UNAVAILABLE')), reads: transientReply(503) },
  'a bad request': { serve: reply(400, {}, googleError(400, 'INVALID_ARGUMENT')), reads: lastingReply(400) },
  "RetryInfo in a stream's array": { ...retryInfo, serve: reply(429, {}, [RETRY_INFO]) },
};

const forbidden = (reason) => reply(403, {}, { error: { code: 403, message: 'no', errors: [{ reason }] } });

testHttpClient("Google's APIs, through gaxios", {
  send: ({ url }) => request({ url, noProxy: [HOST] }),
  faults: {
    ...replies,
    "Drive's 403 for a project's rate": { serve: forbidden('rateLimitExceeded'), reads: transientReply(403) },
    "Drive's 403 for a user's rate": { serve: forbidden('userRateLimitExceeded'), reads: transientReply(403) },
    "Drive's 403 for a full disk": { serve: forbidden('storageQuotaExceeded'), reads: lastingReply(403) },
  },
});

const gemini = ({ url }: Call) => new GoogleGenAI({ apiKey: 'dummy', vertexai: false, httpOptions: { baseUrl: url } });

testHttpClient('Gemini', {
  send: (call) => gemini(call).models.generateContent({ model: 'm', contents: 'hi' }),
  faults: {
    ...replies,
    'a refused connection': connectionFaults['a refused connection'],
    'a reset': connectionFaults['a reset before the headers'],
  },
});
