import { circuitBreaker, compose, fallback, HttpError, observe, retry } from '@retry/core';
import { flaky } from '@retry/testing';
import { keepPreviousData, QueryClient, skipToken, useQuery } from '@tanstack/react-query';
import { fireEvent, renderHook, screen } from '@testing-library/react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { useCountdown, useRetryQuery } from '../index.ts';
import { advance, client, clock, down, mount, mountHook, START, settle, taking } from '../testbed.tsx';

const queryKey = ['user'];
const eachSecond = { tries: 5, delay: '1s' };

function User({ queryFn }) {
  const user = useRetryQuery({ queryKey, queryFn, retry: { tries: 5, delay: '3s' } });
  const seconds = useCountdown(user.nextRetryAt);
  if (!user.nextRetryAt) return user.data ?? 'Loading';
  return <button type="button" onClick={user.retryNow}>{`Try ${user.attempt} failed. Again in ${seconds} s`}</button>;
}

it('shows a countdown, and a button that retries at once', async () => {
  const queryFn = flaky([down, down, 'Ada']);

  const { container } = await mount(<User queryFn={queryFn} />);
  expect(container.textContent).toBe('Try 1 failed. Again in 3 s');
  await advance('2s');
  expect(container.textContent).toBe('Try 1 failed. Again in 1 s');
  await advance('1s');
  expect(container.textContent).toBe('Try 2 failed. Again in 3 s');

  fireEvent.click(screen.getByRole('button'));
  await settle();
  expect(container.textContent).toBe('Ada');
  expect(clock.pending).toBe(0);
});

describe('the added fields', () => {
  it('follow each attempt and wait, in step with those of TanStack', async () => {
    const queryFn = taking(100, flaky([down, 'Ada']));
    const { frames } = await mountHook(() => {
      const { status, attempt, nextRetryAt, failureCount } = useRetryQuery({ queryKey, queryFn, retry: eachSecond });
      return [status, attempt, nextRetryAt, failureCount];
    });
    for (const time of [100, 1000, 100]) await advance(time);

    expect(frames).toEqual([
      ['pending', 0, undefined, 0],
      ['pending', 1, undefined, 0],
      ['pending', 1, START + 1100, 1],
      ['pending', 2, undefined, 1],
      ['success', 2, undefined, 0],
    ]);
  });

  it('count from 1 again in the next fetch', async () => {
    const queryFn = flaky([down, 'Ada']);
    const { result } = await mountHook(() => ({ ...useRetryQuery({ queryKey, queryFn, retry: eachSecond }) }));
    await advance('1s');
    expect(result.current.attempt).toBe(2);

    await result.current.refetch();
    await settle();
    expect(result.current.attempt).toBe(1);
  });

  it('show the wait that a server asked for', async () => {
    const busy = new HttpError(new Response(null, { status: 429, headers: { 'Retry-After': '7' } }));
    const queryFn = flaky([busy]);
    const { result } = await mountHook(() => useRetryQuery({ queryKey, queryFn, retry: eachSecond }).nextRetryAt);
    expect(result.current).toBe(START + 7000);
  });

  it('end the wait that a server asked for', async () => {
    const busy = new HttpError(new Response(null, { status: 429, headers: { 'Retry-After': '7' } }));
    const queryFn = flaky([busy, 'Ada']);
    const { result } = await mountHook(() => ({ ...useRetryQuery({ queryKey, queryFn }) }));
    result.current.retryNow();
    await settle();
    expect(result.current.data).toBe('Ada');
  });

  it('wake one query, though another shares its policy', async () => {
    const shared = retry(eachSecond);
    const [first, second] = [flaky([down]), flaky([down])];
    const { result } = await mountHook(() => {
      useRetryQuery({ queryKey: ['second'], queryFn: second, retry: shared });
      return useRetryQuery({ queryKey: ['first'], queryFn: first, retry: shared }).retryNow;
    });
    result.current();
    await settle();
    expect([first.calls.length, second.calls.length]).toEqual([2, 1]);
  });

  it('keep one retryNow, which does nothing outside a wait', async () => {
    const queryFn = vi.fn(taking(100, flaky([down])));
    const { result } = await mountHook(() => ({ ...useRetryQuery({ queryKey, queryFn, retry: eachSecond }) }));
    const { retryNow } = result.current;
    retryNow();
    await advance(100);
    expect(result.current).toMatchObject({ attempt: 1, nextRetryAt: START + 1100, retryNow });

    retryNow();
    retryNow();
    await advance(100);
    expect(queryFn).toHaveBeenCalledTimes(2);
  });
});

