import type { Callback } from '../options/readers.ts';
import type { Context, RunOptions } from './context.ts';
import { callWatch } from './events.ts';
import { Scope, TaskAttempt } from './scope.ts';
import { withSignal } from './signal-argument.ts';
import { listen } from './signals.ts';
import { relay } from './until-aborted.ts';

/** Runs the policies further in, and then the task. It may be called many times, and never throws. */
export type Next = (context: Context) => Promise<unknown>;

/** The behaviour of a policy: what it does around `next`. */
export type Rule = (next: Next, context: Context) => Promise<unknown>;

/** What all the policies of one call share. A wrapped function's call has arguments, and a task's has none. */
export class Call {
  declare readonly fn: Callback;
  declare readonly options: RunOptions | undefined;
  declare private readonly self: unknown;
  declare readonly args: unknown[] | undefined;
  declare starts: number;
  declare isFinal: boolean;
  /** The keys that `once` has seen. */
  declare seen: object[] | undefined;
  /** Set by a policy that learns its name only from the call, as `perKey` does. */
  declare name?: string | undefined;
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
      this.last = Promise.resolve(args ? fn.apply(this.self, this.argsFor(scope, args)) : fn(new TaskAttempt(scope)));
    } catch (error) {
      this.last = Promise.reject(error);
    }
    return this.last;
  }

  private argsFor(scope: Scope, args: unknown[]): unknown[] {
    const callers = this.options?.signal;
    return callers && callers !== scope.signal ? withSignal(args, scope.signal) : args;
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
export function chain(rules: readonly Rule[], last = startTask): Next {
  return rules.reduceRight(link, last);
}

/** Runs a call through a chain. `name` is that of the chain's outermost named policy. */
export function execute(first: Next, call: Call, name: string | undefined): Promise<unknown> {
  const scope = new Scope(call);
  const signal = call.options?.signal;
  const report = callWatch().begin?.(scope, name);
  const outcome = signal ? executeAbortably(first, scope, signal) : first(scope);
  return report ? outcome.then(report.success, report.failure) : outcome;
}

function executeAbortably(first: Next, scope: Scope, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const abort = (reason: unknown) => {
      scope.abort(reason);
      reject(reason);
    };
    if (signal.aborted) return abort(signal.reason);
    const stop = listen(signal, abort);
    relay(first(scope), stop, resolve, reject);
  });
}
