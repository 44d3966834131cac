import type { Duration, MemoizeOptions } from '@retry/core';
import { positiveLifetime, readSettings, type Settings } from '@retry/two-tier';

/** The options of a shared memo: core's, with `ttl` required, and `lease`. Limits apply to each process's copies. */
export interface SharedMemoizeOptions<Args extends unknown[] = never[], Value = never>
  extends MemoizeOptions<Args, Value> {
  /** How long a value is fresh, from when it was stored. With 0, calls only share loads. At most `'3650d'`. */
  ttl: Duration | ((value: Value, ...args: Args) => Duration);
  /** How long other processes wait for a loader that has died. A live one keeps renewing it. Default: `'10s'`. */
  lease?: Duration | undefined;
}

export interface RedisSettings extends Settings {
  /** In whole milliseconds. */
  lease: number;
}

export function toSettings(name: string, options: unknown): RedisSettings {
  const { settings, own } = readSettings(name, options, { lease: positiveLifetime });
  return { ...settings, lease: Math.ceil(own.lease ?? 10_000) };
}
