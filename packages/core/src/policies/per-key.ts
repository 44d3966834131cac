import { type Linked, Queue } from '../basics/linked-queue.ts';
import { chain, type Rule } from '../engine/chain.ts';
import type { Named } from '../engine/events.ts';
import { leased } from '../engine/lease.ts';
import { definePolicy, isAtRest, isPolicy, nameOfPolicy, type Policy, rulesOf } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import type { Scope } from '../engine/scope.ts';
import { BulkheadFullError } from '../errors/classes.ts';
import { readOptions } from '../options/read-options.ts';
import { callback, countFrom, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';

/** The options of `perKey`. */
export interface PerKeyOptions extends Named {
  /** The most keys that it keeps a policy for. Default: 10,000. */
  max?: number | undefined;
}

// A flood of new keys must not cost a look at every policy for each. The next search goes on where this one ended.
const MOST_LOOKS = 128;

interface Slot extends Linked<Slot> {
  key: unknown;
  policy: unknown;
  rules: Rule[];
  calls: number;
}

/**
 * Gives each tenant or host a policy of its own. To make room it drops only one that is at rest, so no limit is ever
 * lost. If it finds none, a new key gets `BulkheadFullError`.
 *
 * @example
 * const perHost = perKey(
 *   (url: string) => new URL(url).host,
 *   (host) => compose(rateLimit({ limit: 10, per: '1s' }), circuitBreaker({ name: host })),
 * );
 */
export function perKey<Key extends string | number | bigint | boolean | symbol | null | undefined, Alt = never>(
  keyOf: (...args: never[]) => Key,
  policyFor: (key: Key) => Policy<Alt>,
  options?: PerKeyOptions,
): Policy<Alt> {
  const pickKey = callback(keyOf, 'perKey: the first argument');
  // A policy is a function too, and would fail later with a message about wrapping.
  if (isPolicy(callback(policyFor, 'perKey: the second argument'))) {
    throw new TypeError('perKey: the second argument is a policy; pass a function that makes one, as () => retry()');
  }
  const { max = 10_000, name } = readOptions('perKey', options, { max: countFrom(1), name: text });
  const reporter = new Reporter('perKey', name);
  const slots = new Map<unknown, Slot>();
  /** Those with no call in them, the longest idle first. */
  const idle = new Queue<Slot>();

  function makeRoom(): boolean {
    for (let left = Math.min(idle.size, MOST_LOOKS); left > 0; left--) {
      const slot = idle.first as Slot;
      idle.remove(slot);
      // To the back, so that the next search does not begin with it again.
      idle.add(slot);
      if (isAtRest(slot.policy)) return idle.remove(slot) && slots.delete(slot.key);
    }
    return false;
  }

  function create(key: Key): Slot {
    // A fresh object for each call would get a fresh limit each time.
    if (Object(key) === key) refuse('perKey: the key', key, 'return a string or a number');
    const policy = policyFor(key);
    const rules = rulesOf(policy) ?? refuse("perKey: the second argument's result", policy, 'return a policy');
    const slot = { before: undefined, after: undefined, key, policy, rules, calls: 0 };
    slots.set(key, slot);
    return slot;
  }

  const rule: Rule = (next, context) => {
    const key = pickKey(...context.args) as Key;
    const slot = slots.get(key) ?? (slots.size < max || makeRoom() ? create(key) : undefined);
    if (!slot) return reporter.reject(context, new BulkheadFullError());
    (context as Scope).call.name ??= nameOfPolicy(slot.policy);
    idle.remove(slot);
    slot.calls++;
    return chain(slot.rules, next)(context).finally(leased(() => --slot.calls || idle.add(slot)));
  };

  const isAllAtRest = () => idle.size === slots.size && [...slots.values()].every(({ policy }) => isAtRest(policy));
  return definePolicy(rule, { name, isAtRest: isAllAtRest });
}
