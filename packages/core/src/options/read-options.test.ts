import { expect, it } from 'vitest';
import {
  adaptiveLimit,
  bulkhead,
  chaos,
  circuitBreaker,
  compose,
  definePolicy,
  failover,
  fallback,
  hedge,
  memoize,
  observe,
  perKey,
  rateLimit,
  resilient,
  retry,
  retryBudget,
  retryCall,
  retryFetch,
  retryStream,
  retrySync,
  timeout,
} from '../index.ts';

const fn = () => {};

/** Each factory, with the options that it needs and all that it has. */
const RETRY =
  'tries retries delay backoff maxDelay jitter on except maxElapsed maxRetryAfter budget stopIf onRetry onGiveUp unref logger logStack name';
const FACTORIES = [
  ['retry', (options) => retry(options), `${RETRY} until`],
  ['retryCall', (options) => retryCall(fn, options), `${RETRY} until signal args onEvent beforeRetry repeatable`],
  ['retrySync', (options) => retrySync(options), `${RETRY} until wakeOn`],
  ['retryStream', (options) => retryStream(fn, options), `${RETRY} signal onEvent beforeRetry idleTimeout`],
  ['retryFetch', (options) => retryFetch(options), `${RETRY} until`],
  ['retryFetch', (options) => retryFetch({}, options), 'fetch methods deadlineHeader'],
  ['retryBudget', (options) => retryBudget(options), 'ratio burst perSecond'],
  ['run', (options) => compose().run(fn, options), 'signal args onEvent beforeRetry repeatable deadline onFull'],
  ['timeout', (options) => timeout(1, options), 'deadline unref name'],
  ['observe', (options) => observe(fn, options)(), 'calls'],
  ['definePolicy', (options) => definePolicy(fn, options), 'name isAtRest'],
  ['fallback', (options) => fallback(fn, options), 'on except name'],
  ['circuitBreaker', (options) => circuitBreaker(options), 'failures cooldown probes on except name'],
  ['bulkhead', (options) => bulkhead({ concurrency: 1, ...options }), 'concurrency queue priority name'],
  ['rateLimit', (options) => rateLimit({ limit: 1, per: 1, ...options }), 'limit per burst maxWait cost priority name'],
  ['adaptiveLimit', (options) => adaptiveLimit(options), 'max queue maxWait priority on except name'],
  ['perKey', (options) => perKey(fn, fn, options), 'max name'],
  ['resilient', (options) => resilient(options), 'timeout deadline retry concurrency rateLimit priority name'],
  ['failover', (options) => failover([1], options), 'timeout deadline retry concurrency rateLimit priority name'],
  ['chaos', (options) => chaos({ rate: 0, ...options }), 'rate delay error name'],
  ['resilient: retry', (options) => resilient({ retry: options }), `${RETRY} until`],
  ['hedge', (options) => hedge({ after: 1, ...options }), 'after max budget on except name'],
  [
    'memoize',
    (options) => memoize(fn, options),
    'ttl staleWhileRevalidate staleIfError cooldown rememberErrors errorTtl max maxSize sizeOf tags key weak waitUntil silent name',
  ],
];

it.each(FACTORIES)('%s names each wrong option and its value', (owner, make, names) => {
  for (const name of names.split(' ')) {
    for (const value of [null, -2, Number.NaN, Symbol('odd')]) {
      expect(() => make({ [name]: value })).toThrow(`${owner}: ${name}`);
      expect(() => make({ [name]: value })).toThrow(`is ${String(value)};`);
    }
  }
});

it.each(FACTORIES)('%s refuses an unknown name, and lists the known ones', (owner, make, names) => {
  expect(() => make({ toString: 3 })).toThrow(TypeError);
  expect(() => make({ retires: 3 })).toThrow(`${owner}: retires is 3; there is no such option, only `);
  for (const name of names.split(' ')) expect(() => make({ retires: 3 })).toThrow(name);
});

it('takes undefined for the default', () => {
  const options = Object.fromEntries(RETRY.split(' ').map((name) => [name, undefined]));
  return expect(retry(options).run(() => 'ok')).resolves.toBe('ok');
});

