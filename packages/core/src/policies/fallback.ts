import type { Rule } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy } from '../engine/policy.ts';
import { choiceReaders, type ErrorChoice, errorFilter } from '../errors/matcher.ts';
import { readOptions } from '../options/read-options.ts';
import { callback, text } from '../options/readers.ts';

/** The options of `fallback`. By default it answers for every error. */
export interface FallbackOptions extends Named, ErrorChoice {}

/**
 * Answers with another value when the call fails. An abort is never replaced.
 * `recover` also gets the call's `args`, and a `signal` to hand to any request that it makes.
 *
 * @example
 * const orNoRates = fallback(() => [], { on: [isTransient, CircuitOpenError] });
 * const orMirror = fallback((_error, { signal }) => fetch('https://mirror.example.com/rates', { signal }));
 */
export function fallback<Alt>(
  recover: (error: unknown, call: Pick<Context, 'signal' | 'args'>) => Alt,
  options?: FallbackOptions,
): Policy<Awaited<Alt>> {
  callback(recover, 'fallback: the first argument');
  const { name, ...choice } = readOptions('fallback', options, { ...choiceReaders, name: text });
  const applies = errorFilter(choice, () => true);

  const rule: Rule = (next, context) =>
    next(context).catch((error: unknown) => {
      if (context.aborted || !applies(error)) throw error;
      context.emit({ type: 'fallback', name, error });
      return recover(error, {
        args: context.args,
        get signal() {
          return context.signal;
        },
      });
    });
  return definePolicy(rule, { name });
}
