import { bulkhead, compose, isTransient, rateLimit, retry, timeout } from '@retry/core';
import { flaky } from '@retry/testing';
import { CancelledError, dehydrate, hydrate, QueryClient, QueryObserver, skipToken } from '@tanstack/react-query';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { retryQueryOptions, useRetryInfiniteQuery, useRetryQuery, useRetryState } from '../index.ts';
import {
  advance,
  client,
  clock,
  down,
  hanging,
  mount,
  mountHook,
  putTanStackOnClock,
  START,
  setOnline,
  settle,
  slowDown,
  taking,
} from '../testbed.tsx';

const queryKey = ['user'];
const eachSecond = { tries: 5, delay: '1s' };
const stateOf = (key = queryKey) => client.getQueryState(key);

const mountQuery = (options) =>
  mountHook((changes) => ({ ...useRetryQuery({ queryKey, retry: eachSecond, ...options, ...changes }) }));

/** A query function that reads its signal, which is what makes TanStack cancel. It notes when it was really sent. */
function sending(script) {
  const load = flaky(script);
  const times = [];
  async function queryFn({ signal }) {
    await clock.sleep(0);
    signal.throwIfAborted();
    times.push(clock.date() - START);
    return load();
  }
  return { queryFn, times };
}

describe.each([
  ['unmounts', ({ unmount }) => unmount(), down],
  ['is disabled', ({ rerender }) => rerender({ enabled: false }), null],
  ['turns to skipToken', ({ rerender }) => rerender({ queryFn: skipToken }), null],
  [
    'changes its key',
    ({ rerender }) => rerender({ queryKey: ['other'], queryFn: flaky(['Grace']), retry: false }),
    down,
  ],
])('when the last component %s', (_, leave, errorIfSignalUnread) => {
  it('a wait goes on, and then the fetch is cancelled', async () => {
    const { queryFn, times } = sending([down]);
    leave(await mountQuery({ queryFn }));
    await advance(999);
    expect(stateOf()).toMatchObject({ fetchStatus: 'fetching', fetchFailureCount: 1 });
    await advance(1);
    expect(stateOf()).toMatchObject({ fetchStatus: 'idle', status: 'pending', error: null, fetchFailureReason: null });
    expect([times, clock.pending]).toEqual([[0], 0]);
  });

  it.each([
    ['a component', (options) => mountQuery(options)],
    ['a useRetryState', () => mountHook(() => useRetryState(queryKey).attempt)],
    ['a fetchQuery', (options) => void client.fetchQuery({ queryKey, ...options })],
  ])('the next attempt starts on time if %s has come since', async (_, come) => {
    const { queryFn, times } = sending([down, down, 'Ada']);
    leave(await mountQuery({ queryFn }));
    await advance(400);
    await come({ queryFn });
    await advance('1h');
    expect([times, stateOf().data]).toEqual([[0, 1000, 2000], 'Ada']);
  });

  it('a fetchQuery that was there before gets its data', async () => {
    const { queryFn } = sending([down, down, 'Ada']);
    const view = await mountQuery({ queryFn });
    const loader = client.fetchQuery({ queryKey, queryFn });
    leave(view);
    await expect(clock.run(loader)).resolves.toBe('Ada');
  });

  it('a retry in flight that has read its signal is aborted', async () => {
    const { queryFn: hang, signals } = hanging();
    const view = await mountQuery({ queryFn: vi.fn(hang).mockRejectedValueOnce(down) });
    await advance('1s');
    leave(view);
    await settle();
    expect(signals.map((signal) => signal.aborted)).toEqual([true]);
    expect(stateOf()).toMatchObject({ fetchStatus: 'idle', error: null, fetchFailureCount: 0 });
  });

  it('a retry in flight that has not is cached', async () => {
    const view = await mountQuery({ queryFn: taking(100, flaky([down, 'Ada'])) });
    await advance(1150);
    leave(view);
    await advance(50);
    expect(stateOf().data).toBe('Ada');
  });

  it('a paused refetch makes no attempt when the network is back, and keeps its data', async () => {
    const queryFn = flaky([down]);
    const view = await mountQuery({ queryFn, initialData: 'Ada', refetchOnReconnect: false });
    await setOnline(false);
    await advance('1s');
    leave(view);
    await setOnline(true);
    expect(queryFn.calls).toHaveLength(1);
    expect(stateOf()).toMatchObject({ fetchStatus: 'idle', data: 'Ada', error: errorIfSignalUnread });
  });

  it.each([
    ['rateLimit', () => rateLimit({ limit: 1, per: '5s' })],
    ['bulkhead', () => bulkhead({ concurrency: 1, queue: 5 })],
  ])('a first attempt that is queued in a %s is never sent, and gives up its place', async (_, makeLimit) => {
    const limit = makeLimit();
    void limit.run(() => clock.sleep('5s'));
    const queryFn = flaky(['Ada']);
    const view = await mountQuery({ queryFn, retry: limit });
    const next = limit.run(() => clock.date() - START);
    leave(view);
    await settle();
    expect(stateOf()).toMatchObject({ fetchStatus: 'idle', status: 'pending' });
    await advance('1h');
    expect([queryFn.calls.length, await next]).toEqual([0, 5000]);
  });

  it('a retry that is queued in a limit is never sent, and the fetch ends', async () => {
    const queryFn = flaky([down]);
    const view = await mountQuery({ queryFn, retry: compose(retry(eachSecond), rateLimit({ limit: 1, per: '5s' })) });
    await advance('2s');
    leave(view);
    await settle();
    expect(stateOf()).toMatchObject({ fetchStatus: 'idle', error: errorIfSignalUnread });
    expect([queryFn.calls.length, clock.pending]).toEqual([1, 0]);
  });
});

