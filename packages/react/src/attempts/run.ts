import {
  type Attempt,
  compose,
  definePolicy,
  getClock,
  type PolicyEvent,
  retryAfterOf,
  TimeoutError,
} from '@retry/core';
import { type NetworkMode, onlineManager } from '@tanstack/react-query';
import type { Plan } from './plan.ts';
import { NOT_STARTED, NOT_WAITING, type Progress } from './progress.ts';

interface Run {
  /** The name in events and logs, unless the policy has its own. */
  name: string;
  plan: Plan;
  /** What `perKey`, `cost` and `fallback` are given. */
  args: unknown[];
  networkMode: NetworkMode | undefined;
  signal?: AbortSignal;
  report(progress: Progress): void;
  /** Resolves when a retry that found the network gone may go on, or when the signal aborts. */
  untilResumed(signal: AbortSignal): Promise<void>;
}

/** A wait that can be ended early. */
function startWait(delay: number) {
  let retryNow = () => {};
  const over = new Promise<void>((resolve) => {
    const cancel = getClock().timer(resolve, delay);
    retryNow = () => {
      cancel();
      resolve();
    };
  });
  return { delay, retryNow, over };
}

/** Runs a task under a policy, reports each step, and holds retries back while offline. `number` counts from 1. */
export async function runAttempts(task: (attempt: Attempt, number: number) => unknown, run: Run): Promise<unknown> {
  const { name, plan, args, networkMode, signal, report, untilResumed } = run;
  const ended = new AbortController();
  let progress: Progress = { ...NOT_STARTED, isQueued: true };
  let starts = 0;
  let hasDeadline = false;
  let ownWait: ReturnType<typeof startWait> | undefined;

  function update(change: Partial<Progress>) {
    if (ended.signal.aborted) return;
    progress = { ...progress, ...change };
    report(progress);
  }

  function start(attempt: Attempt) {
    update({ ...NOT_WAITING, isQueued: false, attempt: ++starts });
    return task(attempt, starts);
  }

  function onEvent(event: PolicyEvent) {
    if (event.type !== 'retry') return;
    if (plan.delay) {
      const delay = Math.max(plan.delay(progress.failureCount, event.error), retryAfterOf(event.error) ?? 0);
      ownWait?.retryNow();
      ownWait = startWait(delay);
      event.retryNow();
    }
    const { delay, retryNow } = ownWait ?? event;
    update({
      failureCount: progress.failureCount + 1,
      failureReason: event.error,
      nextRetryAt: getClock().date() + delay,
      retryNow,
      // A timeout may have ended the pause of a retry further in, or its time in a queue.
      isPaused: false,
      isQueued: false,
    });
  }

  async function beforeRetry() {
    if (ownWait) {
      const wait = ownWait;
      await wait.over;
      if (wait !== ownWait) return;
    }
    if (networkMode !== 'always' && !onlineManager.isOnline()) {
      update({ ...NOT_WAITING, isPaused: true });
      await untilResumed(ended.signal);
    }
    update({ ...NOT_WAITING, isPaused: false, isQueued: true });
  }

  const named = Object.defineProperty(start, 'name', { value: name });
  const policy = compose(
    plan.policy,
    definePolicy((next, context) => {
      hasDeadline = context.timeLeft < Infinity;
      return next(context);
    }),
  );

  try {
    report(progress);
    for (;;) {
      try {
        return await policy.run(named, { signal, args, onEvent, beforeRetry });
      } catch (error) {
        // A deadline is for a slow service. A write that waits for the network must not be lost to it.
        if (!(error instanceof TimeoutError && hasDeadline && progress.isPaused)) throw error;
        await untilResumed(signal ?? ended.signal);
      }
    }
  } finally {
    update({ ...NOT_WAITING, isPaused: false, isQueued: false });
    ended.abort();
    ownWait?.retryNow();
  }
}
