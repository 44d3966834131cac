import { shared } from '../basics/realm-state.ts';
import { callback } from '../options/readers.ts';

/** The one source of time and chance for the whole library. All times are in milliseconds. */
export interface Clock {
  /** A time that never goes back, for measuring. */
  now(): number;
  /** The time since the Unix epoch, for lifetimes: it also moves while a laptop sleeps. */
  date(): number;
  /** Calls back once after `ms`, and returns a function that cancels. With `unref`, it holds no process open. */
  timer(callback: () => void, ms: number, unref?: boolean): () => void;
  /** Stops the thread for `ms`, or until another thread calls `Atomics.notify(wakeOn, 0)`. */
  block(ms: number, wakeOn?: Int32Array): void;
  /** A number from 0 up to, but not including, 1. */
  random(): number;
}

// setTimeout fires at once when asked for more, so longer waits go in steps.
const LONGEST_TIMEOUT = 0x7fffffff;

// Node files timers in one list for each length, and making that list costs three times the rest. It keeps the list of
// an unreferenced timer until the timer's time is up, which is harmless for short ones.
const LONGEST_KEPT_LIST = 60_000;

type Handle = ReturnType<typeof setTimeout>;

const letGo = (handle: Handle) => (handle as { unref?(): void } | undefined)?.unref?.();

function cancelTimeout(handle: Handle, ms: number): void {
  if (ms <= LONGEST_KEPT_LIST) letGo(handle);
  clearTimeout(handle);
}

/** The fake timers of `node:test` and Vitest 2 move the date and leave `performance` alone. These are their marks. */
const onlyDateIsFaked = () =>
  'isMock' in Date || ('clock' in Date && 'clock' in setTimeout && !('clock' in performance));

let source: { now(): number } | undefined;
let origin = 0;
let base = 0;
let latest = 0;

function now(): number {
  const current = onlyDateIsFaked() ? Date : performance;
  const time = current.now();
  // Fake timers come and go, and their date can be set back. The time goes on from where it was.
  if (current !== (source ?? performance) || time < latest) [origin, base] = [time, Math.ceil(latest - origin + base)];
  source = current;
  latest = time;
  return time - origin + base;
}

// Each global is looked up when it is used, so that a test runner's fake timers work.
const systemClock: Clock = {
  now,
  date: () => Date.now(),
  random: () => Math.random(),
  timer(fire, ms, unref) {
    if (ms <= LONGEST_TIMEOUT) {
      const handle = setTimeout(fire, Math.ceil(ms));
      if (unref) letGo(handle);
      return () => cancelTimeout(handle, ms);
    }
    let cancel = systemClock.timer(
      () => {
        cancel = systemClock.timer(fire, ms - LONGEST_TIMEOUT, unref);
      },
      LONGEST_TIMEOUT,
      unref,
    );
    return () => cancel();
  },
  block(ms, wakeOn = new Int32Array(new SharedArrayBuffer(4))) {
    Atomics.wait(wakeOn, 0, Atomics.load(wakeOn, 0), ms);
  },
};

let seam: { clock: Clock } | undefined;

function getSeam() {
  seam ??= shared('clock', { clock: systemClock });
  return seam;
}

function use(clock: Clock): void {
  getSeam().clock = clock;
  replacement().clock = clock === systemClock ? undefined : clock;
}

let replaced: { clock?: Clock | undefined } | undefined;

/** Holds the clock that `setClock` put in, if any: for code that only reads the time, and so can do without the rest. */
export function replacement(): { clock?: Clock | undefined } {
  replaced ??= shared('replaced clock', {});
  return replaced;
}

/**
 * The clock in use. Ask at each use rather than keep it, so that a test can replace it.
 *
 * @example
 * const cancel = getClock().timer(() => console.log('a second later'), 1000);
 */
export function getClock(): Clock {
  return getSeam().clock;
}

/**
 * Replaces the library's clock, and returns a function that puts the last one back.
 *
 * @example
 * const restore = setClock({ ...getClock(), random: () => 0.5 });
 */
export function setClock(clock: Clock): () => void {
  for (const member in systemClock) callback(clock?.[member as keyof Clock], `setClock: clock.${member}`);
  const last = getClock();
  use(clock);
  return () => use(last);
}
