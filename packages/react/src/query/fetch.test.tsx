import { compose, HttpError, hedge, perKey, resilient, retry, TimeoutError, timeout } from '@retry/core';
import { flaky } from '@retry/testing';
import { focusManager, useQuery } from '@tanstack/react-query';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { retryQueryOptions, useRetryQuery } from '../index.ts';
import { advance, client, clock, down, hanging, mountHook, START, setOnline, settle, taking } from '../testbed.tsx';

const queryKey = ['user'];
const eachSecond = { tries: 5, delay: '1s' };

/** Mounts a query whose `rerender` takes options to change. */
const mountQuery = (options) =>
  mountHook((changes) => ({ ...useRetryQuery({ queryKey, retry: eachSecond, ...options, ...changes }) }));

it("gives perKey the query's context", async () => {
  const policyFor = vi.fn(() => retry());
  await mountQuery({ queryFn: () => 'Ada', retry: perKey((context) => context.queryKey[0], policyFor) });
  expect(policyFor).toHaveBeenCalledExactlyOnceWith('user');
});

describe('failureCount and failureReason', () => {
  it('go through the same states as under the retries of TanStack', async () => {
    async function statesOf(options) {
      const states = [];
      const stop = client.getQueryCache().subscribe(({ type, query: { state } }) => {
        if (type === 'updated')
          states.push([state.status, state.fetchStatus, state.fetchFailureCount, state.fetchFailureReason]);
      });
      await clock.run(client.prefetchQuery(options));
      stop();
      client.clear();
      return states;
    }

    await fc.assert(
      fc.asyncProperty(fc.nat(4), fc.nat(4), async (failures, retries) => {
        const script = [...Array.from({ length: failures }, (_, index) => new Error(`failure ${index}`)), 'Ada'];
        const native = await statesOf({ queryKey, queryFn: flaky(script), retry: retries, retryDelay: 0 });
        const ours = await statesOf(retryQueryOptions({ queryKey, queryFn: flaky(script), retry: retries }));
        expect(native).toHaveLength(Math.min(failures, retries) + 2);
        expect(ours).toEqual(native);
      }),
      { numRuns: 25 },
    );
  });

  it('reach a plain useQuery with the same key', async () => {
    const queryFn = flaky([down]);
    await mountQuery({ queryFn });
    const { result } = await mountHook(() => ({ ...useQuery({ queryKey, queryFn }) }));
    await advance('1s');
    expect(result.current).toMatchObject({ failureCount: 2, failureReason: down, error: null });
  });

  it('count across layers of retry', async () => {
    const layers = compose(retry({ tries: 2, delay: '5s' }), retry({ tries: 2, delay: '1s' }));
    const { result } = await mountQuery({ queryFn: flaky([down]), retry: layers });
    await advance('6s');
    expect(result.current).toMatchObject({ attempt: 3, failureCount: 3, nextRetryAt: START + 7000 });
    await advance('1s');
    expect(result.current).toMatchObject({ attempt: 4, failureCount: 4, error: down });
  });
});

describe('a first attempt that ignores its signal', () => {
  it('is made once, though StrictMode mounts twice', async () => {
    const events = [];
    client.getQueryCache().subscribe(({ type }) => events.push(type));
    const load = flaky(['Ada']);
    const { result } = await mountQuery({ queryFn: taking('1s', load) });
    await advance('1s');

    expect(events).toContain('observerRemoved');
    expect(load.calls).toHaveLength(1);
    expect(result.current.data).toBe('Ada');
  });

  it('is cached after its component has gone', async () => {
    const { unmount } = await mountQuery({ queryFn: taking('1s', flaky(['Ada'])) });
    unmount();
    await advance('1s');
    expect(client.getQueryData(queryKey)).toBe('Ada');
  });

  it.each([
    ['its component has gone', ({ unmount }) => unmount(), down],
    ['it was cancelled', () => client.cancelQueries(), null],
  ])('is the last if it fails after %s', async (_, leave, error) => {
    const load = flaky([down]);
    await leave(await mountQuery({ queryFn: taking('1s', load) }));
    await advance('1s');
    expect(clock.pending).toBe(0);
    expect(load.calls).toHaveLength(1);
    expect(client.getQueryState(queryKey)).toMatchObject({ fetchStatus: 'idle', error });
  });

  it('is not hedged after its component has gone, and is cached', async () => {
    const queryFn = vi.fn(taking('2s', flaky(['Ada'])));
    const { unmount } = await mountQuery({ queryFn, retry: hedge({ after: '1s' }) });
    unmount();
    await advance('2s');
    expect(queryFn).toHaveBeenCalledOnce();
    expect(client.getQueryData(queryKey)).toBe('Ada');
  });

  it('is not repeated by a hedge if it fails after its component has gone', async () => {
    const load = flaky([down]);
    const { unmount } = await mountQuery({ queryFn: taking('1s', load), retry: hedge({ after: '5s', max: 3 }) });
    unmount();
    await advance('1s');
    expect(clock.pending).toBe(0);
    expect(load.calls).toHaveLength(1);
    expect(client.getQueryState(queryKey).fetchStatus).toBe('idle');
  });

  it('does not disturb the fetch that replaced it', async () => {
    const queryFn = vi.fn(flaky([down])).mockImplementationOnce(taking(500, flaky([new Error('late')])));
    const { result } = await mountQuery({ queryFn, initialData: 'Ada' });
    void result.current.refetch();
    await advance(500);
    expect(result.current).toMatchObject({ failureCount: 1, failureReason: down, nextRetryAt: START + 1000 });
    expect(clock.pending).toBe(1);
  });
});

