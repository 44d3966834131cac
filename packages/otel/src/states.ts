import type { CircuitState, Health, PolicyEvent } from '@retry/core';
import { hasRoom, MOST_HEALTH_NAMES } from './limits.ts';

/** What each breaker, adaptive limit and `resilient` last said of itself. Past the limit on names, states cannot be added up. */
export class States {
  readonly circuits = new Map<string, CircuitState>();
  readonly limits = new Map<string, number>();
  readonly healths = new Map<string, Health>();

  /** Says whether the event was a change of state. */
  note(event: PolicyEvent): boolean {
    const { type, name } = event;
    if (type === 'circuit' && hasRoom(this.circuits, name)) this.circuits.set(name, event.state);
    else if (type === 'limit' && hasRoom(this.limits, name)) this.limits.set(name, event.limit);
    else if (type === 'health' && hasRoom(this.healths, name, MOST_HEALTH_NAMES)) this.healths.set(name, event.health);
    else return false;
    return true;
  }

  isEmpty(): boolean {
    return !this.circuits.size && !this.limits.size && !this.healths.size;
  }

  clear(): void {
    this.circuits.clear();
    this.limits.clear();
    this.healths.clear();
  }
}
