import type { Rule } from '../engine/chain.ts';
import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { BulkheadFullError } from '../errors/classes.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { WaitQueue } from './wait-queue.ts';

/** The options of `bulkhead`. */
export interface BulkheadOptions extends Named {
  /** The most calls that run at once. */
  concurrency: number;
  /** The most calls that wait for a place; `Infinity` for no limit. Default: 0. */
  queue?: number | undefined;
}

/** What `bulkhead` returns. */
export interface Bulkhead extends Policy {
  /** The places that are taken. */
  readonly running: number;
  /** The calls that wait for one. */
  readonly queued: number;
}

/**
 * Limits how many calls run at once. Others queue in order, and past the queue they get `BulkheadFullError`.
 * A place is free when its work ends, even if the caller left before.
 *
 * @example
 * const database = bulkhead({ concurrency: 10, queue: 100 });
 */
export function bulkhead(options: BulkheadOptions): Bulkhead {
  const readers = { concurrency: countFrom(1), queue: countFrom(0), name: text };
  const { concurrency, queue = 0, name } = readOptions('bulkhead', options, readers, ['concurrency']);
  const reporter = new Reporter('bulkhead', name);
  const line = new WaitQueue(reporter);
  let running = 0;

  // The place passes straight to the first waiter, so that no newcomer can slip in between.
  function release() {
    if (line.first) line.first.leave();
    else running--;
  }

  const rule: Rule = (next, context) => {
    const work = () => next(context).finally(release);
    if (running < concurrency) {
      running++;
      return work();
    }
    return line.size < queue ? line.join(context, undefined, work) : reporter.reject(context, new BulkheadFullError());
  };

  return withMembers(definePolicy(rule, { name, isAtRest: () => !running }), {
    get running() {
      return running;
    },
    get queued() {
      return line.size;
    },
  });
}