describe('retry', () => {
  async function attemptsWith(setting) {
    const queryFn = flaky([down]);
    const { result } = await mountHook(() => useRetryQuery({ queryKey, queryFn, retry: setting }).error);
    await advance('1h');
    expect(result.current).toBe(down);
    return queryFn.calls.length;
  }

  it.each([
    ['options', { tries: 4 }, 4],
    ['a policy', compose(retry({ tries: 9 }), circuitBreaker({ failures: 9 })), 9],
    ['a number of retries', 4, 5],
    ['0', 0, 1],
    ['false', false, 1],
    ['nothing', undefined, 3],
  ])('takes %s', async (_, setting, attempts) => {
    expect(await attemptsWith(setting)).toBe(attempts);
  });

  it.each([
    [false, undefined, 1],
    [5, undefined, 6],
    [() => false, undefined, 1],
    [(count) => count < 6, undefined, 7],
    [true, 1, 2],
    [5, false, 1],
    [false, { tries: 2 }, 2],
  ])('with a client default of %s and its own of %o, makes %i attempts', async (byDefault, setting, attempts) => {
    client.setDefaultOptions({ queries: { retry: byDefault, retryDelay: 0 } });
    expect(await attemptsWith(setting)).toBe(attempts);
  });

  it.each([
    ['its own', Infinity, undefined],
    ["the client's", undefined, Infinity],
  ])('takes %s Infinity, as TanStack does', async (_, setting, byDefault) => {
    client.setDefaultOptions({ queries: { retry: byDefault } });
    const queryFn = flaky([...Array(20).fill(down), 'Ada']);
    const { result } = await mountHook(() => useRetryQuery({ queryKey, queryFn, retry: setting }).data);
    await advance('1h');
    expect(result.current).toBe('Ada');
  });

  it('prefers the default for its key to that of the client', async () => {
    client.setDefaultOptions({ queries: { retry: 5 } });
    client.setQueryDefaults(queryKey, { retry: 1 });
    expect(await attemptsWith(undefined)).toBe(2);
  });

  it('leaves a 404 alone, as the policy does', async () => {
    const queryFn = flaky([new HttpError(new Response(null, { status: 404 }))]);
    const { result } = await mountHook(() => ({ ...useRetryQuery({ queryKey, queryFn }) }));
    expect(result.current).toMatchObject({ status: 'error', attempt: 1, failureCount: 1 });
  });

  it('caches the answer of a fallback', async () => {
    const orGuest = fallback(() => 'Guest');
    await mountHook(() => useRetryQuery({ queryKey, queryFn: flaky([down]), retry: orGuest }));
    expect(client.getQueryData(queryKey)).toBe('Guest');
  });

  it('names its events after the query function', async () => {
    const names = [];
    onTestFinished(observe((event) => names.push(event.name)));
    const loadUser = () => Promise.reject(down);
    await mountHook(() => useRetryQuery({ queryKey, queryFn: loadUser, retry: eachSecond }));
    expect(names).toEqual(['loadUser']);
  });
});

