import type { Context } from '../engine/context.ts';
import type { OptionReader } from '../options/read-options.ts';
import { callback, finiteNumber } from '../options/readers.ts';

/** The option of each policy that has a wait queue. */
export interface Prioritized {
  /**
   * A call's place in the queue, from its arguments, whose types you write. The highest goes first, and equals keep
   * their order. The `priority` of `run` overrules it. Default: 0.
   */
  priority?: ((...args: never[]) => number) | undefined;
}

/** Gives a call's priority, and throws if that is no finite number. */
export type PriorityOf = (context: Context) => number;

export const defaultPriority: PriorityOf = (context) => context.priority ?? 0;

export const priorityOption: OptionReader<PriorityOf> = (value, subject) => {
  const pick = callback(value, subject);
  return (context) => context.priority ?? finiteNumber(pick(...context.args), `${subject}'s result`);
};
