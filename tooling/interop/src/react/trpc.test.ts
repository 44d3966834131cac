// @vitest-environment jsdom
import { compose, retry, timeout } from '@retry/core';
import { RetryQueryClient, useRetryState } from '@retry/react';
import { QueryClientProvider, useInfiniteQuery, useMutation, useQuery, useSuspenseQuery } from '@tanstack/react-query';
import { cleanup, configure, renderHook, waitFor } from '@testing-library/react';
import { createTRPCClient, httpBatchLink, httpLink, TRPCClientError } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import { createElement, Suspense } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HOST, listen } from '../errors/support/loopback.ts';

configure({ asyncUtilTimeout: 30_000 });

const DOWN = 'SERVICE_UNAVAILABLE';

describe.each(Object.entries({ httpLink, httpBatchLink }))("RetryQueryClient behind tRPC's %s", (_, link) => {
  /** Starts a server whose calls fail with each of `codes` in turn, and then work. A code of `null` works too. */
  async function setUp(codes, policy = { tries: 3, delay: 1 }) {
    const calls = [];
    const t = initTRPC.create();
    function answer({ input, signal }) {
      const code = codes[calls.push(input) - 1];
      if (code === 'hang') return new Promise((resolve) => signal.addEventListener('abort', resolve));
      if (code) throw new TRPCError({ code });
      return input;
    }
    const procedure = t.procedure.input((input) => input);
    const router = t.router({ read: procedure.query(answer), write: procedure.mutation(answer) });
    const responseMeta = ({ errors }) =>
      errors[0]?.code === 'TOO_MANY_REQUESTS' ? { headers: new Headers({ 'retry-after': '50' }) } : {};
    const port = await listen(createHTTPServer({ router, responseMeta }));

    const queryClient = new RetryQueryClient({ retry: policy });
    const client = createTRPCClient({ links: [link({ url: `http://${HOST}:${port}` })] });
    const wrapper = ({ children }) =>
      createElement(QueryClientProvider, { client: queryClient }, createElement(Suspense, null, children));
    onTestFinished(() => {
      cleanup();
      queryClient.clear();
    });
    const mount = (hook) => renderHook(() => ({ ...hook() }), { wrapper }).result;
    return { trpc: createTRPCOptionsProxy({ client, queryClient }), queryClient, calls, mount };
  }

  test.each(Object.entries({ useQuery, useSuspenseQuery }))('retries a 503 under %s', async (_, use) => {
    const { trpc, calls, mount } = await setUp([DOWN, DOWN]);
    const result = mount(() => use(trpc.read.queryOptions('tea')));
    await waitFor(() => expect(result.current?.data).toBe('tea'));
    expect(calls).toEqual(['tea', 'tea', 'tea']);
  });

  test("does not retry a 400, and gives tRPC's own error", async () => {
    const { trpc, calls, mount } = await setUp(['BAD_REQUEST']);
    const result = mount(() => useQuery(trpc.read.queryOptions('tea')));
    await waitFor(() => expect(result.current.error).toBeInstanceOf(TRPCClientError));
    expect([result.current.error.data.httpStatus, calls.length]).toEqual([400, 1]);
  });

  test("makes the policy's tries, or those of a call site, and no more", async () => {
    const { trpc, queryClient, calls } = await setUp(Array(20).fill(DOWN));
    await queryClient.prefetchQuery(trpc.read.queryOptions('policy'));
    await queryClient.prefetchQuery(trpc.read.queryOptions('own', { retry: 1 }));
    expect(calls).toEqual(['policy', 'policy', 'policy', 'own', 'own']);
  });

  test('gives each page its own tries', async () => {
    const { trpc, calls, mount } = await setUp([DOWN, DOWN, null, DOWN, DOWN]);
    const paging = { initialCursor: 1, getNextPageParam: ({ cursor }) => cursor + 1 };
    const result = mount(() => useInfiniteQuery(trpc.read.infiniteQueryOptions({}, paging)));
    await waitFor(() => expect(result.current.isSuccess).toBe(true));
    const { data } = await result.current.fetchNextPage();
    expect(data.pages.map(({ cursor }) => cursor)).toEqual([1, 2]);
    expect(calls.map(({ cursor }) => cursor)).toEqual([1, 1, 1, 2, 2, 2]);
  });

  test('shows the wait that the server named through useRetryState, and ends it on request', async () => {
    const { trpc, mount } = await setUp(['TOO_MANY_REQUESTS']);
    const startedAt = Date.now();
    const query = mount(() => useQuery(trpc.read.queryOptions('tea')));
    const state = mount(() => useRetryState(trpc.read.queryKey('tea')));
    await waitFor(() => expect(state.current.nextRetryAt).toBeGreaterThanOrEqual(startedAt + 50_000));
    state.current.retryNow();
    await waitFor(() => expect(query.current.data).toBe('tea'));
  });

  test('retries a call that times out', async () => {
    const { trpc, queryClient } = await setUp(['hang'], compose(retry({ tries: 50, delay: 1 }), timeout(300)));
    const options = trpc.read.queryOptions('tea', { trpc: { abortOnUnmount: true } });
    await expect(queryClient.fetchQuery(options)).resolves.toBe('tea');
  });

  test('sends a mutation once', async () => {
    const { trpc, calls, mount } = await setUp([DOWN]);
    const result = mount(() => useMutation(trpc.write.mutationOptions()));
    await expect(result.current.mutateAsync('tea')).rejects.toBeInstanceOf(TRPCClientError);
    expect(calls).toEqual(['tea']);
  });
});
