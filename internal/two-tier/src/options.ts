import { type MemoSettings, type OptionReader, readMemoOptions, readOptions, refuse } from '@retry/core/kit';
import { LONGEST, lifetime } from './lifetime.ts';

/** Core's checked options, with times that a store can keep. */
export interface Settings extends MemoSettings {
  /** The name in events. */
  name: string;
  /** The option `ttl` in milliseconds, or if that is a function, the most that it may give. */
  longestTtl: number;
}

type Readers = Record<string, OptionReader<unknown>>;

const leftToCore = (value: unknown) => value;

function ttlOption(value: unknown, subject: string): number | ((...args: unknown[]) => number) {
  if (typeof value !== 'function') return lifetime(value, subject);
  return (...args) => lifetime(value(...args), `${subject}'s result`);
}

export function checkedName(value: unknown, owner: string): string {
  if (typeof value === 'string' && value) return value;
  return refuse(`${owner}: the name`, value, 'write a string first, the same in each process');
}

/** Checks a memo's options. `ownReaders` are for those that only this kind of store has. */
export function readSettings<Own extends Readers>(sharedName: string, options: unknown, ownReaders: Own) {
  const readers: Readers = {
    ttl: ttlOption,
    ...ownReaders,
    staleWhileRevalidate: lifetime,
    staleIfError: lifetime,
    cooldown: leftToCore,
    key: leftToCore,
    tags: leftToCore,
    silent: leftToCore,
    rememberErrors: leftToCore,
    errorTtl: leftToCore,
    max: leftToCore,
    maxSize: leftToCore,
    sizeOf: leftToCore,
    weak: leftToCore,
    waitUntil: leftToCore,
    name: leftToCore,
  };
  const given = readOptions('memoize', options, readers, ['ttl']);
  const ofCore = readMemoOptions(Object.fromEntries(Object.entries(given).filter(([name]) => !(name in ownReaders))));
  const longestTtl = typeof given.ttl === 'number' ? given.ttl : LONGEST;
  const settings: Settings = { ...ofCore, name: ofCore.name ?? sharedName, longestTtl };
  return { settings, own: given as { [Name in keyof Own]?: ReturnType<Own[Name]> } };
}