describe('those who want the result', () => {
  it.each([undefined, 'Old'])(
    'get the error of a fetch whose component has left, with the data %s',
    async (initialData) => {
      const { queryFn } = sending([down]);
      const { unmount } = await mountQuery({ queryFn, initialData, initialDataUpdatedAt: 1 });
      const loader = client.fetchQuery({ queryKey, queryFn });
      unmount();
      await expect(clock.run(loader)).rejects.toBe(down);
      expect(stateOf()).toMatchObject({ fetchStatus: 'idle', error: null });
    },
  );

  it('stop counting when they leave too', async () => {
    const queryFn = flaky([down]);
    const watcher = await mountHook(() => useRetryState(queryKey).attempt);
    (await mountQuery({ queryFn })).unmount();
    await advance(1500);
    watcher.unmount();
    await advance('1h');
    expect([queryFn.calls.length, stateOf().error]).toEqual([2, down]);
  });

  it('include a prefetch, though a component came and went', async () => {
    const queryFn = flaky([down, down, 'Ada']);
    void client.prefetchQuery(retryQueryOptions({ queryKey, queryFn, retry: eachSecond }));
    (await mountQuery({ queryFn })).unmount();
    await advance('2s');
    expect(stateOf().data).toBe('Ada');
  });

  it('include the fetchQuery of a fetch that was replaced', async () => {
    const queryFn = flaky([down, down, down, 'Grace']);
    const { unmount } = await mountQuery({ queryFn, initialData: 'Ada' });
    client.fetchQuery({ queryKey, queryFn }).catch(() => {});
    void client.invalidateQueries();
    unmount();
    await advance('2s');
    expect(stateOf().data).toBe('Grace');
  });

  it('do not include an observer that made the first fetch of its client, once it has gone', async () => {
    const queryFn = flaky([down]);
    const stop = new QueryObserver(client, retryQueryOptions({ queryKey, queryFn, retry: eachSecond })).subscribe(
      () => {},
    );
    await settle();
    stop();
    await advance('1h');
    expect(queryFn.calls).toHaveLength(1);
  });

  it('keep an attempt in flight, or in a queue, alive', async () => {
    const { queryFn, signals } = hanging();
    const limit = rateLimit({ limit: 1, per: '1s' });
    for (const key of [['flying'], ['queued']]) {
      client.fetchQuery(retryQueryOptions({ queryKey: key, queryFn, retry: limit })).catch(() => {});
      (await mountQuery({ queryKey: key, queryFn })).unmount();
    }
    await advance('1s');
    expect(signals.map((signal) => signal.aborted)).toEqual([false, false]);
  });

  it('keep a fetch that waits for the network', async () => {
    await mountHook(() => 'the rest of the app');
    await setOnline(false);
    const queryFn = flaky(['Ada']);
    const { unmount } = await mountQuery({ queryFn });
    const loader = client.fetchQuery({ queryKey, queryFn });
    unmount();
    await setOnline(true);
    await expect(loader).resolves.toBe('Ada');
  });
});