it.each([
  [() => retry({ tries: 0 }), new RangeError('retry: tries is 0; write a whole number from 1')],
  [() => retry({ tries: 1.5 }), RangeError],
  [() => retry({ tries: '3' }), new TypeError('retry: tries is "3"; write a whole number from 1')],
  [() => retry({ tries: 2, retries: 1 }), /either tries .* or retries/],
  [() => retry({ delay: '1000' }), 'retry: delay is "1000", which has no unit; write "1000ms" or "1000s"'],
  [() => retry({ delay: [] }), 'list at least one wait'],
  [() => retry({ delay: Infinity }), 'write a duration that ends'],
  [() => retry({ delay: [1, 'soon'] }), 'retry: delay is "soon"'],
  [() => retry({ delay: [1], backoff: 2 }), 'retry: backoff is 2; leave it out when delay is a list or a function'],
  [() => retry({ delay: () => 1, backoff: 2 }), 'retry: backoff is 2'],
  [() => retry({ delay: [1], jitter: 'decorrelated' }), 'retry: jitter is "decorrelated"'],
  [() => retry({ backoff: 0.5 }), 'write a number from 1'],
  [() => retry({ jitter: 0.5 }), /jitter is 0.5, which is no share/],
  [() => retry({ jitter: 'ful' }), /jitter is "ful"; write "none", "full"/],
  [() => retry({ jitter: true }), /jitter is true; write "none", "full"/],
  [() => retry({ jitter: [5, 1] }), 'retry: jitter is [5,1]; write the smaller one first'],
  [() => retry({ jitter: [1, 2, 3] }), TypeError],
  [() => retry({ on: 14 }), 'write an HTTP status from 100 to 599'],
  [() => retry({ on: [undefined] }), 'retry: on is undefined'],
  [() => retry({ budget: retryBudget }), 'pass a retryBudget()'],
  [() => retry(3), 'retry: options is 3; write an object'],
  [() => retry(fn), /retryCall\(fn\).*@retry\(\).*retry\(\{ on \}\)/],
  [() => retry([Error]), /retryCall\(fn\)/],
  [() => retryCall({ tries: 1 }), 'retryCall: the function is an object; pass a function'],
  [() => retrySync(fn), 'retrySync()(fn)'],
  [() => retrySync({ wakeOn: new Int32Array(1) }), 'SharedArrayBuffer'],
  [() => retryStream(fn, { until: fn }), 'retryStream: until is a function; there is no such option'],
  [() => timeout(), 'timeout: the duration is undefined'],
  [() => fallback('cached'), 'fallback: the first argument is "cached"; pass a function'],
  [() => bulkhead(), 'bulkhead: concurrency is undefined; write a whole number from 1'],
  [() => rateLimit({ limit: 1 }), 'rateLimit: per is undefined'],
  [() => rateLimit({ limit: 0, per: 1 }), RangeError],
  [() => rateLimit({ limit: 1, per: 0 }), 'write a duration above 0'],
  [() => hedge({}), 'hedge: after is undefined'],
  [() => circuitBreaker({ failures: { rate: 50, window: 1 } }), 'failures: rate is 50; write a share'],
  [() => circuitBreaker({ failures: { rate: 0.5 } }), 'failures: window is undefined'],
  [() => compose(retry(), timeout), 'compose: argument 2 is a function; pass a policy'],
  [() => compose(retrySync()), 'compose: argument 1'],
  [() => definePolicy(), 'definePolicy: the rule is undefined'],
  [() => observe(), 'observe: the listener is undefined'],
  [() => memoize(fn, { staleIfError: 1 }), 'memoize: staleIfError is 1; add a ttl'],
  [() => memoize(fn, { staleWhileRevalidate: 1 }), 'add a ttl'],
  [() => memoize(fn, { ttl: () => 1, rememberErrors: true }), 'memoize: errorTtl is undefined'],
  [() => memoize(fn, { errorTtl: 1 }), 'add rememberErrors'],
  [() => memoize(fn, { maxSize: 1 }), 'memoize: maxSize is 1; add sizeOf'],
  [() => memoize(fn, { sizeOf: fn }), 'memoize: sizeOf is a function; add maxSize'],
  [() => memoize(fn, { maxSize: 1, sizeOf: fn })(), "memoize: sizeOf's result is undefined; write a number from 0"],
  [() => memoize(fn, { tags: () => 'a' })(), 'memoize: tags\'s result is "a"; write a list'],
  [() => memoize(fn, { tags: () => [7] })(), "memoize: tags's result is 7; write a string"],
  [() => memoize(fn).forgetTag(['a']), 'forgetTag: a tag is ["a"]; write a string'],
  [() => memoize(undefined, {}), 'memoize: the function is undefined'],
])('%s is refused', (make, expected) => {
  expect(make).toThrow(expected);
});
