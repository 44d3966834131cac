import { type Linked, Queue } from '../basics/linked-queue.ts';
import { TimeoutError } from '../errors/classes.ts';
import { getClock } from '../time/clock.ts';

/** A call that can be told to stop. */
export interface Drainable<Self> extends Linked<Self> {
  /** Ends it now, or when its attempt does. */
  drain(): void;
  abort(reason: unknown): void;
}

/** The calls that are in a policy, so that it can be drained. */
export class ActiveCalls<Call extends Drainable<Call>> {
  readonly #calls = new Queue<Call>();
  /** Those who wait for the last call to end. */
  #onEmpty: (() => void)[] | undefined;

  add(call: Call): void {
    this.#calls.add(call);
  }

  remove(call: Call): void {
    if (!this.#calls.remove(call) || this.#calls.size || !this.#onEmpty) return;
    for (const done of this.#onEmpty.splice(0)) done();
  }

  /** Resolves when none is left. Those that have not ended after `grace` are aborted. */
  drain(grace: number): Promise<void> {
    for (const call of this.#all()) call.drain();
    if (!this.#calls.size) return Promise.resolve();
    return new Promise((resolve) => {
      const abortAll = () => {
        for (const call of this.#all()) call.abort(new TimeoutError(grace));
      };
      const stopTimer = grace < Infinity ? getClock().timer(abortAll, grace) : undefined;
      this.#onEmpty ??= [];
      this.#onEmpty.push(() => {
        stopTimer?.();
        resolve();
      });
    });
  }

  /** A copy, since calls leave while it is read. */
  #all(): Call[] {
    const all: Call[] = [];
    for (let call = this.#calls.first; call; call = call.after) all.push(call);
    return all;
  }
}
