import { type Linked, Queue } from '../basics/linked-queue.ts';
import type { Context } from '../engine/context.ts';
import type { Reporter } from '../engine/reporter.ts';

/** A call in a line. `Ticket` is what its policy notes about it. */
export interface Waiter<Ticket> extends Linked<Waiter<Ticket>> {
  readonly ticket: Ticket;
  /** Takes it out of the line, to start or to be refused. */
  leave(refusal?: Error): void;
}

/** Calls that wait for their turn. One that aborts leaves at once. */
export class WaitQueue<Ticket = void> extends Queue<Waiter<Ticket>> {
  readonly #reporter: Reporter;
  readonly #onLeave: ((ticket: Ticket) => void) | undefined;

  /** `onLeave` hears of each call that has left, however it did. */
  constructor(reporter: Reporter, onLeave?: (ticket: Ticket) => void) {
    super();
    this.#reporter = reporter;
    this.#onLeave = onLeave;
  }

  /** Puts a call at the end. It starts, or is refused, in its own async context. */
  join(context: Context, ticket: Ticket, start: () => Promise<unknown>): Promise<unknown> {
    return new Promise<Error | undefined>((resolve, reject) => {
      const remove = () => this.remove(waiter) && this.#onLeave?.(ticket);
      const waiter: Waiter<Ticket> = {
        before: undefined,
        after: undefined,
        ticket,
        leave(refusal) {
          stop();
          remove();
          resolve(refusal);
        },
      };
      this.add(waiter);
      const stop = context.onAbort((reason) => {
        remove();
        reject(reason);
      });
    }).then((refusal) => (refusal ? this.#reporter.reject(context, refusal) : start()));
  }

  /** Asks about each waiter in order, and refuses those for whom there is an error. */
  dismiss(refusalFor: (ticket: Ticket) => Error | undefined): void {
    for (let waiter = this.first, next = waiter; waiter; waiter = next) {
      next = waiter.after;
      const refusal = refusalFor(waiter.ticket);
      if (refusal) waiter.leave(refusal);
    }
  }
}
