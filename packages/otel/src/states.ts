import type { CircuitState, PolicyEvent } from '@retry/core';
import { hasRoom } from './limits.ts';

/** What each breaker and adaptive limit last said of itself. Past the limit on names, states cannot be added up. */
export class States {
  readonly circuits = new Map<string, CircuitState>();
  readonly limits = new Map<string, number>();

  note(event: PolicyEvent): void {
    const { name } = event;
    if (event.type === 'circuit' && hasRoom(this.circuits, name)) this.circuits.set(name, event.state);
    if (event.type === 'limit' && hasRoom(this.limits, name)) this.limits.set(name, event.limit);
  }

  clear(): void {
    this.circuits.clear();
    this.limits.clear();
  }
}
