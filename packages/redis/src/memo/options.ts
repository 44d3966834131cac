import { type Duration, type MemoizeOptions, memoize, readOptions, refuse } from '@retry/core';
import { lifetime, positiveLifetime } from '../format/lifetime.ts';

/** The options of a shared memo: core's, with `ttl` required, and `lease`. `max` and `weak` apply to local copies. */
export interface SharedMemoizeOptions<Args extends unknown[] = never[], Value = never>
  extends MemoizeOptions<Args, Value> {
  /** How long a value is fresh, from when it was stored. With 0, calls only share loads. At most `'3650d'`. */
  ttl: Duration | ((value: Value, ...args: Args) => Duration);
  /** How long other processes wait for a loader that has died. A live one keeps renewing it. Default: `'10s'`. */
  lease?: Duration | undefined;
}

/** Checked options, with the defaults filled in. Times are in milliseconds. */
export interface Settings {
  /** The name in events. */
  name: string;
  ttl: (value: unknown, args: unknown[]) => number;
  lease: number;
  staleWhileRevalidate: number;
  staleIfError: number;
  /** How long after `ttl` a value may still be of use. */
  grace: number;
  key: ((...args: unknown[]) => unknown) | undefined;
  tags: ((value: unknown, args: unknown[]) => string[]) | undefined;
  cooldown: number;
  remembers: (error: unknown) => boolean;
  /** The options of the memo of local copies. Core checks them. */
  local: Omit<MemoizeOptions, 'ttl' | 'key'>;
}

const leftToCore = <Name extends keyof MemoizeOptions>(value: unknown) => value as MemoizeOptions[Name];

function ttlOption(value: unknown, subject: string): number | Settings['ttl'] {
  if (typeof value !== 'function') return lifetime(value, subject);
  return (result, args) => lifetime(value(result, ...args), `${subject}'s result`);
}

function keyOption(value: unknown, subject: string): Settings['key'] {
  return typeof value === 'function' ? (value as Settings['key']) : refuse(subject, value, 'pass a function');
}

/** Asks core by trial, since which errors `rememberErrors: true` leaves out is its own rule. */
function wouldRemember(error: unknown, rememberErrors: MemoizeOptions['rememberErrors']): boolean {
  const fail = () => {
    throw error;
  };
  const trial = memoize(fail, { rememberErrors });
  try {
    trial();
  } catch {}
  return trial.stats().size > 0;
}

export function toSettings(sharedName: string, options: unknown): Settings {
  const readers = {
    ttl: ttlOption,
    lease: positiveLifetime,
    staleWhileRevalidate: lifetime,
    staleIfError: lifetime,
    key: keyOption,
    rememberErrors: leftToCore<'rememberErrors'>,
    errorTtl: leftToCore<'errorTtl'>,
    max: leftToCore<'max'>,
    weak: leftToCore<'weak'>,
    name: leftToCore<'name'>,
  };
  const given = readOptions('memoize', options, readers, ['ttl']);
  const { name = sharedName, ttl, staleWhileRevalidate = 0, staleIfError = 0, rememberErrors, max, weak } = given;
  // Core is always given a function as ttl, so it cannot fill in this default itself.
  const { errorTtl = rememberErrors && typeof ttl === 'number' ? ttl : undefined } = given;

  return {
    name,
    ttl: typeof ttl === 'number' ? () => ttl : ttl,
    lease: Math.ceil(given.lease ?? 10_000),
    staleWhileRevalidate,
    staleIfError,
    grace: Math.max(staleWhileRevalidate, staleIfError),
    key: given.key,
    tags: undefined,
    cooldown: 0,
    remembers: (error) => wouldRemember(error, rememberErrors),
    local: { name, staleWhileRevalidate, staleIfError, rememberErrors, errorTtl, max, weak },
  };
}
