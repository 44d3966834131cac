import type { GiveUpReason, Named } from '../engine/events.ts';
import { hasBrand } from '../errors/classes.ts';
import { type ErrorChoice, type ErrorTest, errorFilter, errorMatcher } from '../errors/matcher.ts';
import { readError } from '../errors/reading.ts';
import { isClientError, shouldRetryOf } from '../errors/reply.ts';
import type { ReadOptions } from '../options/read-options.ts';
import { callback, countFrom, flag, numberFrom, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type Duration, duration, finiteDuration } from '../time/duration.ts';
import { budgetOption, type RetryBudget } from './budget.ts';
import { type Logger, loggerOption } from './log.ts';
import type { Failure, NamedJitter, Schedule } from './schedule.ts';

/** The options of `retry`. `Result` is the type that `until` sees. */
export interface RetryOptions<Result = unknown> extends Named, ErrorChoice {
  /** All attempts, the first included; `Infinity` or -1 for no limit. Default: 3. */
  tries?: number | undefined;
  /** Attempts after the first. Write this or `tries`. */
  retries?: number | undefined;
  /**
   * The first wait; or a list of waits, whose last repeats; or a function that gives each wait.
   * Default: 100 ms, which also turns on `backoff: 2`, `jitter: 'full'` and `maxDelay: '30s'`.
   */
  delay?: Duration | readonly Duration[] | ((failure: Failure) => Duration) | undefined;
  /** The factor, from 1, by which each wait grows. Default: 2, or 1 with `delay`. */
  backoff?: number | undefined;
  /** The cap on each computed wait. Default: `'30s'`, or none with `delay`. */
  maxDelay?: Duration | undefined;
  /** A kind of randomness, or an amount to add: fixed, or from `[min, max]`. Default: `'full'`, or none with `delay`. */
  jitter?: 'none' | NamedJitter | Duration | readonly [min: Duration, max: Duration] | undefined;
  /** Accepts a result. Any other is a failure with a `RejectedResultError`, which is retried whatever `on` says. */
  until?: ((result: Result) => boolean | PromiseLike<boolean>) | undefined;
  /** Gives up rather than start a wait that would end after this, counted from the first attempt. Default: none. */
  maxElapsed?: Duration | undefined;
  /** Gives up at once if a server asks for a longer wait. Default: `'60s'`. */
  maxRetryAfter?: Duration | undefined;
  /** A `retryBudget()` that each retry is paid from. */
  budget?: RetryBudget | undefined;
  /** Asked before each retry; true gives up. */
  stopIf?: ((failure: Failure) => boolean | PromiseLike<boolean>) | undefined;
  /** Awaited before each wait of `delay` milliseconds. `retryNow()` ends that wait. */
  onRetry?: ((failure: Failure & { delay: number; retryNow(): void }) => unknown) | undefined;
  /** Awaited before the last error is thrown. */
  onGiveUp?: ((failure: Failure & { reason: GiveUpReason }) => unknown) | undefined;
  /** Lets the process end during a wait, in which case the call never settles. Default: false. */
  unref?: boolean | undefined;
  /** Gets one line for each failure. Default: silence. */
  logger?: Logger | undefined;
  /** Adds the error's stack to that line. Default: false. */
  logStack?: boolean | undefined;
}

/**
 * Refuses options that surely hold both `tries` and `retries`. It is no union in `RetryOptions` itself, which could
 * then be neither extended nor passed on.
 */
export type OneCount<Tries, Retries> = [Tries, Retries] extends [number, number]
  ? { tries: Tries; retries: Retries; 'write tries or retries, not both': never }
  : unknown;

function delayOption(value: unknown, subject: string): Schedule['delay'] {
  if (typeof value === 'function') return (failure) => finiteDuration(value(failure), `${subject}'s result`);
  if (!Array.isArray(value)) return finiteDuration(value, subject);
  if (!value.length) refuse(subject, value, 'list at least one wait', RangeError);
  const waits = Array.from(value, (wait) => finiteDuration(wait, subject));
  return ({ attempt }) => waits[Math.min(attempt, waits.length) - 1] as number;
}

