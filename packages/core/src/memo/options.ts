import type { Named } from '../engine/events.ts';
import { wasSignalled } from '../errors/abort.ts';
import { hasBrand } from '../errors/classes.ts';
import { type ErrorMatcher, type ErrorTest, errorMatcher } from '../errors/matcher.ts';
import { readError } from '../errors/reading.ts';
import { type OptionReader, readOptions } from '../options/read-options.ts';
import { type Callback, callback, countFrom, flag, list, number, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type Duration, duration } from '../time/duration.ts';
import type { Limits } from './storage/store.ts';

/** The options of `memoize`, for a function that takes `Args` and gives `Value`. */
export interface MemoizeOptions<Args extends unknown[] = unknown[], Value = unknown> extends Named {
  /** How long a value is fresh, from when it arrived. With 0, calls only share loads. Default: for ever. */
  ttl?: Duration | ((value: Value, ...args: Args) => Duration) | undefined;
  /** For this long after `ttl`, answers with the old value and refreshes it in the background. Default: 0. */
  staleWhileRevalidate?: Duration | undefined;
  /** For this long after `ttl`, a failed load answers with the old value. Default: 0. */
  staleIfError?: Duration | undefined;
  /** After a failed load, an old value that may still be served is served this long without loading. Default: 0. */
  cooldown?: Duration | undefined;
  /** The errors to throw again without a call. `true` leaves out aborts and `PolicyError`s. Default: none. */
  rememberErrors?: ErrorMatcher | undefined;
  /** How long such an error is remembered. Default: `ttl`. Required if that is a function. */
  errorTtl?: Duration | undefined;
  /** The most entries. Default: no limit. */
  max?: number | undefined;
  /** The most that the sizes of all entries add up to. A larger value is returned and not kept. Default: no limit. */
  maxSize?: number | undefined;
  /** The size of a value, in the unit of `maxSize`. A remembered error counts as 1, and a size of 0 as up to 1. */
  sizeOf?: ((value: Value, ...args: Args) => number) | undefined;
  /** The tags of a value, by which `forgetTag` finds it. Default: none. */
  tags?: ((value: Value, ...args: Args) => readonly string[]) | undefined;
  /** Picks what tells calls apart. Its result is compared as an argument is. Default: all arguments. */
  key?: ((...args: Args) => unknown) | undefined;
  /** Lets object results be collected when nothing else holds them. Default: false. */
  weak?: boolean | undefined;
  /** Is handed each background refresh, so that a platform such as Cloudflare Workers lets it finish. Default: none. */
  waitUntil?: ((refresh: Promise<unknown>) => void) | undefined;
  /** Sends no `hit` and `miss` events: for a memo inside a cache that sends its own. Default: false. */
  silent?: boolean | undefined;
}

type OfValue<Result> = (value: unknown, args: readonly unknown[]) => Result;

/** What a cache needs of a memo's checked options. Times are in milliseconds. */
export interface CacheSettings extends Limits {
  staleWhileRevalidate: number;
  staleIfError: number;
  cooldown?: number | undefined;
  /** Whether an error is one to remember. */
  remembers: ErrorTest | undefined;
  errorTtl: number;
  /** Whether any value may have tags. */
  hasTags: boolean;
  waitUntil?: ((refresh: Promise<unknown>) => void) | undefined;
  weak?: boolean | undefined;
  silent?: boolean | undefined;
}

/** A memo's checked options, with the defaults filled in. Its functions check their results. */
export interface MemoSettings extends CacheSettings {
  ttl: OfValue<number>;
  sizeOf?: OfValue<number> | undefined;
  tags?: OfValue<string[]> | undefined;
  key?: Callback | undefined;
  name?: string | undefined;
}

/** Errors that tell of the caller or of a policy, and nothing of the key. */
function isCircumstance(error: unknown): boolean {
  return !!readError(error, (link) => hasBrand(link, 'PolicyError') || wasSignalled(link) || undefined);
}

/** Reads a function of a value and its arguments, whose each result is checked too. */
function ofValue<Result>(read: OptionReader<Result>): OptionReader<OfValue<Result>> {
  return (given, subject) => {
    const fn = callback(given, subject);
    return (value, args) => read(fn(value, ...args), `${subject}'s result`);
  };
}

const amount = (value: unknown, subject: string) => number(value, subject, (n) => n >= 0, 'write a number from 0');

export const tagList = (value: unknown, subject: string) =>
  Array.from(list(value, subject), (tag) => text(tag, subject));

function rememberOption(value: unknown, subject: string): ErrorTest {
  return value === true ? (error) => !isCircumstance(error) : errorMatcher(value, subject);
}

/** Options that mean nothing without another. */
const NEEDS = [
  ['staleWhileRevalidate', 'ttl', 'a ttl'],
  ['staleIfError', 'ttl', 'a ttl'],
  ['errorTtl', 'rememberErrors'],
  ['maxSize', 'sizeOf'],
  ['sizeOf', 'maxSize'],
] as const;

/**
 * Checks the options of `memoize`, for a `LoadingCache` or a memo of your own.
 *
 * @example
 * const { staleIfError, remembers } = readMemoOptions({ ttl: '1m', staleIfError: '1h', rememberErrors: 404 });
 */
export function readMemoOptions(options: unknown): MemoSettings {
  const given = readOptions('memoize', options, {
    ttl: (value, subject) => (typeof value === 'function' ? ofValue(duration) : duration)(value, subject),
    staleWhileRevalidate: duration,
    staleIfError: duration,
    cooldown: duration,
    rememberErrors: rememberOption,
    errorTtl: duration,
    max: countFrom(1),
    maxSize: amount,
    sizeOf: ofValue(amount),
    tags: ofValue(tagList),
    key: callback,
    weak: flag,
    waitUntil: callback,
    silent: flag,
    name: text,
  });
  const {
    ttl = Infinity,
    staleWhileRevalidate = 0,
    staleIfError = 0,
    rememberErrors: remembers,
    errorTtl = ttl,
  } = given;

  for (const [name, other, words = other] of NEEDS) {
    if (name in given && !(other in given)) refuse(`memoize: ${name}`, given[name], `add ${words}`);
  }
  if (remembers && typeof errorTtl === 'function') {
    refuse('memoize: errorTtl', undefined, 'write a duration, since ttl is a function');
  }

  return {
    max: Infinity,
    maxSize: Infinity,
    ...given,
    ttl: typeof ttl === 'number' ? () => ttl : ttl,
    expires: ttl !== Infinity || errorTtl !== Infinity,
    staleWhileRevalidate,
    staleIfError,
    grace: Math.max(staleWhileRevalidate, staleIfError),
    hasTags: !!given.tags,
    remembers,
    errorTtl: errorTtl as number,
  };
}
