import type { Duration, MemoizeOptions } from '@retry/core';
import { flag } from '@retry/core/kit';
import { readSettings, type Settings } from '@retry/two-tier';

/** The options of a stored memo: core's, with `ttl` required, and `memory`. Limits apply to the copies in memory. */
export interface StoredMemoizeOptions<Args extends unknown[] = never[], Value = never>
  extends MemoizeOptions<Args, Value> {
  /** How long a value is fresh, from when it was loaded. With 0, calls only share loads. At most `'3650d'`. */
  ttl: Duration | ((value: Value, ...args: Args) => Duration);
  /** Whether to keep copies of values in memory. Without them, each call asks the store. Default: true. */
  memory?: boolean | undefined;
}

export interface StoredSettings extends Settings {
  memory: boolean;
}

export function toSettings(name: string, options: unknown): StoredSettings {
  const { settings, own } = readSettings(name, options, { memory: flag });
  return { ...settings, memory: own.memory ?? true };
}
