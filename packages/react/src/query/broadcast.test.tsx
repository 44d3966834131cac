import { flaky } from '@retry/testing';
import { broadcastQueryClient } from '@tanstack/query-broadcast-client-experimental';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { beforeEach, describe, expect, it } from 'vitest';
import { RetryQueryClient } from '../index.ts';
import { advance, client, clock, down, installClient, putTanStackOnClock, settle } from '../testbed.tsx';

// TanStack's broadcast client copies another tab's whole state onto a query, and with it `fetchStatus: 'idle'`.

const queryKey = ['user'];

beforeEach(putTanStackOnClock);

describe.each([
  ['QueryClient', QueryClient],
  ['RetryQueryClient', RetryQueryClient],
])("under a %s, a query that gets another tab's data during a wait", (_, Client) => {
  async function retryingInThisTab(queryFn, onData = (_leave) => {}) {
    const defaultOptions = { queries: { gcTime: Infinity } };
    installClient(new Client({ defaultOptions }));
    const otherTab = new QueryClient({ defaultOptions });
    const broadcastChannel = expect.getState().currentTestName;
    const stops = [client, otherTab].map((queryClient) =>
      broadcastQueryClient({ queryClient, broadcastChannel, options: { type: 'simulate' } }),
    );
    const observer = new QueryObserver(client, { queryKey, queryFn, retry: true, retryDelay: 1000 });
    const leave = observer.subscribe(({ data }) => data && onData(leave));
    await advance(1500);
    await expect.poll(() => otherTab.getQueryState(queryKey), { timeout: 30_000 }).toBeDefined();
    otherTab.setQueryData(queryKey, 'Grace');
    await expect.poll(() => client.getQueryData(queryKey), { timeout: 30_000 }).toBe('Grace');
    for (const stop of stops) stop();
    await settle();
    return leave;
  }

  async function expectTheEnd(load) {
    await advance('1m');
    expect([load.calls.length, clock.pending]).toEqual([2, 0]);
    expect(client.getQueryState(queryKey)).toMatchObject({ data: 'Grace', fetchStatus: 'idle' });
  }

  it('sends nothing once its last component has left', async () => {
    const load = flaky([down]);
    (await retryingInThisTab(load))();
    await expectTheEnd(load);
  });

  it('sends nothing if its last component leaves as the data comes', async () => {
    const load = flaky([down]);
    await retryingInThisTab(load, (leave) => leave());
    await expectTheEnd(load);
  });

  it('goes on while a component wants it', async () => {
    const leave = await retryingInThisTab(flaky([down, down, down, 'Ada']));
    await advance('1m');
    expect(client.getQueryState(queryKey)).toMatchObject({ data: 'Ada', fetchStatus: 'idle' });
    leave();
  });
});
