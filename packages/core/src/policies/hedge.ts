import type { Rule } from '../engine/chain.ts';
import type { ChildContext } from '../engine/context.ts';
import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy } from '../engine/policy.ts';
import { untilAborted } from '../engine/until-aborted.ts';
import { abortError } from '../errors/abort.ts';
import { isRejection } from '../errors/classes.ts';
import { choiceReaders, type ErrorChoice, errorFilter } from '../errors/matcher.ts';
import { retryAfterOf } from '../errors/retry-after.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { budgetOption, type RetryBudget } from '../retry/budget.ts';
import { isWorthRetrying, LONGEST_ASKED_WAIT } from '../retry/options.ts';
import { getClock } from '../time/clock.ts';
import { type Duration, finiteDuration } from '../time/duration.ts';

/** The options of `hedge`. By default `on` is that of `retry`; any other failure ends the call. */
export interface HedgeOptions extends Named, ErrorChoice {
  /** How long an attempt may run before another starts beside it. */
  after: Duration;
  /** All attempts, the first included. Default: 2. */
  max?: number | undefined;
  /** A `retryBudget()` that each extra attempt is paid from. */
  budget?: RetryBudget | undefined;
}

/**
 * Starts another attempt when one is slow or fails. The first success wins, and the others are aborted.
 * It starts none inside a wait that the server named.
 *
 * @example
 * const response = await hedge({ after: '200ms' }).run(({ signal }) => fetch('/search?q=tea', { signal }));
 */
export function hedge(options: HedgeOptions): Policy {
  const readers = { after: finiteDuration, max: countFrom(1), budget: budgetOption, ...choiceReaders, name: text };
  const { after, max = 2, budget, name, ...choice } = readOptions('hedge', options, readers, ['after']);
  const matches = errorFilter(choice, isWorthRetrying);

  const rule: Rule = (next, context) => {
    if (budget && context.once(budget)) budget.deposit();
    const running = new Set<ChildContext>();
    let started = 0;
    let ended = false;
    let lastError: unknown;
    /** When the waits that the server has named are over. */
    let quietUntil = -Infinity;
    let cancelTimer: (() => void) | undefined;

    function stopTimer() {
      cancelTimer?.();
      cancelTimer = undefined;
    }

    function end() {
      ended = true;
      stopTimer();
      for (const loser of running) loser.abort(abortError('Another attempt ended the call'));
      running.clear();
    }

    const race = new Promise((resolve, reject) => {
      function start() {
        const branch = context.child();
        running.add(branch);
        started++;
        startAnotherIn(after);
        const settle = (handle: (outcome: unknown) => void) => (outcome: unknown) => {
          running.delete(branch);
          if (!ended) handle(outcome);
        };
        next(branch).then(settle(win), settle(onFailure)).catch(lose);
      }

      function win(value: unknown) {
        end();
        resolve(value);
      }

      function lose(error: unknown) {
        end();
        reject(error);
      }

      function onFailure(error: unknown) {
        // A breaker that refuses the extra attempt must not cost it the probe that is running.
        if (running.size && isRejection(error)) return;
        if (!matches(error)) throw error;
        lastError = error;
        const now = getClock().now();
        quietUntil = Math.max(quietUntil, now + (retryAfterOf(error) ?? 0));
        const wait = quietUntil - now;

        stopTimer();
        if (!wait) startAnother();
        else if (wait <= LONGEST_ASKED_WAIT && wait < context.timeLeft) startAnotherIn(wait);
        if (!running.size && !cancelTimer) throw error;
      }

      function startAnotherIn(ms: number) {
        if (started >= max || !context.repeatable) return;
        // Through a promise, which keeps the caller's async context on any clock.
        const due = new Promise<void>((fire) => {
          cancelTimer = getClock().timer(fire, ms);
        });
        const thisTimer = cancelTimer;
        due
          .then(() => {
            if (cancelTimer !== thisTimer) return;
            cancelTimer = undefined;
            startAnother();
            if (!running.size) throw lastError;
          })
          .catch(lose);
      }

      function startAnother() {
        if (started >= max || !context.repeatable || budget?.withdraw() === false) return;
        context.emit({ type: 'hedge', name, attempt: started + 1 });
        if (!ended) start();
      }

      start();
    });
    return untilAborted(context, race, end);
  };
  return definePolicy(rule, { name });
}
