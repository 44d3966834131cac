import { expect, it } from 'vitest';
import { down, withCode, withStatus } from '../../test-support/index.ts';
import {
  BulkheadFullError,
  CircuitOpenError,
  DrainingError,
  errorResponse,
  HttpError,
  RateLimitError,
  TimeoutError,
} from '../index.ts';

const upstream = (status, headers) => new HttpError(new Response('secret', { status, headers }));

it.each([
  [new TimeoutError(5), 504, null],
  [new CircuitOpenError(1500), 503, '2'],
  [new BulkheadFullError(), 503, null],
  [new DrainingError(), 503, null],
  [new RateLimitError(86_400_000), 429, '86400'],
  [upstream(503, { 'retry-after': '7' }), 502, '7'],
  [upstream(429, { 'retry-after': '99999999' }), 502, '3600'],
  [withCode('ECONNREFUSED'), 502, null],
])('answers %s with %d and a Retry-After of %s', async (error, status, retryAfter) => {
  const response = errorResponse(error);
  const headers = ['retry-after', 'content-type', 'cache-control'].map((name) => response.headers.get(name));
  expect(headers).toEqual([retryAfter, 'application/problem+json', 'no-store']);
  expect(await response.json()).toEqual({ status, title: response.statusText, detail: expect.any(String) });
  expect(response.status).toBe(status);
});

it.each([[down], [withStatus(404)], [undefined], [null], ['text']])("leaves the app's own %s alone", (error) => {
  expect(errorResponse(error, { upstream: true })).toBeUndefined();
});

it("answers for another client's error only with `upstream`", () => {
  const error = Object.assign(new Error(), { request: {}, response: { status: 404, headers: {} } });
  const response = errorResponse(error, { upstream: true });
  expect([errorResponse(error), response.status, response.headers.get('x-should-retry')]).toEqual([
    undefined,
    502,
    'false',
  ]);
  expect(() => errorResponse(error, { upstream: 'yes' })).toThrow('errorResponse: upstream is "yes"');
});
