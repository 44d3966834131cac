import { transientReply } from '../support/readings.ts';
import { type Fault, reply } from './faults.ts';

export const googleError = (code: number, status: string, details?: object[]) => ({
  error: { code, status, message: 'no', details },
});

export const RETRY_INFO = googleError(429, 'RESOURCE_EXHAUSTED', [
  { '@type': 'type.googleapis.com/google.rpc.QuotaFailure', violations: [{ subject: 'project:hats' }] },
  { '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '1.5s' },
]);

export const retryInfo: Fault = { serve: reply(429, {}, RETRY_INFO), reads: transientReply(429, 1500) };
