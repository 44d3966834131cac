import type { Next, Rule } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import type { CircuitState, Named } from '../engine/events.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { BulkheadFullError, CircuitOpenError, RateLimitError } from '../errors/classes.ts';
import { choiceReaders, type ErrorChoice, errorFilter } from '../errors/matcher.ts';
import { readError } from '../errors/reading.ts';
import { isClientError } from '../errors/reply.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { getClock } from '../time/clock.ts';
import { type Duration, duration } from '../time/duration.ts';
import { type FailureCount, type FailureRate, failuresOption, inARow } from './failure-count.ts';

/**
 * The options of `circuitBreaker`. By default every error counts as a failure, except a 4xx such as 404 and the
 * refusal of a limit. Those say nothing of the service's health, so the breaker ignores them.
 */
export interface CircuitBreakerOptions extends Named, ErrorChoice {
  /** What opens it: this many failures in a row, or `{ rate, window, minCalls }`. Default: 5. */
  failures?: number | FailureRate | undefined;
  /** How long it stays open before it lets probes through. Default: `'30s'`. */
  cooldown?: Duration | undefined;
  /** The calls that pass when it is half open. It closes when all have succeeded. Default: 1. */
  probes?: number | undefined;
}

/** What `circuitBreaker` returns. */
export interface CircuitBreaker extends Policy {
  /** The state now. */
  readonly state: CircuitState;
  /** Opens it for `cooldown`, or for the time given. `Infinity` holds it open until `close()`. */
  open(time?: Duration): void;
  /** Closes it, and forgets the failures so far. */
  close(): void;
}

/** A stay in one state. A result counts only if the phase in which its call began still lasts. */
type Phase =
  | { state: 'closed'; tooMany: FailureCount }
  | { state: 'open'; until: number }
  | { state: 'half-open'; running: Set<{ until: number }>; passed: number };

const DEFAULT_COOLDOWN = 30_000;

function isServiceFault(error: unknown): boolean {
  const byLimit = (link: unknown) => link instanceof BulkheadFullError || link instanceof RateLimitError || undefined;
  return !(isClientError(error) || readError(error, byLimit));
}

/**
 * Stops calling a service that keeps failing: calls get `CircuitOpenError` until a probe succeeds.
 *
 * @example
 * const payments = circuitBreaker({ failures: { rate: 0.5, window: '10s', minCalls: 20 }, cooldown: '15s' });
 */
export function circuitBreaker(options?: CircuitBreakerOptions): CircuitBreaker {
  const readers = { failures: failuresOption, cooldown: duration, probes: countFrom(1), ...choiceReaders, name: text };
  const given = readOptions('circuitBreaker', options, readers);
  const { failures: startCount = () => inARow(5), cooldown = DEFAULT_COOLDOWN, probes = 1, name } = given;
  const isFailure = errorFilter(given, isServiceFault);
  const reporter = new Reporter('circuitBreaker', name);

  const closed = (): Phase => ({ state: 'closed', tooMany: startCount() });
  const opened = (ms: number): Phase => ({ state: 'open', until: getClock().now() + ms });
  const cooledDown = () => phase.state === 'open' && getClock().now() >= phase.until;
  let phase = closed();

  function enter(next: Phase, context?: Context) {
    const { state } = next;
    const changed = state !== phase.state;
    phase = next;
    if (changed) reporter.emit({ type: 'circuit', state }, context);
  }

  function count(began: Phase, failed: boolean, context: Context) {
    if (began !== phase || context.aborted) return;
    const trips = began.state === 'closed' ? began.tooMany(failed) : failed;
    if (trips) enter(opened(cooldown), context);
    else if (began.state === 'half-open' && ++began.passed >= probes) enter(closed(), context);
  }

  function watch(next: Next, context: Context, onEnd?: () => void): Promise<unknown> {
    const began = phase;
    return next(context).then(
      (value) => {
        onEnd?.();
        count(began, false, context);
        return value;
      },
      (error: unknown) => {
        onEnd?.();
        if (!context.aborted && isFailure(error)) count(began, true, context);
        throw error;
      },
    );
  }

  const rule: Rule = (next, context) => {
    if (cooledDown()) enter({ state: 'half-open', running: new Set(), passed: 0 }, context);
    if (phase.state === 'closed') return watch(next, context);

    const now = getClock().now();
    if (phase.state === 'open') {
      const left = Math.ceil(phase.until - now);
      return reporter.reject(context, new CircuitOpenError(left < Infinity ? left : undefined));
    }

    const { running, passed } = phase;
    for (const probe of running) if (now >= probe.until) running.delete(probe);
    if (running.size + passed >= probes) return reporter.reject(context, new CircuitOpenError());

    // A probe that hangs gives its place up in time. Were that time 0, every call would be a probe.
    const probe = { until: now + (cooldown || DEFAULT_COOLDOWN) };
    running.add(probe);
    const stop = context.onAbort(() => running.delete(probe));
    return watch(next, context, () => {
      stop();
      running.delete(probe);
    });
  };

  return withMembers(definePolicy(rule, { name, isAtRest: () => phase.state !== 'open' || cooledDown() }), {
    get state() {
      return cooledDown() ? 'half-open' : phase.state;
    },
    open: (time: Duration = cooldown) => enter(opened(duration(time, 'circuitBreaker: the time to open for'))),
    close: () => enter(closed()),
  });
}