describe('when cancelQueries is called', () => {
  async function expectTheEnd(queryFn, attempts) {
    await client.cancelQueries();
    await settle();
    expect(clock.pending).toBe(0);
    await setOnline(true);
    await advance('1h');
    expect(queryFn).toHaveBeenCalledTimes(attempts);
    expect(client.getQueryState(queryKey)).toMatchObject({ fetchStatus: 'idle', error: null, fetchFailureCount: 0 });
  }

  it('a wait ends, with no attempt and no timer', async () => {
    const queryFn = vi.fn(flaky([down]));
    await mountQuery({ queryFn });
    expect(clock.pending).toBe(1);
    await expectTheEnd(queryFn, 1);
  });

  it('a retry in flight is aborted', async () => {
    const { queryFn: hang, signals } = hanging();
    const queryFn = vi.fn(hang).mockRejectedValueOnce(down);
    await mountQuery({ queryFn });
    await advance('1s');
    await expectTheEnd(queryFn, 2);
    expect(signals.map((signal) => signal.aborted)).toEqual([true]);
  });

  it('a paused refetch does not go on, and keeps its data', async () => {
    const queryFn = vi.fn(flaky([down]));
    await mountQuery({ queryFn, initialData: 'Ada', refetchOnReconnect: false });
    await setOnline(false);
    await advance('1s');
    await expectTheEnd(queryFn, 1);
    expect(client.getQueryData(queryKey)).toBe('Ada');
  });
});

describe('the loop', () => {
  it('shows no wait once it is cancelled', async () => {
    const { result } = await mountQuery({ queryFn: flaky([down]) });
    await client.cancelQueries();
    await settle();
    expect(result.current).toMatchObject({ attempt: 1, nextRetryAt: undefined, isFetching: false });
  });

  it('ends when the cache is cleared', async () => {
    void client.prefetchQuery(retryQueryOptions({ queryKey, queryFn: flaky([down]), retry: eachSecond }));
    await clock.untilWaiting();
    client.clear();
    await settle();
    expect(clock.pending).toBe(0);
  });

  it('starts afresh when a query with data is invalidated', async () => {
    const { result } = await mountQuery({ queryFn: flaky([down]), initialData: 'Ada' });
    await advance(1500);
    void client.invalidateQueries();
    await settle();
    expect(result.current).toMatchObject({ attempt: 1, failureCount: 1, nextRetryAt: START + 2500 });
    expect(clock.pending).toBe(1);
  });

  it('runs for a prefetch, which has no observer', async () => {
    await clock.run(client.prefetchQuery(retryQueryOptions({ queryKey, queryFn: flaky([down, down, 'Ada']) })));
    expect(client.getQueryData(queryKey)).toBe('Ada');
  });

  it('runs for a prefetch of a query whose component has gone', async () => {
    const queryFn = flaky([down, down, 'Ada']);
    (await mountQuery({ queryFn })).unmount();
    await settle();
    await clock.run(client.prefetchQuery(retryQueryOptions({ queryKey, queryFn })));
    expect(client.getQueryData(queryKey)).toBe('Ada');
  });

  it("runs for a disabled query's refetch, until its component goes", async () => {
    const { result, unmount } = await mountQuery({ queryFn: flaky([down]), enabled: false });
    void result.current.refetch();
    await advance('2s');
    expect(result.current.attempt).toBe(3);
    unmount();
    await advance('1s');
    expect(clock.pending).toBe(0);
  });

  it('goes on in a hidden tab', async () => {
    const { result } = await mountQuery({ queryFn: flaky([down, down, 'Ada']) });
    focusManager.setFocused(false);
    await advance('2s');
    expect(result.current).toMatchObject({ data: 'Ada', attempt: 3 });
  });

  it('does not run on for a fetch that was cancelled while a persister held it', async () => {
    const queryFn = flaky([down]);
    const persister = (load, context) => clock.sleep(100).then(() => load(context));
    await mountQuery({ queryFn, persister });
    await client.cancelQueries();
    await advance('1h');
    expect(queryFn.calls).toHaveLength(1);
    expect(client.getQueryState(queryKey).fetchStatus).toBe('idle');
  });

  it('runs once, and still ends with its component, when a fetch is replaced while a persister holds it', async () => {
    const load = flaky([down]);
    const persister = (queryFn, context) => clock.sleep(100).then(() => queryFn(context));
    const { result, rerender } = await mountQuery({ queryFn: taking(200, load), persister, initialData: 'Ada' });
    await advance(50);
    void client.invalidateQueries();
    await advance(300);
    expect(result.current).toMatchObject({ attempt: 1, failureCount: 1, nextRetryAt: START + 1350 });
    expect(clock.pending).toBe(1);

    rerender({ enabled: false });
    await advance('1s');
    expect(clock.pending).toBe(0);
  });
});

