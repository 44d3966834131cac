import {
  callback,
  type Duration,
  duration,
  flag,
  type MemoizeOptions,
  memoize,
  readOptions,
  refuse,
} from '@retry/core';
import { lifetime, positiveLifetime } from '@retry/two-tier';

/** The options of a shared memo: core's, with `ttl` required, and `lease`. Limits apply to each process's copies. */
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
  silent: boolean;
  remembers: (error: unknown) => boolean;
  /** The options of the memo of local copies. Core checks them. */
  local: Omit<MemoizeOptions, 'ttl' | 'key'>;
}

const leftToCore = <Name extends keyof MemoizeOptions>(value: unknown) => value as MemoizeOptions[Name];

function ttlOption(value: unknown, subject: string): number | Settings['ttl'] {
  if (typeof value !== 'function') return lifetime(value, subject);
  return (result, args) => lifetime(value(result, ...args), `${subject}'s result`);
}

export const isTagList = (tags: unknown): tags is string[] =>
  Array.isArray(tags) && [...tags].every((tag) => typeof tag === 'string');

function checkedTags(tags: unknown): string[] {
  return isTagList(tags) ? tags : refuse("memoize: tags's result", tags, 'return a list of strings');
}

/** Asks core by trial, since which errors `rememberErrors: true` leaves out is its own rule. */
function wouldRemember(error: unknown, rememberErrors: MemoizeOptions['rememberErrors']): boolean {
  const fail = () => {
    throw error;
  };
  const trial = memoize(fail, { rememberErrors, silent: true });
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
    cooldown: duration,
    key: callback<(...args: unknown[]) => unknown>,
    tags: callback<(value: unknown, ...args: unknown[]) => string[]>,
    silent: flag,
    rememberErrors: leftToCore<'rememberErrors'>,
    errorTtl: leftToCore<'errorTtl'>,
    max: leftToCore<'max'>,
    maxSize: leftToCore<'maxSize'>,
    sizeOf: leftToCore<'sizeOf'>,
    weak: leftToCore<'weak'>,
    name: leftToCore<'name'>,
  };
  const given = readOptions('memoize', options, readers, ['ttl']);
  const { name = sharedName, ttl, lease = 10_000, key, silent = false, ...local } = given;
  const { staleWhileRevalidate = 0, staleIfError = 0, cooldown = 0, rememberErrors, tags } = local;
  // Core is always given a function as ttl, so it cannot fill in this default itself.
  const { errorTtl = rememberErrors && typeof ttl === 'number' ? ttl : undefined } = given;

  return {
    name,
    ttl: typeof ttl === 'number' ? () => ttl : ttl,
    lease: Math.ceil(lease),
    staleWhileRevalidate,
    staleIfError,
    grace: Math.max(staleWhileRevalidate, staleIfError),
    key,
    tags: tags && ((value, args) => checkedTags(tags(value, ...args))),
    cooldown,
    silent,
    remembers: (error) => wouldRemember(error, rememberErrors),
    local: { ...local, name, errorTtl, silent: true },
  };
}
