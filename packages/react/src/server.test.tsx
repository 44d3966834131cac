// @vitest-environment node
import { flaky, installClock } from '@retry/testing';
import { dehydrate, HydrationBoundary, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import {
  RetryQueryClient,
  retryQueryOptions,
  useCountdown,
  useRetryMutation,
  useRetryQuery,
  useRetryState,
} from './index.ts';

const queryKey = ['user'];
const down = new Error('down');

function Page({ queryFn }) {
  const user = useRetryQuery({ queryKey, queryFn });
  const save = useRetryMutation({ mutationFn: queryFn });
  const { attempt } = useRetryState(queryKey);
  return `${user.data} ${user.attempt} ${attempt} ${save.status} ${save.attempt} ${useCountdown(5000)}`;
}

function renderPage(queryFn, state) {
  return renderToStaticMarkup(
    <QueryClientProvider client={new QueryClient()}>
      <HydrationBoundary state={state}>
        <Page queryFn={queryFn} />
      </HydrationBoundary>
    </QueryClientProvider>,
  );
}

it('renders each hook at rest, with no request and no timer', () => {
  using clock = installClock();
  const queryFn = flaky(['Ada']);
  expect(renderPage(queryFn)).toBe('undefined 0 0 idle 0 undefined');
  expect(queryFn.calls).toEqual([]);
  expect(clock.pending).toBe(0);
});

it('renders what a prefetch with retries brought', async () => {
  using clock = installClock();
  const client = new QueryClient();
  const queryFn = flaky([down, 'Ada']);
  await clock.run(client.prefetchQuery(retryQueryOptions({ queryKey, queryFn, retry: 1 })));
  expect(renderPage(queryFn, JSON.parse(JSON.stringify(dehydrate(client))))).toBe('Ada 0 0 idle 0 undefined');
});

it.each([
  [undefined, undefined, 1],
  [{ tries: 4 }, undefined, 4],
  [undefined, 1, 2],
])('with retry %o and a client default of %o, makes %i attempts', async (retry, byDefault, attempts) => {
  using clock = installClock();
  const client = new QueryClient({ defaultOptions: { queries: { retry: byDefault } } });
  const queryFn = flaky([down]);
  await expect(clock.run(client.fetchQuery(retryQueryOptions({ queryKey, queryFn, retry })))).rejects.toBe(down);
  expect(queryFn.calls).toHaveLength(attempts);
});

it.each([
  [undefined, 1],
  [{ tries: 4 }, 4],
])('under a RetryQueryClient with %o, makes %i attempts', async (retry, attempts) => {
  using clock = installClock();
  const queryFn = flaky([down]);
  await clock.run(new RetryQueryClient({ retry }).prefetchQuery({ queryKey, queryFn }));
  expect(queryFn.calls).toHaveLength(attempts);
});