describe("queryFn's signal", () => {
  it("is the attempt's, so that a timeout aborts one attempt alone", async () => {
    const { queryFn, signals } = hanging();
    void client.prefetchQuery(
      retryQueryOptions({ queryKey, queryFn, retry: compose(retry(eachSecond), timeout('2s')) }),
    );
    await advance('3s');
    expect(signals.map((signal) => signal.reason)).toEqual([expect.any(TimeoutError), undefined]);
  });

  it('aborts a first attempt at once when its component goes', async () => {
    const { queryFn, signals } = hanging();
    const { unmount } = await mountQuery({ queryFn });
    expect(signals.at(-1).aborted).toBe(false);
    unmount();
    expect(signals.at(-1).aborted).toBe(true);
  });

  it('aborts for the loser of a hedge', async () => {
    const { queryFn: hang, signals } = hanging();
    const queryFn = vi.fn(flaky(['Ada'])).mockImplementationOnce(hang);
    const options = retryQueryOptions({ queryKey, queryFn, retry: hedge({ after: '1s' }) });
    expect(await clock.run(client.fetchQuery(options))).toBe('Ada');
    expect(signals[0].aborted).toBe(true);
  });

  it.each([
    ['a success', 'Ada'],
    ['the last failure', new HttpError(new Response('No such user', { status: 404 }))],
  ])('stays open after %s, whose body may still be read', async (_, outcome) => {
    let signal;
    const queryFn = (context) => {
      signal = context.signal;
      return flaky([outcome])();
    };
    const { result, unmount } = await mountQuery({ queryFn });
    expect(result.current.data ?? result.current.error).toBe(outcome);
    unmount();
    await settle();
    expect(signal.aborted).toBe(false);
  });
});

