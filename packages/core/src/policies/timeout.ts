import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy } from '../engine/policy.ts';
import { runWithin } from '../engine/time-limit.ts';
import { readOptions } from '../options/read-options.ts';
import { flag, text } from '../options/readers.ts';
import { type Duration, duration } from '../time/duration.ts';

/** The options of `timeout`. */
export interface TimeoutOptions extends Named {
  /**
   * Tells the policies inside how much time is left. They then start no wait that would end too late, and the caller
   * gets their error at once. Default: false.
   */
  deadline?: boolean | undefined;
  /** Lets the process end while the time runs. Default: false. */
  unref?: boolean | undefined;
}

/**
 * Rejects with `TimeoutError` when the work takes too long, and aborts its signal with that error.
 * Inside `retry` it bounds each attempt, and outside it the whole call.
 *
 * @example
 * const response = await timeout('2s').run(({ signal }) => fetch('/rates', { signal }));
 */
export function timeout(limit: Duration, options?: TimeoutOptions): Policy {
  const ms = duration(limit, 'timeout: the duration');
  const given = readOptions('timeout', options, { deadline: flag, unref: flag, name: text });
  const timeLimit = { ms, ...given };
  return definePolicy((next, context) => runWithin(timeLimit, next, context), { name: given.name });
}
