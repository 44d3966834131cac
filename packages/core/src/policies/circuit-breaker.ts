import type { CircuitState } from '../engine/events.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { type Duration, duration } from '../time/duration.ts';
import { Circuit, type CircuitBreakerOptions } from './circuit.ts';

/** What `circuitBreaker` returns. */
export interface CircuitBreaker extends Policy {
  /** The state now. */
  readonly state: CircuitState;
  /** Opens it for `cooldown`, or for the time given. `Infinity` holds it open until `close()`. */
  open(time?: Duration): void;
  /** Closes it, and forgets the failures so far. */
  close(): void;
}

/**
 * Stops calling a service that keeps failing: calls get `CircuitOpenError` until a probe succeeds.
 *
 * @example
 * const payments = circuitBreaker({ failures: { rate: 0.5, window: '10s', minCalls: 20 }, cooldown: '15s' });
 */
export function circuitBreaker(options?: CircuitBreakerOptions): CircuitBreaker {
  const circuit = new Circuit(options);
  const traits = { name: circuit.name, isAtRest: () => circuit.state !== 'open' };
  const policy = definePolicy((next, context) => circuit.run(next, context), traits);
  return withMembers(policy, {
    get state() {
      return circuit.state;
    },
    open: (time: Duration = circuit.cooldown) => circuit.open(duration(time, 'circuitBreaker: the time to open for')),
    close: () => circuit.close(),
  });
}