describe.each([
  ['during a wait', () => sending([down]).queryFn],
  ['during an attempt', () => hanging().queryFn],
])('leaving %s undoes no', (_, makeQueryFn) => {
  async function leaveAfter(change) {
    const { unmount } = await mountQuery({ queryFn: makeQueryFn(), initialData: 'Ada', initialDataUpdatedAt: 1 });
    change();
    unmount();
  }

  it('invalidation', async () => {
    await leaveAfter(() => client.invalidateQueries({ refetchType: 'none' }));
    await advance('1h');
    expect(stateOf()).toMatchObject({ isInvalidated: true, fetchStatus: 'idle' });
  });

  it('hydration', async () => {
    const server = new QueryClient();
    server.setQueryData(queryKey, 'Grace', { updatedAt: 2 });
    await leaveAfter(() => hydrate(client, dehydrate(server)));
    await advance('1h');
    expect(stateOf()).toMatchObject({ data: 'Grace', dataUpdatedAt: 2, fetchStatus: 'idle' });
  });

  it('data that kept its date', async () => {
    await leaveAfter(() => client.getQueryCache().find({ queryKey }).setState({ data: 'Grace' }));
    await advance('1h');
    expect(stateOf()).toMatchObject({ data: 'Grace', fetchStatus: 'idle' });
  });

  it('setQueryData', async () => {
    await leaveAfter(() => client.setQueryData(queryKey, 'Grace'));
    await advance('1h');
    expect(stateOf()).toMatchObject({ data: 'Grace', fetchStatus: 'idle' });
  });
});

it('leaves the body of the last failure readable', async () => {
  let signal;
  const queryFn = async (context) => {
    signal = context.signal;
    throw down;
  };
  (await mountQuery({ queryFn })).unmount();
  await advance('1s');
  expect([stateOf().fetchStatus, signal.aborted]).toEqual(['idle', false]);
});

it('lets the query be collected after its fetch, and not before', async () => {
  putTanStackOnClock();
  (await mountQuery({ queryFn: sending([down]).queryFn, gcTime: 100 })).unmount();
  await advance(1099);
  expect(stateOf().fetchStatus).toBe('idle');
  await advance(1);
  expect(stateOf()).toBeUndefined();
});

describe('a query that awaits another', () => {
  async function mountBoth() {
    const user = retryQueryOptions({ queryKey, queryFn: sending([down, 'Ada']).queryFn, retry: eachSecond });
    const avatar = await mountQuery(user);
    const queryFn = async () => `orders of ${await client.fetchQuery(user)}`;
    const orders = await mountQuery({ queryKey: ['orders'], queryFn, retry: { on: isTransient } });
    return { avatar, orders };
  }

  it("gets its data, though the other's component leaves", async () => {
    const { avatar, orders } = await mountBoth();
    avatar.unmount();
    await advance('1s');
    expect(orders.result.current.data).toBe('orders of Ada');
  });

  it.each([
    ['cancelled', () => client.cancelQueries({ queryKey })],
    ['removed', () => client.removeQueries({ queryKey })],
  ])('fails, rather than fetch for good, when the other is %s', async (_, end) => {
    const { avatar, orders } = await mountBoth();
    avatar.unmount();
    await end();
    await settle();
    expect(orders.result.current).toMatchObject({ fetchStatus: 'idle', error: expect.any(CancelledError) });
  });
});

const List = ({ useList, options }) => useList(options).status;
const Panel = (props) => (useRetryState(queryKey).nextRetryAt ? 'Trying again soon' : <List {...props} />);

describe('a component that comes back from behind a banner', () => {
  const options = (queryFn) => ({ queryKey, queryFn, retry: { tries: 3, delay: '1s' } });

  it.each([
    ['before', () => flaky([down])],
    ['after', () => taking(100, flaky([down]))],
  ])('shows the error, whether the last try fails %s it has mounted', async (_, makeQueryFn) => {
    const queryFn = vi.fn(makeQueryFn());
    const { container } = await mount(<Panel useList={useRetryQuery} options={options(queryFn)} />);
    for (let step = 0; step < 50; step++) await advance(100);
    expect([queryFn.mock.calls.length, container.textContent, clock.pending]).toEqual([3, 'error', 0]);
  });

  it('fetches again, as in TanStack, when it mounts later', async () => {
    const queryFn = flaky([down, down, down, 'Ada']);
    await mountHook(() => useRetryState(queryKey).nextRetryAt);
    (await mountQuery(options(queryFn))).unmount();
    await advance('2s');
    expect((await mountQuery(options(queryFn))).result.current.data).toBe('Ada');
  });
});

