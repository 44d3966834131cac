import { getClock, TimeoutError } from '@retry/core';

// A wait is counted in steps, so that a stall of the event loop, however long, uses up only one.
const STEPS = 4;
// One slow answer is no outage.
const TIMEOUTS_TO_SKIP = 3;
// In timeouts. So a store that hangs takes at most a tenth of the time of a script that calls it in a loop.
const SKIP_FOR = 10;

/** Ends the wait for a store that is silent, and spares later requests that wait. */
export class Timeouts {
  /** Requests are numbered as they are sent. */
  private sent = 0;
  private readonly pending = new Set<number>();
  private oldest = 0;
  /** How often the oldest pending request has been answered. */
  private progress = 0;
  private timeoutsInARow = 0;
  private nextTryAt = 0;

  constructor(private readonly timeoutMs: number) {}

  get isSilent(): boolean {
    return this.timeoutsInARow >= TIMEOUTS_TO_SKIP;
  }

  /** Takes the store for healthy again. */
  reset(): void {
    this.timeoutsInARow = 0;
  }

  /** Fails at once while the store is silent, but for a trial now and then. */
  sendIfHealthy<T>(request: () => Promise<T>): Promise<T> {
    if (this.isSilent) {
      if (getClock().now() < this.nextTryAt) {
        return Promise.reject(new Error('withStore: the store is skipped for now, since it has not been answering'));
      }
      this.putOffNextTry();
    }
    return this.send(request);
  }

  send<T>(request: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const answer = request();
      const number = this.sent++;
      this.pending.add(number);
      const cancel = this.watch(() => {
        this.remove(number);
        this.timeoutsInARow++;
        this.putOffNextTry();
        reject(new TimeoutError(this.timeoutMs));
      });
      const onAnswer = () => {
        if (!this.pending.has(number)) return;
        cancel();
        if (number === this.oldest) this.progress++;
        this.remove(number);
        this.reset();
      };
      answer.then(onAnswer, onAnswer);
      answer.then(resolve, reject);
    });
  }

  /** The wait starts again while the store works through the requests that are ahead: it is busy, and not silent. */
  private watch(onTimeout: () => void): () => void {
    let progressSeen = this.progress;
    let steps = 0;
    const step = () => {
      steps = progressSeen === this.progress ? steps + 1 : 0;
      progressSeen = this.progress;
      if (steps === STEPS) onTimeout();
      else cancel = getClock().timer(step, this.timeoutMs / STEPS);
    };
    let cancel = getClock().timer(step, this.timeoutMs / STEPS);
    return () => cancel();
  }

  private remove(number: number): void {
    this.pending.delete(number);
    while (this.oldest < this.sent && !this.pending.has(this.oldest)) this.oldest++;
  }

  private putOffNextTry(): void {
    this.nextTryAt = getClock().now() + SKIP_FOR * this.timeoutMs;
  }
}