describe('offline', () => {
  it('spends no attempt, shows isPaused, and goes on when online', async () => {
    const load = flaky([down, 'Ada']);
    const { result } = await mountQuery({ queryFn: taking(100, load), retry: { tries: 2, delay: '1s' } });
    await setOnline(false);
    await advance('1h');
    expect(result.current).toMatchObject({ isPaused: true, attempt: 1, failureCount: 1, nextRetryAt: undefined });

    await setOnline(true);
    expect(result.current).toMatchObject({ isPaused: false, isFetching: true, attempt: 2 });
    await advance(100);
    expect(result.current.data).toBe('Ada');
    expect(load.calls).toHaveLength(2);
  });

  it.each([
    ['online', 0, 'paused'],
    ['offlineFirst', 1, 'paused'],
    ['always', 5, 'idle'],
  ])('under networkMode %s makes %i attempts', async (networkMode, attempt, fetchStatus) => {
    await setOnline(false);
    client.setDefaultOptions({ queries: { networkMode } });
    const { result } = await mountQuery({ queryFn: flaky([down]) });
    await advance('1h');
    expect(result.current).toMatchObject({ attempt, fetchStatus });
  });

  it.each([
    ['useRetryQuery', useRetryQuery],
    ['useQuery', (options) => useQuery(retryQueryOptions(options))],
  ])('does not retry a fetch that began offline and lost its %s before its first attempt', async (_, useUser) => {
    const queryFn = flaky([down]);
    await mountHook(() => 'the rest of the app');
    await setOnline(false);
    const { unmount } = await mountHook(() => useUser({ queryKey, queryFn, initialData: 'Ada' }).data);
    unmount();
    await setOnline(true);
    expect(queryFn.calls).toHaveLength(1);
    expect(clock.pending).toBe(0);
  });

  it('shows the wait of an outer retry in place of the pause that a timeout ended', async () => {
    const policy = compose(retry({ delay: '5s' }), timeout('2s'), retry(eachSecond));
    const { result } = await mountQuery({ queryFn: flaky([down]), retry: policy });
    await setOnline(false);
    await advance('2s');
    expect(result.current).toMatchObject({ isPaused: false, nextRetryAt: START + 7000 });
    await advance('5s');
    expect(result.current).toMatchObject({ isPaused: true, nextRetryAt: undefined });
  });

  it('turns retryNow into a pause', async () => {
    const { result } = await mountQuery({ queryFn: flaky([down]) });
    await setOnline(false);
    result.current.retryNow();
    await settle();
    expect(result.current).toMatchObject({ isPaused: true, attempt: 1, nextRetryAt: undefined });
  });

  it('does not run a timeout inside retry', async () => {
    const policy = compose(retry({ tries: 2, delay: '1s' }), timeout('2s'));
    const { result } = await mountQuery({ queryFn: flaky([down, 'Ada']), retry: policy });
    await setOnline(false);
    await advance('1h');
    await setOnline(true);
    expect(result.current).toMatchObject({ data: 'Ada', attempt: 2 });
  });

  it('does not count against a deadline', async () => {
    const queryFn = flaky([down, 'Ada']);
    const { result } = await mountQuery({ queryFn, retry: resilient({ retry: { on: true, delay: '1s' } }) });
    await setOnline(false);
    await advance('1h');
    expect(result.current).toMatchObject({ isPaused: true, error: null });
    await setOnline(true);
    expect(result.current).toMatchObject({ data: 'Ada', attempt: 2 });
  });

  it.each([
    ['it is cancelled', () => client.cancelQueries()],
    ['everyone has left', ({ unmount }) => unmount()],
  ])('sends nothing after a deadline has passed and %s', async (_, leave) => {
    const queryFn = flaky([down, 'Ada']);
    const view = await mountQuery({
      queryFn,
      retry: resilient({ retry: { on: true, delay: '1s' } }),
      refetchOnReconnect: false,
      initialData: 'Old',
    });
    await setOnline(false);
    await advance('1m');
    await leave(view);
    await setOnline(true);
    expect([queryFn.calls.length, client.getQueryState(queryKey).fetchStatus]).toEqual([1, 'idle']);
  });

  it('keeps a timeout outside retry running', async () => {
    const queryFn = flaky([down]);
    const policy = compose(timeout('10s'), retry(eachSecond));
    const { result } = await mountQuery({ queryFn, retry: policy, refetchOnReconnect: false });
    await setOnline(false);
    await advance('10s');
    expect(result.current).toMatchObject({ error: expect.any(TimeoutError), fetchStatus: 'idle' });

    await setOnline(true);
    expect(result.current.fetchStatus).toBe('idle');
    expect(queryFn.calls).toHaveLength(1);
  });
});

it('keeps one loop for each fetching query, and none a wait after everyone has left, whatever happens in whichever order', async () => {
  const step = fc.constantFrom('wait', 'wake', 'refetch', 'cancel', 'reset', 'toggle', 'network', 'rekey');
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 10 }), fc.boolean(), async (steps, hasData) => {
      const options = { queryFn: flaky([down]), retry: { tries: Infinity, delay: '1s' } };
      const { result, rerender, unmount } = await mountQuery({ ...options, initialData: hasData ? 'Ada' : undefined });
      let changes = { enabled: true, queryKey };
      let isOnline = true;
      const change = (more) => {
        changes = { ...changes, ...more };
        rerender(changes);
      };
      const actions = {
        wait: () => advance(700),
        wake: () => result.current.retryNow(),
        refetch: () => void result.current.refetch(),
        cancel: () => client.cancelQueries(),
        reset: () => void client.resetQueries(),
        toggle: () => change({ enabled: !changes.enabled }),
        rekey: () => change({ queryKey: changes.queryKey === queryKey ? ['other'] : queryKey }),
        network: () => {
          isOnline = !isOnline;
          return setOnline(isOnline);
        },
      };

      for (const name of steps) {
        await actions[name]();
        await settle();
        const { nextRetryAt, isFetching } = result.current;
        expect(clock.pending).toBe(client.isFetching());
        expect(nextRetryAt !== undefined).toBe(isFetching);
      }
      unmount();
      await setOnline(true);
      await advance('1s');
      expect([clock.pending, client.isFetching()]).toEqual([0, 0]);
      client.clear();
    }),
    { numRuns: 40, endOnFailure: true },
  );
});
