import type { Rule } from '../engine/chain.ts';
import type { Named } from '../engine/events.ts';
import { leased } from '../engine/lease.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { waitForPermit } from './bypass.ts';
import { defaultPriority, type Prioritized, priorityOption } from './priority.ts';
import { WaitQueue } from './wait-queue.ts';

/** The options of `bulkhead`. */
export interface BulkheadOptions extends Named, Prioritized {
  /** The most calls that run at once. */
  concurrency: number;
  /** The most calls that wait for a permit; `Infinity` for no limit. Default: 0. */
  queue?: number | undefined;
}

/** What `bulkhead` returns. */
export interface Bulkhead extends Policy {
  /** The permits that are taken. */
  readonly running: number;
  /** The calls that wait for one. */
  readonly queued: number;
}

/**
 * Limits how many calls run at once. Others queue by priority, and past the queue they get `BulkheadFullError`.
 * A permit is free when its work ends, even if the caller left before.
 *
 * @example
 * const database = bulkhead({ concurrency: 10, queue: 100 });
 */
export function bulkhead(options: BulkheadOptions): Bulkhead {
  const readers = { concurrency: countFrom(1), queue: countFrom(0), priority: priorityOption, name: text };
  const given = readOptions('bulkhead', options, readers, ['concurrency']);
  const { concurrency, queue: capacity = 0, priority: priorityOf = defaultPriority, name } = given;
  const queue = new WaitQueue(new Reporter('bulkhead', name), { capacity, onForfeit: release });
  let running = 0;

  // The permit passes straight to the first waiter, so that no newcomer can slip in between.
  function release() {
    if (queue.size) queue.first?.admit();
    else running--;
  }

  const rule: Rule = (next, context) => {
    const priority = priorityOf(context);
    const withPermit = () => next(context).finally(leased(release));
    if (running < concurrency) {
      running++;
      return withPermit();
    }
    return waitForPermit(next, context, (start) => queue.join(context, { priority }, start), withPermit);
  };

  return withMembers(definePolicy(rule, { name, isAtRest: () => !running }), {
    get running() {
      return running;
    },
    get queued() {
      return queue.size;
    },
  });
}
