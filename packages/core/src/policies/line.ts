import { type Linked, Queue } from '../basics/linked-queue.ts';
import type { Context } from '../engine/context.ts';

interface Waiter extends Linked<Waiter> {
  admit(): void;
}

/** Calls that wait for their turn, in order. One that aborts leaves at once. */
export class Line {
  private readonly waiters = new Queue<Waiter>();

  /** `onEmpty` is called when an abort takes the last waiter away. */
  constructor(private readonly onEmpty?: () => void) {}

  get size(): number {
    return this.waiters.size;
  }

  join(context: Context): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = {
        before: undefined,
        after: undefined,
        admit() {
          stop();
          resolve();
        },
      };
      this.waiters.add(waiter);
      const stop = context.onAbort((reason) => {
        this.waiters.remove(waiter);
        if (!this.size) this.onEmpty?.();
        reject(reason);
      });
    });
  }

  /** Lets the first waiter go on, and says whether there was one. */
  admit(): boolean {
    const { first } = this.waiters;
    if (!first) return false;
    this.waiters.remove(first);
    first.admit();
    return true;
  }
}
