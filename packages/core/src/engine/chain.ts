import type { Call } from './call.ts';
import { callWatch } from './call-watch.ts';
import type { Context } from './context.ts';
import { afterSecondLook, reclaimLost } from './lease.ts';
import { Scope, TaskAttempt } from './scope.ts';
import { withSignal } from './signal-argument.ts';
import { listen, reasonOf } from './signals.ts';
import { relay } from './until-aborted.ts';

/** Runs the policies further in, and then the task. It may be called many times, and never throws. */
export type Next = (context: Context) => Promise<unknown>;

/** The behaviour of a policy: what it does around `next`. */
export type Rule = (next: Next, context: Context) => Promise<unknown>;

function argsFor(scope: Scope, args: unknown[]): unknown[] {
  const callers = scope.call.options?.signal;
  return callers && callers !== scope.signal ? withSignal(args, scope.signal) : args;
}

const startTask: Next = (context) => {
  const scope = context as Scope;
  const { call } = scope;
  if (scope.aborted) return Promise.reject(scope.reason);
  if (call.isFinal && call.last) return call.last;
  call.starts++;
  const { fn, args } = call;
  try {
    call.last = Promise.resolve(args ? fn.apply(call.self, argsFor(scope, args)) : fn(new TaskAttempt(scope)));
  } catch (error) {
    call.last = Promise.reject(error);
  }
  return call.last;
};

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

const onceReclaimed: Rule = (next, context) => afterSecondLook().then(() => next(context));

/** Runs a call through a chain. `name` is that of the chain's outermost named policy. */
export function execute(chained: Next, call: Call, name: string | undefined): Promise<unknown> {
  const first = reclaimLost() ? link(chained, onceReclaimed) : chained;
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
    if (signal.aborted) return abort(reasonOf(signal));
    const stop = listen(signal, abort);
    relay(first(scope), stop, resolve, reject);
  });
}