describe('a wait that the server named', () => {
  const paging = { initialPageParam: 0, getNextPageParam: () => 1 };
  const persister = (load, context) => Promise.resolve().then(() => load(context));
  const kinds = [
    ['a query', useRetryQuery, {}],
    ['a query with a persister', useRetryQuery, { persister }],
    ['a query that is not kept', useRetryQuery, { gcTime: 0 }],
    ['an infinite query with a persister', useRetryInfiniteQuery, { ...paging, persister }],
  ];

  it.each(kinds)('outlasts a banner that takes the place of %s', async (_, useList, options) => {
    const { queryFn, times } = sending([slowDown(30)]);
    const list = { queryKey, queryFn, retry: { tries: 3, delay: '2s' }, ...options };
    const { container } = await mount(<Panel useList={useList} options={list} />);
    await advance('29s');
    expect(container.textContent).toBe('Trying again soon');
    for (const time of ['1s', '30s', '5m']) await advance(time);
    expect([times, container.textContent]).toEqual([[0, 30_000, 60_000], 'error']);
  });

  it('begins though everyone has left, and holds back whoever comes next', async () => {
    const load = flaky([slowDown(30), 'Ada']);
    const queryFn = taking(100, load);
    (await mountQuery({ queryFn })).unmount();
    await advance('10s');
    const { result } = await mountQuery({ queryFn });
    expect(result.current.nextRetryAt).toBe(START + 30_100);
    await advance('21s');
    expect([load.calls.length, result.current.data]).toEqual([2, 'Ada']);
  });

  it('outlives the fetch: until it ends, a mount gets the last error and sends nothing', async () => {
    const busy = slowDown(300);
    const { queryFn, times } = sending([busy, 'Ada']);
    for (let turn = 0; turn < 3; turn++) {
      const { result, unmount } = await mountQuery({ queryFn });
      expect(result.current).toMatchObject({ error: busy, attempt: 1, fetchStatus: 'idle' });
      unmount();
      await advance('100s');
    }
    const { result } = await mountQuery({ queryFn });
    expect([times, result.current.data]).toEqual([[0, 300_000], 'Ada']);
  });

  it('outlives a fetch that was cancelled because everyone had left', async () => {
    const { queryFn, times } = sending([slowDown(30), 'Ada']);
    const options = { queryFn, retry: compose(timeout('1s'), retry(eachSecond)) };
    (await mountQuery(options)).unmount();
    await advance('10s');
    expect(stateOf()).toMatchObject({ fetchStatus: 'idle', error: null });
    (await mountQuery(options)).unmount();
    await advance('20s');
    await mountQuery(options);
    expect(times).toEqual([0, 30_000]);
  });

  it('does not hold back refetch()', async () => {
    const { result } = await mountQuery({ queryFn: flaky([slowDown(300), 'Ada']) });
    expect((await result.current.refetch()).data).toBe('Ada');
  });

  it('is shortened by no order of mounts and unmounts', async () => {
    const step = fc.tuple(fc.constantFrom(0, 1, 2), fc.constantFrom(0, 5, 400, 1500, 3000));
    const setting = fc.constantFrom(
      false,
      1,
      true,
      eachSecond,
      compose(retry(), timeout('1s')),
      compose(timeout('1s'), retry()),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), setting, async (steps, retry) => {
        const { queryFn, times } = sending([slowDown(2)]);
        const views = [];
        for (const [place, wait] of [[0, 0], ...steps]) {
          views[place]?.unmount();
          const come = () =>
            place < 2 ? mountQuery({ queryFn, retry }) : mountHook(() => useRetryState(queryKey).attempt);
          views[place] = views[place] ? undefined : await come();
          await advance(wait);
        }
        for (const view of views) view?.unmount();
        await advance('1m');

        expect(times.length).toBeGreaterThan(0);
        expect(times.filter((time, index) => time - times[index - 1] < 2000)).toEqual([]);
        expect([clock.pending, stateOf().fetchStatus]).toEqual([0, 'idle']);
        client.clear();
      }),
      { numRuns: 30, endOnFailure: true },
    );
  });
});
