import type { Callback } from '../options/readers.ts';
import type { Context, RunOptions } from './context.ts';
import { Scope, TaskAttempt } from './scope.ts';
import { withSignal } from './signal-argument.ts';
import { listen } from './signals.ts';
import { untilAborted } from './until-aborted.ts';

/** Runs the policies further in, and then the task. It may be called many times, and never throws. */
export type Next = (context: Context) => Promise<unknown>;

/** The behaviour of a policy: what it does around `next`. */
export type Rule = (next: Next, context: Context) => Promise<unknown>;

/** What all the policies of one call share. A wrapped function's call has arguments, and a task's has none. */
export class Call {
  declare readonly fn: Callback;
  declare readonly options: RunOptions | undefined;
  declare private readonly self: unknown;
  declare private readonly args: unknown[] | undefined;
  declare starts: number;
  declare isFinal: boolean;
  /** The keys that `once` has seen. */
  declare seen: object[] | undefined;
  declare private last: Promise<unknown> | undefined;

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

  start(scope: Scope): Promise<unknown> {
    if (this.isFinal && this.last) return this.last;
    this.starts++;
    const { fn, args } = this;
    try {
      this.last = Promise.resolve(
        args ? fn.apply(this.self, this.options ? withSignal(args, scope.signal) : args) : fn(new TaskAttempt(scope)),
      );
    } catch (error) {
      this.last = Promise.reject(error);
    }
    return this.last;
  }
}

const startTask: Next = (context) =>
  context.aborted ? Promise.reject(context.reason) : (context as Scope).call.start(context as Scope);

function link(next: Next, rule: Rule): Next {
  return (context) => {
    if (context.aborted) return Promise.reject(context.reason);
    try {
      return Promise.resolve(rule(next, context));
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

/** Joins rules, outermost first. The task travels in the context, so one chain serves every call. */
export function chain(rules: readonly Rule[]): Next {
  return rules.reduceRight(link, startTask);
}

export function execute(first: Next, call: Call): Promise<unknown> {
  const scope = new Scope(call);
  const signal = call.options?.signal;
  return signal ? executeAbortably(first, scope, signal) : first(scope);
}

function executeAbortably(first: Next, scope: Scope, signal: AbortSignal): Promise<unknown> {
  if (signal.aborted) return Promise.reject(signal.reason);
  const stop = listen(signal, (reason) => scope.abort(reason));
  return untilAborted(scope, first(scope), stop);
}