function jitterOption(value: unknown, subject: string): Schedule['jitter'] {
  const advice = 'write "none", "full", "equal", "decorrelated", a duration to add, or [min, max]';
  if (value === 'none') return [0, 0];
  if (value === 'full' || value === 'equal' || value === 'decorrelated') return value;
  if (typeof value === 'number' && value > 0 && value < 1) {
    refuse(subject, value, `which is no share but milliseconds; ${advice}`, RangeError);
  }
  const range = Array.isArray(value) ? value : [value, value];
  if (range.length !== 2 || !/\d/.test(String(range[0]))) refuse(subject, value, advice);
  const [min, max] = [finiteDuration(range[0], subject), finiteDuration(range[1], subject)];
  return min <= max ? [min, max] : refuse(subject, value, 'write the smaller one first', RangeError);
}

const countOrEndless = (least: number) => (value: unknown, subject: string) =>
  value === -1 ? Infinity : countFrom(least)(value, subject);

export const retryReaders = {
  tries: /* @__PURE__ */ countOrEndless(1),
  retries: /* @__PURE__ */ countOrEndless(0),
  delay: delayOption,
  backoff: /* @__PURE__ */ numberFrom(1),
  maxDelay: duration,
  jitter: jitterOption,
  on: errorMatcher,
  except: errorMatcher,
  until: callback,
  maxElapsed: duration,
  maxRetryAfter: duration,
  budget: budgetOption,
  stopIf: callback,
  onRetry: callback,
  onGiveUp: callback,
  unref: flag,
  logger: loggerOption,
  logStack: flag,
  name: text,
};

export type GivenRetryOptions = ReadOptions<typeof retryReaders>;

/** Checked options, with the defaults filled in. */
export interface Plan extends Omit<GivenRetryOptions, keyof Schedule> {
  schedule: Schedule;
  matches: ErrorTest;
  /** Whether anything asks how much time has passed. If not, a call that succeeds never reads the clock. */
  timed: boolean;
}

/** The default of `maxRetryAfter`. */
export const LONGEST_ASKED_WAIT = 60_000;

/** The default of `on`: everything but what is known to fail again. */
export function isWorthRetrying(error: unknown): boolean {
  const isShut = (link: unknown) => hasBrand(link, 'CircuitOpenError') || hasBrand(link, 'DrainingError') || undefined;
  return !(readError(error, isShut) || isClientError(error) || shouldRetryOf(error) === false);
}

export function toPlan(owner: string, given: GivenRetryOptions): Plan {
  const { tries, retries, delay, backoff, jitter, maxElapsed } = given;
  if (tries !== undefined && retries !== undefined) {
    refuse(`${owner}: retries`, retries, 'write either tries (all attempts) or retries (those after the first)');
  }
  const listed = typeof delay === 'function';
  const advice = 'leave it out when delay is a list or a function';
  if (listed && backoff) refuse(`${owner}: backoff`, backoff, advice);
  if (listed && jitter === 'decorrelated') refuse(`${owner}: jitter`, jitter, advice);

  const safe = delay === undefined;
  return {
    ...given,
    matches: errorFilter(given, isWorthRetrying),
    timed: !!(listed || maxElapsed !== undefined || given.stopIf || given.onRetry || given.onGiveUp),
    schedule: {
      tries: tries ?? (retries ?? 2) + 1,
      delay: delay ?? 100,
      backoff: backoff ?? (safe ? 2 : 1),
      maxDelay: given.maxDelay ?? (safe ? 30_000 : Infinity),
      jitter: jitter ?? (safe ? 'full' : [0, 0]),
      maxElapsed: maxElapsed ?? Infinity,
      maxRetryAfter: given.maxRetryAfter ?? LONGEST_ASKED_WAIT,
    },
  };
}
