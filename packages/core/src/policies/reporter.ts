import type { Context } from '../engine/context.ts';
import { emit, type PolicyEvent, type PolicyEventInit } from '../engine/events.ts';
import { functionName } from '../engine/scope.ts';

/**
 * Sends the events of a policy that has state. They all bear one name, whoever called, or a chart would show one
 * breaker as many: the policy's own name, or else that of the function in its first event.
 */
export class Reporter {
  #name: string | undefined;
  readonly #kind: string;

  /** `kind` is the name of last resort, for a first event that belongs to no call. */
  constructor(kind: string, name: string | undefined) {
    this.#kind = kind;
    this.#name = name;
  }

  tell(event: PolicyEventInit, context?: Context): void {
    this.#name ??= context ? functionName(context) : this.#kind;
    const named = { ...event, name: this.#name };
    if (context) context.emit(named);
    else emit(named as PolicyEvent);
  }

  /** Refuses a call without starting it, and says so. */
  turnAway(context: Context, error: Error): Promise<never> {
    this.tell({ type: 'rejected', error }, context);
    return Promise.reject(error);
  }
}
