import type { CircuitState, PolicyEvent } from '@retry/core';
import { hasRoom } from './limits.ts';

/** What each breaker and adaptive limit last said of itself. Past the limit on names, states cannot be added up. */
export class States {
  readonly circuits = new Map<string, CircuitState>();
  readonly limits = new Map<string, number>();

  /** Says whether the event was a change of state. */
  note(event: PolicyEvent): boolean {
    const { name } = event;
    if (event.type === 'circuit' && hasRoom(this.circuits, name)) this.circuits.set(name, event.state);
    if (event.type === 'limit' && hasRoom(this.limits, name)) this.limits.set(name, event.limit);
    return event.type === 'circuit' || event.type === 'limit';
  }

  isEmpty(): boolean {
    return !this.circuits.size && !this.limits.size;
  }

  clear(): void {
    this.circuits.clear();
    this.limits.clear();
  }
}
