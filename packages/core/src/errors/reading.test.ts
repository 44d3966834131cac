import { flaky } from '@retry/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CLIENT_ERRORS } from '../../test-support/client-errors.ts';
import { withCode, withStatus } from '../../test-support/index.ts';
import {
  BulkheadFullError,
  CircuitOpenError,
  circuitBreaker,
  isAbort,
  isTimeout,
  isTransient,
  memoize,
  retryAfterOf,
  retryCall,
  shouldRetryOf,
  statusOf,
  TimeoutError,
} from '../index.ts';

async function attemptsFor(error, options) {
  let attempts = 0;
  const fail = () => Promise.reject(++attempts && error);
  await retryCall(fail, { tries: 2, delay: 0, onRetry: ({ retryNow }) => retryNow(), ...options }).catch(() => {});
  return attempts;
}

/** All that the library makes of an error. */
async function readingOf(error) {
  const fail = () => Promise.reject(error);
  const [breaker, memo] = [circuitBreaker({ failures: 1 }), memoize(fail, { rememberErrors: true })];
  await Promise.allSettled([breaker.run(fail), memo()]);
  return {
    readers: [isTransient, isAbort, isTimeout, statusOf, retryAfterOf, shouldRetryOf].map((read) => read(error)),
    attempts: [await attemptsFor(error), await attemptsFor(error, { repeatable: false })],
    breaker: breaker.state,
    remembered: memo.stats().size,
  };
}

it.each([
  ...CLIENT_ERRORS,
  ['an open circuit', new CircuitOpenError(5)],
  ['a full bulkhead', new BulkheadFullError()],
  ['a timeout', new TimeoutError(5)],
])('reads the error of %s alike, however it is wrapped', async (_client, error) => {
  const bare = await readingOf(error);
  for (const wrapped of [
    new Error('outer', { cause: { cause: error } }),
    { detail: error },
    new AggregateError([error]),
  ]) {
    expect(await readingOf(wrapped)).toEqual(bare);
  }
});

it('lets the outermost status win, and reads nothing behind it', async () => {
  const around = (status, cause) => Object.assign(withStatus(status), { cause });
  const limited = withStatus(429, { 'retry-after': '5', 'x-should-retry': 'true' });
  expect((await readingOf(around(404, limited))).readers).toEqual([false, false, false, 404, undefined, undefined]);
  expect(await readingOf(around(502, withCode('ECONNREFUSED')))).toMatchObject({ attempts: [2, 1] });
  expect(isAbort(around(503, AbortSignal.abort().reason))).toBe(false);
});

it.each([
  ['a 403 that names a wait', withStatus(403, { 'retry-after': '0' }), true],
  ['a 413 that names a wait', withStatus(413, { 'retry-after': '0' }), true],
  ['a 403 with no calls left', withStatus(403, { 'x-ratelimit-remaining': '0' }), true],
  ['a 404 that names a wait', withStatus(404, { 'retry-after': '0' }), false],
  ['a 429 for an empty account', Object.assign(withStatus(429), { code: 'insufficient_quota' }), false],
])('isTransient and the default of retry agree on %s', async (_what, error, transient) => {
  expect([isTransient(error), await attemptsFor(error)]).toEqual([transient, transient ? 2 : 1]);
});

it("still retries, by default, an attempt that the task's own controller aborted", async () => {
  const { reason } = AbortSignal.abort();
  expect([isAbort(reason), await retryCall(flaky([reason, 'ok']), { delay: 0 })]).toEqual([true, 'ok']);
});

it('never throws, whatever was thrown', async () => {
  const fields = `name code type message details status headers response request cause errors detail config signal reason
    meta metadata data error errorLabels $metadata $retryable attempts retry-after`;
  const values = [fc.constantFrom(403, 429, 14, 'MongoError', 'AbortError', Symbol('odd'), null), fc.string()];
  const anything = fc.anything({ key: fc.constantFrom(...fields.split(/\s+/)), values, withNullPrototype: true });
  const property = fc.asyncProperty(anything, async (error) => {
    await readingOf(error);
    await expect(retryCall(() => Promise.reject(error), { tries: 1, repeatable: false })).rejects.toBe(error);
  });
  await fc.assert(property, { numRuns: 1000 });
});
