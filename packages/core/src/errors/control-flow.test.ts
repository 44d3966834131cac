import { installClock } from '@retry/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { recordEvents, withStatus } from '../../test-support/index.ts';
import {
  circuitBreaker,
  compose,
  failover,
  fallback,
  hedge,
  memoize,
  observe,
  resilient,
  retry,
  retrySync,
} from '../index.ts';
import { isControlFlow } from '../kit.ts';

// The interop suite throws these with the frameworks' own functions.
const fromNext = (digest) => Object.assign(new Error(digest), { digest });
const fromClass = (fields) => Object.assign(new (class {})(), fields);

class SvelteKitError {
  status = 404;
  body = { message: 'gone' };
  toString() {
    return JSON.stringify(this.body);
  }
}

describe.each([
  ["Next's redirect", fromNext('NEXT_REDIRECT;replace;/thanks;307;')],
  ["Next's notFound", fromNext('NEXT_HTTP_ERROR_FALLBACK;404')],
  ['the same, wrapped', new Error('failed', { cause: fromNext('NEXT_HTTP_ERROR_FALLBACK;404') })],
  ["React Router's redirect", new Response(null, { status: 302, headers: { location: '/' } })],
  ["React Router's data", fromClass({ type: 'DataWithResponseInit', data: 'gone', init: { status: 404 } })],
  ["SvelteKit's redirect", fromClass({ status: 303, location: '/' })],
  ["SvelteKit's error", new SvelteKitError()],
  ["TanStack Router's notFound", { isNotFound: true }],
])('%s', (_, thrown) => {
  const throwIt = () => {
    throw thrown;
  };

  it('passes through every policy once, whatever they are told to act on, and is no failure', async () => {
    const [events, task, breaker] = [[], vi.fn(throwIt), circuitBreaker({ failures: 1, on: true })];
    onTestFinished(observe(({ type, outcome }) => events.push(outcome ?? type), { calls: true }));
    const api = resilient({ retry: { on: true } });
    const policy = compose(
      fallback(() => 'spare', { on: true }),
      retry({ on: true }),
      hedge({ after: '1s', on: true }),
      breaker,
      api,
    );
    for (let call = 0; call < 20; call++) await expect(policy.run(task)).rejects.toBe(thrown);
    await expect(failover(['a', 'b']).run(task)).rejects.toBe(thrown);
    expect(retrySync({ on: true })(task)).toThrow();
    expect([task.mock.calls.length, breaker.state, api.health, api.limit]).toEqual([22, 'closed', 'up', 1000]);
    expect(events).toEqual(Array(22).fill('success'));
  });

  it.each([['staleIfError'], ['staleWhileRevalidate']])(
    'ends the old value under %s, and is not remembered',
    async (how) => {
      using clock = installClock();
      const [load, events] = [vi.fn(async () => throwIt()).mockResolvedValueOnce('page'), recordEvents()];
      const page = memoize(load, { ttl: '1s', [how]: '1h', cooldown: '1m', rememberErrors: true });
      await page();
      await clock.advance('2s');
      await Promise.allSettled([page(), clock.advance(0)]);
      await expect(page()).rejects.toBe(thrown);
      expect([load.mock.calls.length, page.stats().size, events]).toEqual([3, 0, []]);
    },
  );
});

it.each([
  ['a 404', withStatus(404)],
  ["Next's digest of a real error", fromNext('1234567')],
  ['a plain object with a status and a body', { status: 503, body: 'busy' }],
  ['a made Response that is worth a retry', new Response(null, { status: 503 })],
  ['an instance with the same', fromClass({ status: 404, body: { message: 'gone' } })],
  ["SvelteKit's error for an outage", Object.assign(new SvelteKitError(), { status: 503 })],
  ['nothing', undefined],
])('is not %s', (_, thrown) => {
  expect(isControlFlow(thrown)).toBe(false);
});

it("lets one who joined a load go on alone, if that ends for another's render", async () => {
  vi.stubGlobal(Symbol.for('next-patch'), true);
  onTestFinished(() => vi.unstubAllGlobals());
  const bailOut = fromNext('DYNAMIC_SERVER_USAGE');
  const page = memoize(vi.fn(async () => 'page').mockRejectedValueOnce(bailOut));
  expect(await Promise.allSettled([page(), page()])).toMatchObject([{ reason: bailOut }, { value: 'page' }]);
});
