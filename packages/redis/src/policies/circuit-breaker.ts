import {
  type CircuitBreaker,
  type CircuitBreakerOptions,
  CircuitOpenError,
  type Context,
  type Duration,
  definePolicy,
  duration,
  getClock,
  type Next,
  type Rule,
} from '@retry/core';
import { Circuit, Reporter, withMembers } from '@retry/core/kit';
import type { Link } from '../connection/link.ts';
import { CircuitSync, type Probe } from './circuit-sync.ts';

/** Core's state machine counts the failures and keeps the time. This shares its changes, and its probes' places. */
export function sharedCircuitBreaker(link: Link, sharedName: string, options?: CircuitBreakerOptions): CircuitBreaker {
  // Checked as given, so that core's message shows what the user wrote.
  const { name = sharedName } = new Circuit(options);
  /** What a call's outcome has set off: for an opening, the telling of Redis. */
  const trips = new WeakMap<Context, Promise<void> | 'closed'>();
  const circuit = new Circuit({ ...options, name }, (state, context) => {
    trips.set(context, state === 'open' ? sync.announce(state, false) : state);
  });
  const sync = new CircuitSync(link, sharedName, name, circuit);
  const reporter = new Reporter('circuitBreaker', name);

  async function run(next: Next, context: Context, probe?: Probe): Promise<unknown> {
    const stop = probe && context.onAbort(() => void probe.end('ignored'));
    try {
      const value = await circuit.run(next, context);
      stop?.();
      if (probe && !context.aborted) await probe.end('passed');
      // Redis may not have counted the probes. Its answer may also have opened the circuit again.
      if (trips.delete(context) && circuit.state === 'closed') void sync.announce('closed', false);
      return value;
    } catch (error) {
      stop?.();
      const told = trips.get(context) ?? probe?.end('ignored');
      trips.delete(context);
      // A call that has waited for Redis in vain does not wait again.
      if (!sync.isBehind) await told;
      throw error;
    }
  }

  function admit(next: Next, context: Context): Promise<unknown> {
    const { state } = circuit;
    if (state === 'closed') return run(next, context);
    // Left to core, a call could find the cooldown over an instant later, and be a probe that Redis has not counted.
    if (state === 'open') return reject(context);
    return sync.startProbe().then((probe) => (probe === 'refused' ? reject(context) : run(next, context, probe)));
  }

  function reject(context: Context): Promise<never> {
    const left = Math.ceil(circuit.openUntil - getClock().now());
    return reporter.reject(context, new CircuitOpenError(left > 0 && left < Infinity ? left : undefined));
  }

  const rule: Rule = (next, context) => {
    if (sync.starting) return sync.starting.then(() => admit(next, context));
    if (sync.isBehind) void sync.catchUp();
    return admit(next, context);
  };

  return withMembers(definePolicy(rule, { name, isAtRest: () => circuit.state !== 'open' && !sync.isUnconfirmed }), {
    get state() {
      return circuit.state;
    },
    open(time: Duration = circuit.cooldown) {
      circuit.open(duration(time, 'circuitBreaker: the time to open for'));
      void sync.announce('open', true);
    },
    close() {
      circuit.close();
      void sync.announce('closed', true);
    },
  });
}
