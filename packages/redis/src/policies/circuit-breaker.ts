import {
  type CircuitBreaker,
  type CircuitBreakerOptions,
  CircuitOpenError,
  type Context,
  circuitBreaker,
  compose,
  type Duration,
  definePolicy,
  duration,
  type Next,
  type Rule,
} from '@retry/core';
import type { Link } from '../connection/link.ts';
import { CircuitSync, DEFAULT_COOLDOWN, type Probe } from './circuit-sync.ts';

/** Core's breaker counts the failures and keeps the time. The rule around it shares what that one decides. */
export function sharedCircuitBreaker(link: Link, sharedName: string, options?: CircuitBreakerOptions): CircuitBreaker {
  // Checked as given, so that core's message shows what the user wrote.
  circuitBreaker(options);
  const { name = sharedName, probes = 1, cooldown: givenCooldown = DEFAULT_COOLDOWN } = options ?? {};
  const cooldown = duration(givenCooldown);
  const local = circuitBreaker({ ...options, name, cooldown, probes });
  const circuit = new CircuitSync(link, sharedName, local, { name, cooldown, probes });

  async function watch(next: Next, context: Context, probe?: Probe): Promise<unknown> {
    const { changes } = circuit;
    const before = local.state;
    const stop = probe && context.onAbort(() => void probe.end('ignored'));
    try {
      const value = await next(context);
      stop?.();
      if (probe && !context.aborted) await probe.end('passed');
      // It has closed by its own probes, as Redis could not count them.
      const closed = changes === circuit.changes && before !== 'closed' && local.state === 'closed';
      if (closed) void circuit.announce('closed', 0, false);
      return value;
    } catch (error) {
      stop?.();
      const opened = changes === circuit.changes && before !== 'open' && ![before, 'closed'].includes(local.state);
      const telling = opened ? circuit.announce('open', cooldown, false) : probe?.end('ignored');
      // A call that has waited for Redis in vain does not wait again.
      if (!circuit.isBehind) await telling;
      throw error;
    }
  }

  function admit(next: Next, context: Context): Promise<unknown> {
    const { state } = local;
    if (state === 'closed') return watch(next, context);
    // Left to core, a call could find the cooldown over an instant later, and be a probe that Redis has not counted.
    if (state === 'open') return refuseCall(context);
    return circuit
      .startProbe()
      .then((probe) => (probe === 'refused' ? refuseCall(context) : watch(next, context, probe)));
  }

  function refuseCall(context: Context): Promise<never> {
    const left = local.state === 'open' ? circuit.timeLeft() : Infinity;
    const error = new CircuitOpenError(left < Infinity ? left : undefined);
    context.emit({ type: 'rejected', name, error });
    return Promise.reject(error);
  }

  const rule: Rule = (next, context) => {
    if (circuit.starting) return circuit.starting.then(() => admit(next, context));
    if (circuit.isBehind) void circuit.catchUp();
    return admit(next, context);
  };
  const sharing = definePolicy(rule, { name, isAtRest: () => !circuit.hasNews });

  const controls: Pick<CircuitBreaker, 'state' | 'open' | 'close'> = {
    get state() {
      return local.state;
    },
    open(time: Duration = cooldown) {
      local.open(time);
      void circuit.announce('open', duration(time), true);
    },
    close() {
      local.close();
      void circuit.announce('closed', 0, true);
    },
  };
  return Object.defineProperties(compose(sharing, local), Object.getOwnPropertyDescriptors(controls)) as CircuitBreaker;
}