describe('the options of useQuery', () => {
  it('select from initialData, and then from what a retry brings', async () => {
    const options = { queryKey, queryFn: flaky([down, 'Grace']), retry: eachSecond, initialData: 'Ada' };
    const { frames } = await mountHook(() => useRetryQuery({ ...options, select: (name) => name.length }).data);
    await advance('1s');
    expect(frames).toEqual([3, 5]);
  });

  it('wait at skipToken', async () => {
    const { result, rerender } = await mountHook((queryFn) => ({ ...useRetryQuery({ queryKey, queryFn }) }), skipToken);
    expect(result.current).toMatchObject({ fetchStatus: 'idle', attempt: 0, nextRetryAt: undefined });

    rerender(flaky(['Ada']));
    await settle();
    expect(result.current).toMatchObject({ data: 'Ada', attempt: 1 });
  });

  it('keep the previous data while a new key retries', async () => {
    const queryFn = flaky(['Ada', down]);
    const { result, rerender } = await mountHook(
      (id) => ({ ...useRetryQuery({ queryKey: [id], queryFn, retry: eachSecond, placeholderData: keepPreviousData }) }),
      1,
    );
    rerender(2);
    await settle();
    expect(result.current).toMatchObject({ data: 'Ada', isPlaceholderData: true, nextRetryAt: START + 1000 });
  });

  it('reach queryFn in its context', async () => {
    const queryFn = flaky(['Ada']);
    await mountHook(() => useRetryQuery({ queryKey, queryFn, meta: { page: 'home' } }));
    expect(queryFn.calls[0][0]).toMatchObject({ client, queryKey, meta: { page: 'home' }, signal: { aborted: false } });
  });

  it("retry the client's default queryFn", async () => {
    client.setDefaultOptions({ queries: { queryFn: flaky([down, 'Ada']) } });
    const { result } = await mountHook(() => useRetryQuery({ queryKey, retry: eachSecond }).data);
    await advance('1s');
    expect(result.current).toBe('Ada');
  });

  it('let a reader with no queryFn borrow that of another component', async () => {
    vi.mocked(console.error).mockImplementation(() => {});
    const queryFn = flaky(['Ada', 'Grace']);
    await mountHook(() => useQuery({ queryKey, queryFn }));
    const { result } = await mountHook(() => useRetryQuery({ queryKey, enabled: false }).data);
    await client.invalidateQueries();
    await settle();
    expect(result.current).toBe('Grace');
    expect(console.error).toHaveBeenCalledWith(expect.stringContaining('No queryFn was passed'));
    vi.mocked(console.error).mockClear();
  });

  it('hash the key in their own way', async () => {
    const options = { queryKey: [1n], queryKeyHashFn: String, queryFn: flaky([down]), retry: eachSecond };
    const { result } = await mountHook(() => useRetryQuery(options).nextRetryAt);
    expect(result.current).toBe(START + 1000);
  });

  it('come with a client of their own, and no provider', async () => {
    const own = new QueryClient();
    const queryFn = flaky([down, 'Ada']);
    const { result } = renderHook(() => ({ ...useRetryQuery({ queryKey, queryFn, retry: eachSecond }, own) }));
    await advance('1s');
    expect(result.current).toMatchObject({ data: 'Ada', attempt: 2 });
    expect(own.getQueryData(queryKey)).toBe('Ada');
  });
});

function Attempt({ queryFn }) {
  const { attempt, nextRetryAt, retryNow } = useRetryQuery({ queryKey, queryFn, retry: eachSecond });
  return <button type="button" onClick={retryNow}>{`${attempt} at ${nextRetryAt - START}`}</button>;
}

