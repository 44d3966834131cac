import type { Callback } from '../options/readers.ts';
import type { RunOptions } from './context.ts';

/** What all the policies of one call share. A wrapped function's call has arguments, and a task's has none. */
export class Call {
  declare readonly fn: Callback;
  declare readonly options: RunOptions | undefined;
  declare readonly self: unknown;
  declare readonly args: unknown[] | undefined;
  declare starts: number;
  declare isFinal: boolean;
  /** The keys that `once` has seen. */
  declare seen: object[] | undefined;
  /** Set by a policy that learns its name only from the call, as `perKey` does. */
  declare name?: string | undefined;
  /** The outcome of the latest attempt. */
  declare last: Promise<unknown> | undefined;

  constructor(fn: Callback, options: RunOptions | undefined, self?: unknown, args?: unknown[]) {
    this.fn = fn;
    this.options = options;
    this.self = self;
    this.args = args;
    this.starts = 0;
    this.isFinal = false;
    this.seen = undefined;
    this.last = undefined;
  }
}
