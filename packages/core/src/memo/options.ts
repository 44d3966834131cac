import type { Named } from '../engine/events.ts';
import { signalledIn } from '../errors/abort.ts';
import { hasBrand } from '../errors/classes.ts';
import { type ErrorMatcher, type ErrorTest, errorMatcher } from '../errors/matcher.ts';
import { readError } from '../errors/reading.ts';
import { readOptions } from '../options/read-options.ts';
import { type Callback, callback, countFrom, flag, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type Duration, duration } from '../time/duration.ts';

/** The options of `memoize`, for a function that takes `Args` and gives `Value`. */
export interface MemoizeOptions<Args extends unknown[] = unknown[], Value = unknown> extends Named {
  /** How long a value is fresh, from when it arrived. With 0, calls only share loads. Default: for ever. */
  ttl?: Duration | ((value: Value, ...args: Args) => Duration) | undefined;
  /** For this long after `ttl`, answers with the old value and refreshes it in the background. Default: 0. */
  staleWhileRevalidate?: Duration | undefined;
  /** For this long after `ttl`, a failed load answers with the old value. Default: 0. */
  staleIfError?: Duration | undefined;
  /** The errors to throw again without a call. `true` leaves out aborts and `PolicyError`s. Default: none. */
  rememberErrors?: ErrorMatcher | undefined;
  /** How long such an error is remembered. Default: `ttl`. Required if that is a function. */
  errorTtl?: Duration | undefined;
  /** The most entries. Default: no limit. */
  max?: number | undefined;
  /** Picks what tells calls apart. Its result is compared as an argument is. Default: all arguments. */
  key?: ((...args: Args) => unknown) | undefined;
  /** Lets object results be collected when nothing else holds them. Default: false. */
  weak?: boolean | undefined;
}

/** Checked options, with the defaults filled in. Times are in milliseconds. */
export interface Settings {
  ttl: number | ((value: unknown, args: readonly unknown[]) => number);
  staleWhileRevalidate: number;
  staleIfError: number;
  /** How long after `ttl` a value is still of use. */
  grace: number;
  remembers: ErrorTest | undefined;
  errorTtl: number;
  max: number;
  key: Callback | undefined;
  weak: boolean;
  name: string | undefined;
}

/** Errors that tell of the caller or of a policy, and nothing of the key. */
function isCircumstance(error: unknown): boolean {
  return !!readError(error, (link) => hasBrand(link, 'PolicyError') || signalledIn(link));
}

function ttlOption(value: unknown, subject: string): Settings['ttl'] {
  if (typeof value !== 'function') return duration(value, subject);
  return (result, args) => duration(value(result, ...args), `${subject}'s result`);
}

function rememberOption(value: unknown, subject: string): ErrorTest {
  return value === true ? (error) => !isCircumstance(error) : errorMatcher(value, subject);
}

export function toSettings(options: unknown): Settings {
  const given = readOptions('memoize', options, {
    ttl: ttlOption,
    staleWhileRevalidate: duration,
    staleIfError: duration,
    rememberErrors: rememberOption,
    errorTtl: duration,
    max: countFrom(1),
    key: callback,
    weak: flag,
    name: text,
  });
  const { ttl = Infinity, staleWhileRevalidate = 0, staleIfError = 0, rememberErrors: remembers, errorTtl } = given;

  for (const stale of ['staleWhileRevalidate', 'staleIfError'] as const) {
    if (stale in given && !('ttl' in given)) refuse(`memoize: ${stale}`, given[stale], 'add a ttl for it to follow');
  }
  if (remembers && typeof ttl === 'function' && errorTtl === undefined) {
    refuse('memoize: errorTtl', errorTtl, 'write a duration, since ttl is a function and errors have no value for it');
  }
  if (!remembers && errorTtl !== undefined) refuse('memoize: errorTtl', errorTtl, 'add rememberErrors to say which');

  return {
    ttl,
    staleWhileRevalidate,
    staleIfError,
    grace: Math.max(staleWhileRevalidate, staleIfError),
    remembers,
    errorTtl: errorTtl ?? (ttl as number),
    max: given.max ?? Infinity,
    key: given.key,
    weak: given.weak ?? false,
    name: given.name,
  };
}
