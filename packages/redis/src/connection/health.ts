import { CircuitOpenError, type CircuitState, getClock } from '@retry/core';
import { announce } from './announce.ts';

const TIMEOUTS_TO_OPEN = 3;
const BETWEEN_TRIALS = 1000;

/**
 * A breaker for one node, which only silence opens, since an error that comes at once costs the caller nothing.
 * Core's would add steps to some answers and not to others, and callers must see them in order.
 */
export class Health {
  private state: CircuitState = 'closed';
  private timeoutsInARow = 0;
  private trialAt = 0;

  /** The error for a command that should skip the node. One a second is let through, as a trial. */
  check(): CircuitOpenError | undefined {
    if (this.state === 'closed') return;
    const left = this.trialAt - getClock().now();
    if (left <= 0) return this.enter('half-open');
    const error = new CircuitOpenError(Math.ceil(left));
    announce({ type: 'rejected', error });
    return error;
  }

  onAnswer(): void {
    this.timeoutsInARow = 0;
    if (this.state !== 'closed') this.enter('closed');
  }

  onTimeout(): void {
    if (++this.timeoutsInARow >= TIMEOUTS_TO_OPEN && this.state !== 'open') this.enter('open');
  }

  private enter(state: CircuitState): undefined {
    this.trialAt = getClock().now() + BETWEEN_TRIALS;
    if (state === this.state) return;
    this.state = state;
    announce({ type: 'circuit', state });
  }
}
