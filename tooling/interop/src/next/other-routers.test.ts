import { circuitBreaker, failover, fallback, hedge, memoize, resilient, retry, retrySync } from '@retry/core';
import { installClock } from '@retry/testing';
import * as svelteKit from '@sveltejs/kit';
import * as tanStack from '@tanstack/router-core';
import * as reactRouter from 'react-router';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

/** SvelteKit's helpers throw, and the others return what to throw. */
function thrownBy(exit) {
  try {
    return exit();
  } catch (thrown) {
    return thrown;
  }
}

const EXITS = {
  "React Router's redirect": () => reactRouter.redirect('/login'),
  "React Router's redirectDocument": () => reactRouter.redirectDocument('/login'),
  "React Router's replace": () => reactRouter.replace('/login', 303),
  "React Router's data": () => reactRouter.data('No such page', { status: 404 }),
  "React Router's data, with no status": () => reactRouter.data('Done'),
  "React Router's Response": () => new Response('No such page', { status: 404 }),
  "SvelteKit's redirect": () => svelteKit.redirect(303, '/login'),
  "SvelteKit's error": () => svelteKit.error(404, 'No such page'),
  "TanStack Router's redirect": () => tanStack.redirect({ to: '/login' }),
  "TanStack Router's notFound": () => tanStack.notFound(),
};

const POLICIES = {
  retry: () => retry({ delay: 0 }),
  fallback: () => fallback(() => 'the fallback'),
  circuitBreaker: () => circuitBreaker(),
  hedge: () => hedge({ after: '1m' }),
  resilient: () => resilient(),
  failover: () => failover(['eu', 'us']),
};

/** One more than it takes to open a breaker. */
const CALLS = 6;

describe.each(Object.keys(EXITS))('%s', (name) => {
  const thrown = thrownBy(EXITS[name]);
  const exit = () => {
    throw thrown;
  };

  it.each(Object.keys(POLICIES))('passes through %s, and the work runs once', async (kind) => {
    const policy = POLICIES[kind]();
    const work = vi.fn(async () => exit());
    for (let call = 0; call < CALLS; call++) await expect(policy.run(work)).rejects.toBe(thrown);
    expect(work).toHaveBeenCalledTimes(CALLS);
  });

  it('passes through retrySync', () => {
    const work = vi.fn(exit);
    expect(thrownBy(retrySync({ delay: 0 })(work))).toBe(thrown);
    expect(work).toHaveBeenCalledOnce();
  });

  it('is neither hidden by an old value nor remembered', async () => {
    const clock = installClock();
    onTestFinished(() => clock.restore());
    const load = vi.fn().mockResolvedValueOnce('old').mockRejectedValueOnce(thrown).mockResolvedValue('new');
    const page = memoize(() => load(), { ttl: '1s', staleIfError: '1h', rememberErrors: true });
    await page();
    await clock.advance('2s');
    await expect(page()).rejects.toBe(thrown);
    expect(await page()).toBe('new');
  });
});

it.each(Object.keys(EXITS).filter((name) => name.startsWith('React Router')))(
  'the router answers a wrapped loader as it does a bare one: %s',
  async (name) => {
    const bare = async () => Promise.reject(EXITS[name]());
    async function answerOf(loader) {
      const answer = await reactRouter
        .createStaticHandler([{ path: '/', loader }])
        .query(new Request('http://127.0.0.1/'));
      return answer instanceof Response ? [answer.status, [...answer.headers]] : [answer.statusCode, answer.errors];
    }
    expect(await answerOf(fallback(() => 'the fallback')(bare))).toEqual(await answerOf(bare));
  },
);

it.each([
  ['a Response', () => new Response(null, { status: 503 })],
  ["React Router's data", () => reactRouter.data('Down', { status: 503 })],
  ["SvelteKit's error", () => svelteKit.error(503, 'Down')],
])('%s with a 503 is a failure, and is retried', async (_name, fail) => {
  const work = vi.fn().mockRejectedValueOnce(thrownBy(fail)).mockResolvedValue('ok');
  expect(await retry({ delay: 0 }).run(work)).toBe('ok');
});