describe('two components with one key', () => {
  const labels = () => screen.getAllByRole('button').map((button) => button.textContent);

  it('share one loop, which each shows and can wake', async () => {
    const queryFn = flaky([down]);
    await mount(<Attempt queryFn={queryFn} />);
    await advance(1500);
    await mount(<Attempt queryFn={queryFn} />);
    expect(labels()).toEqual(['2 at 2000', '2 at 2000']);

    fireEvent.click(screen.getAllByRole('button')[1]);
    await settle();
    expect(labels()).toEqual(['3 at 2500', '3 at 2500']);
    expect(queryFn.calls).toHaveLength(3);
  });

  it('go on when the one that started the loop leaves', async () => {
    const queryFn = flaky([down]);
    const starter = await mount(<Attempt queryFn={queryFn} />);
    await mount(<Attempt queryFn={queryFn} />);
    starter.unmount();
    await advance('1s');
    expect(labels()).toEqual(['2 at 2000']);
  });

  it('keep the loop when one replaces the other', async () => {
    const queryFn = flaky([down]);
    const { rerender } = await mount(<Attempt key="old" queryFn={queryFn} />);
    await advance('1s');
    rerender(<Attempt key="new" queryFn={queryFn} />);
    await settle();
    expect(labels()).toEqual(['2 at 2000']);
  });
});

describe('renders', () => {
  it('do not follow attempts or ticks in a component that reads only data', async () => {
    const options = { queryKey, queryFn: flaky([down, down, down, 'Ada']), retry: { tries: 4, delay: '2s' } };
    const useData = vi.fn(() => useRetryQuery(options).data);
    const reader = await mountHook(useData);
    const ticker = await mountHook(() => useCountdown(useRetryQuery(options).nextRetryAt));
    for (let second = 0; second < 5; second++) await advance('1s');

    expect(ticker.frames).toEqual([2, 1, 2, 1, 2, 1]);
    // StrictMode calls a component twice for one render.
    expect(useData).toHaveBeenCalledTimes(2);
    await advance('1s');
    expect(reader.result.current).toBe('Ada');
    expect(useData).toHaveBeenCalledTimes(4);
  });

  it('follow a field from when it is first read, and it is then up to date', async () => {
    const options = { queryKey, queryFn: flaky([down]), retry: eachSecond };
    const { frames, rerender } = await mountHook((field) => useRetryQuery(options)[field], 'status');
    await advance('1s');
    rerender('attempt');
    await advance('1s');
    expect(frames).toEqual(['pending', 2, 3]);
  });

  it('stop with subscribed: false', async () => {
    const options = { queryKey, queryFn: flaky([down]), retry: eachSecond };
    await mountHook(() => useRetryQuery(options));
    const { frames } = await mountHook(() => useRetryQuery({ ...options, subscribed: false }).attempt);
    await advance('2s');
    expect(options.queryFn.calls).toHaveLength(3);
    expect(frames).toEqual([1]);
  });

  it.each([
    ['options', () => ({ ...eachSecond })],
    ['policy', () => retry(eachSecond)],
  ])('with new inline %s neither restart the loop nor lose its state', async (_, makeSetting) => {
    const load = flaky([down]);
    const { result, rerender } = await mountHook(() => ({
      ...useRetryQuery({ queryKey: ['user'], queryFn: () => load(), retry: makeSetting() }),
    }));
    for (let step = 0; step < 5; step++) {
      await advance(300);
      rerender();
    }
    expect(result.current).toMatchObject({ attempt: 2, failureCount: 2, nextRetryAt: START + 2000 });
    expect(load.calls).toHaveLength(2);
  });

  it('give the next attempt their newest queryFn, as TanStack does', async () => {
    const load = flaky([down, 'Ada']);
    const { rerender } = await mountHook(
      (token) => useRetryQuery({ queryKey, queryFn: () => load(token), retry: eachSecond }),
      'expired',
    );
    rerender('fresh');
    await advance('1s');
    expect(load.calls).toEqual([['expired'], ['fresh']]);
  });
});

it('refuses a wrong option as it renders', () => {
  expect(() => useRetryQuery({ queryKey, retryDelay: '1s' })).toThrow(
    new TypeError('useRetryQuery: retryDelay is "1s"; write milliseconds, or a function that returns them'),
  );
});
