import type { Next } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import type { CircuitState, Named } from '../engine/events.ts';
import { Reporter } from '../engine/reporter.ts';
import { BulkheadFullError, CircuitOpenError, DrainingError, RateLimitError } from '../errors/classes.ts';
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
 * rejection by a limit. Those say nothing of the service's health, so the breaker ignores them.
 */
export interface CircuitBreakerOptions extends Named, ErrorChoice {
  /** What opens it: this many failures in a row, or `{ rate, window, minCalls }`. Default: 5. */
  failures?: number | FailureRate | undefined;
  /** How long it stays open before it lets probes through. Default: `'30s'`. */
  cooldown?: Duration | undefined;
  /** The calls that pass when it is half open. It closes when all have succeeded. Default: 1. */
  probes?: number | undefined;
}

/** A stay in one state. A result counts only if the phase in which its call began still lasts. */
type Phase =
  | { state: 'closed'; tooMany: FailureCount }
  | { state: 'open'; until: number }
  | { state: 'half-open'; running: Set<{ until: number }>; passed: number };

const DEFAULT_COOLDOWN = 30_000;

function isServiceFault(error: unknown): boolean {
  const limits = [BulkheadFullError, RateLimitError, DrainingError];
  const byLimit = (link: unknown) => limits.some((type) => link instanceof type) || undefined;
  return !(isClientError(error) || readError(error, byLimit));
}

const opened = (ms: number): Phase => ({ state: 'open', until: getClock().now() + ms });

/**
 * The state machine under `circuitBreaker`, for a breaker that shares its state with others.
 *
 * @example
 * const circuit = new Circuit({ failures: 3 }, (state) => console.log(`calls have left it ${state}`));
 * const breaker = definePolicy((next, context) => circuit.run(next, context));
 */
export class Circuit {
  /** How long it stays open, in milliseconds. */
  readonly cooldown: number;
  /** The calls that pass when it is half open. */
  readonly probes: number;
  /** The `name` in its options. */
  readonly name: string | undefined;
  readonly #startCount: () => FailureCount;
  readonly #isFailure: (error: unknown) => boolean;
  readonly #reporter: Reporter;
  readonly #onTrip: ((state: 'open' | 'closed', context: Context) => void) | undefined;
  #phase: Phase;

  /** `onTrip` hears of each change that a call's outcome causes, and not of `open()` or `close()`. */
  constructor(options?: CircuitBreakerOptions, onTrip?: (state: 'open' | 'closed', context: Context) => void) {
    const readers = {
      failures: failuresOption,
      cooldown: duration,
      probes: countFrom(1),
      ...choiceReaders,
      name: text,
    };
    const given = readOptions('circuitBreaker', options, readers);
    const { failures = () => inARow(5), cooldown = DEFAULT_COOLDOWN, probes = 1, name } = given;
    this.cooldown = cooldown;
    this.probes = probes;
    this.name = name;
    this.#startCount = failures;
    this.#isFailure = errorFilter(given, isServiceFault);
    this.#reporter = new Reporter('circuitBreaker', name);
    this.#onTrip = onTrip;
    this.#phase = this.#closed();
  }

  /** The state now. */
  get state(): CircuitState {
    return this.#hasCooledDown() ? 'half-open' : this.#phase.state;
  }

  /** When the cooldown ends, on the clock. It is in the past unless the circuit is open. */
  get openUntil(): number {
    return this.#phase.state === 'open' ? this.#phase.until : -Infinity;
  }

  /** Opens it for this many milliseconds. */
  open(ms: number): void {
    this.#enter(opened(ms));
  }

  /** Closes it, and forgets the failures so far. */
  close(): void {
    this.#enter(this.#closed());
  }

  /** The breaker's rule: runs a call and counts its outcome, or rejects it. */
  run(next: Next, context: Context): Promise<unknown> {
    if (this.#hasCooledDown()) this.#enter({ state: 'half-open', running: new Set(), passed: 0 }, context);
    const phase = this.#phase;
    if (phase.state === 'closed') return this.#watch(next, context);

    const now = getClock().now();
    if (phase.state === 'open') {
      const left = Math.ceil(phase.until - now);
      return this.#reporter.reject(context, new CircuitOpenError(left < Infinity ? left : undefined));
    }

    const { running, passed } = phase;
    for (const probe of running) if (now >= probe.until) running.delete(probe);
    if (running.size + passed >= this.probes) return this.#reporter.reject(context, new CircuitOpenError());

    // A probe that hangs gives its place up in time. Were that time 0, every call would be a probe.
    const probe = { until: now + (this.cooldown || DEFAULT_COOLDOWN) };
    running.add(probe);
    const stop = context.onAbort(() => running.delete(probe));
    return this.#watch(next, context, () => {
      stop();
      running.delete(probe);
    });
  }

  #watch(next: Next, context: Context, onEnd?: () => void): Promise<unknown> {
    const began = this.#phase;
    return next(context).then(
      (value) => {
        onEnd?.();
        this.#count(began, false, context);
        return value;
      },
      (error: unknown) => {
        onEnd?.();
        if (!context.aborted && this.#isFailure(error)) this.#count(began, true, context);
        throw error;
      },
    );
  }

  #count(began: Phase, failed: boolean, context: Context): void {
    if (began !== this.#phase || context.aborted) return;
    const opens = began.state === 'closed' ? began.tooMany(failed) : failed;
    const closes = !opens && began.state === 'half-open' && ++began.passed >= this.probes;
    if (!opens && !closes) return;
    const next = opens ? opened(this.cooldown) : this.#closed();
    this.#enter(next, context);
    // A listener may have set another state by hand.
    if (this.#phase === next) this.#onTrip?.(opens ? 'open' : 'closed', context);
  }

  #enter(next: Phase, context?: Context): void {
    const changed = next.state !== this.#phase.state;
    this.#phase = next;
    if (changed) this.#reporter.emit({ type: 'circuit', state: next.state }, context);
  }

  #closed(): Phase {
    return { state: 'closed', tooMany: this.#startCount() };
  }

  #hasCooledDown(): boolean {
    return this.#phase.state === 'open' && getClock().now() >= this.#phase.until;
  }
}
