import { chain, type Next, type Rule } from '../engine/chain.ts';
import type { Context, RunOptions, TimedAttempt } from '../engine/context.ts';
import { fromRules, isPolicy, type Policy, rulesOf } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import type { Scope } from '../engine/scope.ts';
import { runWithin } from '../engine/time-limit.ts';
import { untilAborted } from '../engine/until-aborted.ts';
import { wrappable } from '../engine/wrapping.ts';
import { isRejection } from '../errors/classes.ts';
import { type ErrorTest, errorFilter } from '../errors/matcher.ts';
import { networkCodeOf } from '../errors/network-codes.ts';
import { wasNeverSent } from '../errors/never-sent.ts';
import { statusOf } from '../errors/reading.ts';
import { isOutOfCredit } from '../errors/reply.ts';
import { isTimeout, isTransient } from '../errors/transient.ts';
import { isFetchFailure } from '../errors/upstream.ts';
import { ATTEMPTS_IN_DEADLINE } from '../limits/backoff.ts';
import { list } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import type { OneCount } from '../retry/options.ts';
import { retrier } from '../retry/retry.ts';
import { getClock } from '../time/clock.ts';
import { FailoverTarget, type Route } from './failover-target.ts';
import { admissionFor, type ResilientOptions, readResilientOptions } from './resilient-options.ts';
import { planForRounds } from './retry-allowance.ts';

/** What `failover` returns. `Alt` is what a target's policy may answer in place of the task's own result. */
export interface Failover<Target, Alt = never> {
  /** Runs a task with one target after another, until it succeeds. */
  run<Result>(
    task: (target: Target, attempt: TimedAttempt) => Result,
    options?: RunOptions,
  ): Promise<Awaited<Result> | Alt>;
}

/** How each target is called, and what stands around a round through them all. */
interface Setup {
  name?: string | undefined;
  routes: Route[];
  aroundRounds: Rule[];
  movesOn: ErrorTest;
}

function fromOptions(targets: readonly unknown[], options: unknown): Setup {
  // Time to reach the last target, though all before it hang.
  const settings = readResilientOptions('failover', options, Math.max(ATTEMPTS_IN_DEADLINE, targets.length));
  const { timeout, deadline, retry, priorityOf, name } = settings;

  const routes = targets.map((_, index): Route => {
    const admission = admissionFor(settings, new Reporter('failover', `${name ?? 'failover'}/${index}`));
    const limited: Rule = (next, context) => admission.run(next, context, { priority: context.priority ?? 0 });
    const timed: Rule = (next, context) => runWithin({ ms: timeout, name }, next, context);
    return { rules: [limited, timed], isBackedUp: () => admission.isBackedUp };
  });

  const wholeCall: Rule = (next, context) => {
    const scope = context.child() as Scope;
    if (priorityOf) scope.priority = priorityOf(context);
    return runWithin({ ms: deadline, deadline: true, unref: retry.unref, name }, next, scope);
  };
  // What is worth a retry is first worth another target.
  const on = (error: unknown) => isTargetsFault(error) || !!retry.on?.(error);
  const movesOn = errorFilter({ ...retry, on }, on);
  return { name, routes, movesOn, aroundRounds: [wholeCall, retrier(planForRounds(timeout, retry)).run] };
}

function fromPolicies<Target>(targets: readonly Target[], policyFor: (target: Target) => unknown): Setup {
  const subject = "failover: the second argument's result";
  const policies = targets.map((target) => policyFor(target));
  const routes = policies.map((policy) => ({ rules: rulesOf(policy) ?? refuse(subject, policy, 'return a policy') }));
  return { routes, movesOn: errorFilter({}, isTargetsFault), aroundRounds: [] };
}

/** Whether another target may well do better. */
function isTargetsFault(error: unknown): boolean {
  const isUnreachable = !statusOf(error) && (networkCodeOf(error) || isFetchFailure(error));
  return !!isUnreachable || isTransient(error) || isRejection(error) || isOutOfCredit(error);
}

/**
 * Tries equal sources in order: regions, replicas, or two providers of a model. It moves on after a transient error, a
 * policy's rejection or a used-up paid quota. A target that keeps failing goes last, until a trial call succeeds.
 * It takes the options of `resilient`, where `deadline` covers the whole call, or a function that makes each policy.
 *
 * @example
 * const regions = failover(['eu', 'us', 'ap'], { timeout: '2s' });
 * const response = await regions.run((region, { signal }) =>
 *   fetch(`https://${region}.example.com/rates`, { signal }).then(ensureOk),
 * );
 */
export function failover<const Target, Alt = never, Result = unknown, Tries = unknown, Retries = unknown>(
  targets: readonly Target[],
  how?:
    | (ResilientOptions<Result> & { retry?: OneCount<Tries, Retries> | undefined })
    | ((target: Target) => Policy<Alt>),
): Failover<Target, Alt> {
  const values = [...list(targets, 'failover: the targets')] as Target[];
  if (!values.length) refuse('failover: the targets', targets, 'list at least one', RangeError);
  if (isPolicy(how)) {
    throw new TypeError('failover: the second argument is a policy; pass a function that makes one, as () => retry()');
  }
  const setup = typeof how === 'function' ? fromPolicies(values, how) : fromOptions(values, how);
  const all = setup.routes.map((route, index) => new FailoverTarget(values[index] as Target, route));
  /** The target of the attempt that starts in this instant. */
  let starting: Target;

  async function tryTarget(target: FailoverTarget<Target>, next: Next, context: Context): Promise<unknown> {
    const start: Next = (inner) => {
      starting = target.value;
      return next(inner);
    };
    target.noteTried(getClock().now());
    try {
      const value = await untilAborted(context, chain(target.route.rules, start)(context));
      target.noteAnswered();
      return value;
    } catch (error) {
      const hasFailed = context.aborted ? isTimeout(error) : isTargetsFault(error) && !isRejection(error);
      if (hasFailed) target.noteFailed(getClock().now());
      else if (!context.aborted && !isRejection(error)) target.noteAnswered();
      throw error;
    }
  }

  function takeBest(untried: FailoverTarget<Target>[]): FailoverTarget<Target> | undefined {
    const now = getClock().now();
    const preferred = untried.findIndex((target) => target.isPreferred(now));
    return untried.splice(Math.max(0, preferred), 1)[0];
  }

  const round: Rule = async (next, context) => {
    const untried = [...all];
    const errors: unknown[] = [];
    for (let target = takeBest(untried); target; ) {
      try {
        return await tryTarget(target, next, context);
      } catch (error) {
        const maySendAgain = context.repeatable || (!context.isFinal && wasNeverSent(error));
        if (context.aborted || !setup.movesOn(error) || !maySendAgain) throw error;
        errors.push(error);
        const from = target.value;
        target = takeBest(untried);
        if (target) context.emit({ type: 'failover', name: setup.name, error, from, to: target.value });
      }
    }
    throw lastReal(errors);
  };

  const policy = fromRules<Alt>([...setup.aroundRounds, round], { name: setup.name });
  return {
    run(task, options) {
      wrappable(task, 'run');
      const onTarget = (attempt: TimedAttempt) => task(starting, attempt);
      return policy.run(Object.defineProperty(onTarget, 'name', { value: task.name }), options);
    },
  };
}

/** A rejection says only that a target was not asked, unless it stands for a retry and so has a cause. */
function lastReal(errors: unknown[]): unknown {
  const real = errors.map((error) => (isRejection(error) ? (error as Error).cause : error)).filter(Boolean);
  return real.length ? real[real.length - 1] : errors[errors.length - 1];
}
