import { type Linked, Queue } from '../basics/linked-queue.ts';
import { notify } from './events.ts';

export type AbortListener = (reason: unknown) => void;

interface Waiter extends Linked<Waiter> {
  listener: AbortListener;
  stop(): void;
}

/** Those who wait for one abort. A `Set` would cost more than the rest of a timeout. */
export class AbortListeners extends Queue<Waiter> {
  /** Returns a function that stops listening. `onStop` runs then, or just before the listener does. */
  listen(listener: AbortListener, onStop: (() => void) | undefined): () => void {
    const waiter: Waiter = {
      before: undefined,
      after: undefined,
      listener,
      stop: () => this.remove(waiter) && onStop?.(),
    };
    this.add(waiter);
    return waiter.stop;
  }

  fire(reason: unknown): void {
    for (let waiter = this.first; waiter; waiter = this.first) {
      waiter.stop();
      notify(waiter.listener, reason);
    }
  }
}
