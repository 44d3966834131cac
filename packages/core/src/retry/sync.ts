import { abandon, isThenable } from '../basics/promises.ts';
import { Call } from '../engine/call.ts';
import { callWatch } from '../engine/call-watch.ts';
import type { Same } from '../engine/policy.ts';
import { Scope } from '../engine/scope.ts';
import { isAsync, isMisplaced, mimic, wrapOrDecorate, wrappable } from '../engine/wrapping.ts';
import { RejectedResultError } from '../errors/classes.ts';
import { readOptions } from '../options/read-options.ts';
import type { Callback } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { getClock } from '../time/clock.ts';
import { type OneCount, type Plan, type RetryOptions, retryReaders, toPlan } from './options.ts';
import type { Failure } from './schedule.ts';
import { begin, Series } from './series.ts';

/** The options of `retrySync`: those of `retry`, with hooks that answer at once. */
export interface RetrySyncOptions<Result = unknown> extends Omit<RetryOptions<Result>, 'until' | 'stopIf'> {
  /** Accepts a result. Any other is a failure with a `RejectedResultError`. */
  until?: ((result: Result) => boolean) | undefined;
  /** Asked before each retry; true gives up. */
  stopIf?: ((failure: Failure) => boolean) | undefined;
  /** A view of a `SharedArrayBuffer`. Another thread ends a wait with `Atomics.notify(wakeOn, 0)`. */
  wakeOn?: Int32Array | undefined;
}

/** What `retrySync` returns. It does not compose with policies, which are asynchronous. */
export interface SyncRetry {
  /** Wraps a function, or decorates a method, and keeps its exact type. */
  <F extends (...args: never[]) => unknown>(fn: F): Same<F>;
  /** Decorates a method under `experimentalDecorators`. */
  <F extends (...args: never[]) => unknown>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<F>,
  ): void;
  /** Runs a task now. */
  run<Result>(task: (attempt: { attempt: number }) => Result): Result;
}

function wakeOnOption(value: unknown, subject: string): Int32Array {
  const view = value as Int32Array | null;
  return view?.[Symbol.toStringTag] === 'Int32Array' && view.length && `${view.buffer}`.includes('Shared')
    ? view
    : refuse(subject, value, 'pass an Int32Array over a SharedArrayBuffer');
}

const needsRetry = (problem: string, options?: ErrorOptions) =>
  new TypeError(`retrySync: ${problem}; use retry instead`, options);

function settled(value: unknown, source: string): unknown {
  if (!isThenable(value)) return value;
  abandon(value);
  throw needsRetry(`${source} returned a promise`);
}

function block(ms: number, wakeOn: Int32Array | undefined, cause: unknown): void {
  try {
    getClock().block(ms, wakeOn);
  } catch (fault) {
    // Browsers refuse Atomics.wait on the main thread, and hide SharedArrayBuffer from a page that is not isolated.
    const forbidden = fault instanceof TypeError || fault instanceof ReferenceError;
    throw forbidden ? needsRetry('this thread may not block', { cause }) : fault;
  }
}

function pause(series: Series, error: unknown, rejected: boolean, wakeOn: Int32Array | undefined): void {
  let woken = false;
  series.afterFailure(error, rejected, {
    retryNow() {
      woken = true;
    },
    afterHook: (answer, proceed) => proceed(settled(answer, 'a hook')),
    wait: (ms) => ms > 0 && !woken && block(ms, wakeOn, error),
  });
}

type Task = (attempt: number) => unknown;

function keepTrying(plan: Plan, wakeOn: Int32Array | undefined, context: Scope, task: Task): unknown {
  const series = new Series(plan, context, begin(plan, context));
  for (;;) {
    let result: unknown;
    try {
      result = task(++context.call.starts);
    } catch (error) {
      pause(series, error, false, wakeOn);
      continue;
    }
    settled(result, 'the function');
    if (!plan.until || settled(plan.until(result), 'until')) return result;
    pause(series, new RejectedResultError(result), true, wakeOn);
  }
}

function executeSync(plan: Plan, wakeOn: Int32Array | undefined, fn: Callback, task: Task): unknown {
  const context = new Scope(new Call(fn, undefined));
  const report = callWatch().begin?.(context, plan.name);
  if (!report) return keepTrying(plan, wakeOn, context, task);
  try {
    return report.success(keepTrying(plan, wakeOn, context, task));
  } catch (error) {
    return report.failure(error);
  }
}

/**
 * `retry` for synchronous functions, with the same defaults. Its waits block the thread, so it suits scripts and
 * workers, not servers or a browser's main thread.
 *
 * @example
 * const parse = retrySync({ tries: 5, delay: '50ms', on: 'EBUSY' })((text: string) => JSON.parse(text));
 */
export function retrySync<Result = unknown, Tries = unknown, Retries = unknown>(
  options?: RetrySyncOptions<Result> & OneCount<Tries, Retries>,
): SyncRetry;
export function retrySync(...args: unknown[]): SyncRetry {
  if (isMisplaced(args)) throw new TypeError('retrySync: this takes options; write retrySync()(fn) or @retrySync()');
  const given = readOptions('retrySync', args[0], { ...retryReaders, wakeOn: wakeOnOption });
  const plan = toPlan('retrySync', given);

  function wrap(fn: Callback): Callback {
    if (isAsync(fn)) throw needsRetry('the function is async');
    return mimic(function (this: unknown, ...callArgs) {
      return executeSync(plan, given.wakeOn, fn, () => fn.apply(this, callArgs));
    }, fn);
  }
  function run(task: unknown) {
    const fn = wrappable(task, 'retrySync');
    return executeSync(plan, given.wakeOn, fn, (attempt) => fn({ attempt }));
  }
  return Object.assign((...target: unknown[]) => wrapOrDecorate('retrySync', target, wrap), { run }) as SyncRetry;
}
