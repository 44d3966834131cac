import { type Duration, HttpError } from '@retry/core';
import { type FakeClock, installClock } from '@retry/testing';
import {
  focusManager,
  notifyManager,
  onlineManager,
  QueryClient,
  QueryClientProvider,
  timeoutManager,
} from '@tanstack/react-query';
import { cleanup, configure, render, renderHook } from '@testing-library/react';
import type { ReactNode } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// What the tests share: a client, a fake clock, StrictMode, and a failure for each complaint of React's.
// Time passes outside `act`, which would merge renders that a browser shows one by one.

export const START = Date.UTC(2030, 0, 1);
export const down = new Error('down');

export let clock: FakeClock;
export let client: QueryClient;

const notifications = new Set<Promise<void>>();

configure({ reactStrictMode: true, asyncUtilTimeout: 30_000 });

// TanStack's own scheduling, by a timeout of 0, but with a promise to wait on.
notifyManager.setScheduler((notify) => {
  const delivered = new Promise((resolve) => setTimeout(resolve)).then(() => {
    notifications.delete(delivered);
    notify();
  });
  notifications.add(delivered);
});

beforeEach(() => {
  clock = installClock({ now: START });
  client = new QueryClient();
  vi.spyOn(console, 'error');
});

afterEach(async () => {
  cleanup();
  client.clear();
  await settle();
  clock.restore();
  onlineManager.setOnline(true);
  focusManager.setFocused(undefined);
  const complaints = [...vi.mocked(console.error).mock.calls];
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(complaints).toEqual([]);
});

/** Resolves when all that is due has happened, and has been rendered. */
export async function settle(): Promise<void> {
  for (await clock.advance(0); notifications.size; await clock.advance(0)) await Promise.all(notifications);
}

/** Gives this test another client. */
export function installClient(other: QueryClient): void {
  client = other;
}

/** Puts TanStack's own waits and dates on the fake clock for this test. Set `gcTime: Infinity`, or that is a timer too. */
export function putTanStackOnClock(): void {
  const cancels = new Map<unknown, () => void>();
  vi.spyOn(Date, 'now').mockImplementation(() => clock.date());
  vi.spyOn(timeoutManager, 'setTimeout').mockImplementation(
    (callback, delay) => cancels.set(cancels.size + 1, clock.timer(callback, delay)).size,
  );
  vi.spyOn(timeoutManager, 'clearTimeout').mockImplementation((id) => cancels.get(id)?.());
}

/** An error with which a server asks for quiet. */
export const slowDown = (seconds: number) =>
  new HttpError(new Response(null, { status: 429, headers: { 'Retry-After': String(seconds) } }));

export async function advance(time: Duration): Promise<void> {
  await settle();
  await clock.advance(time);
  await settle();
}

export async function setOnline(isOnline: boolean): Promise<void> {
  onlineManager.setOnline(isOnline);
  await settle();
}

/** Makes each call of a function take time on the fake clock. */
export function taking<Value>(time: Duration, fn: () => Promise<Value>): () => Promise<Value> {
  return () => clock.sleep(time).then(fn);
}

/** A query function that never answers, and keeps the signal of each attempt. */
export function hanging() {
  const signals: AbortSignal[] = [];
  const queryFn = ({ signal }: { signal: AbortSignal }) => new Promise(() => signals.push(signal));
  return { queryFn, signals };
}

export function Provider({ children }: { children: ReactNode }) {
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

export async function mount(ui: ReactNode) {
  const view = render(ui, { wrapper: Provider });
  await settle();
  return view;
}

/** Renders a hook. `frames` lists what it returned in each render, without repeats. */
export async function mountHook<Result, Props = undefined>(hook: (props: Props) => Result, initialProps?: Props) {
  const frames: Result[] = [];
  const record = (result: Result) => {
    if (!frames.length || JSON.stringify(frames.at(-1)) !== JSON.stringify(result)) frames.push(result);
    return result;
  };
  const view = renderHook((props: Props) => record(hook(props)), { wrapper: Provider, initialProps });
  await settle();
  return { ...view, frames };
}
