import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { getClock } from '@retry/core';

/** What the pacer needs of the event loop. */
export interface EventLoop {
  /** For how long it has had nothing to do, in all. */
  idleTime(): number;
  /** Resolves when it has looked for new connections and requests. */
  nextTurn(): Promise<unknown>;
}

export const nodeEventLoop: EventLoop = {
  idleTime: () => performance.nodeTiming.idleTime,
  nextTurn: () => setImmediate(),
};

// The loop is busy when it has not rested for this many milliseconds.
const BUSY_AFTER = 50;
// A flood of connections puts the work off for no more turns than this, and leaves it this share of their time.
const FLOOD = { turns: 100, share: 0.5 };

/** What one turn may start. The count is for handlers that do their work later, after an `await`. */
interface Batch {
  ms: number;
  requests: number;
}

const BATCH: Batch = { ms: 5, requests: 16 };

/**
 * A busy process leaves requests in the kernel, where they have no priority and grow old unseen. So while the loop is
 * busy, reading requests comes before starting them.
 */
export class Pacer {
  readonly #loop: EventLoop;
  readonly #connections = new WeakSet<object>();
  #hasNewConnection = false;
  #idleTime = -1;
  #restedAt = 0;
  #turn: { startedAt: number; requests: number } | undefined;

  constructor(loop: EventLoop) {
    this.#loop = loop;
  }

  /** Notes a request, and says whether it must wait for a batch. */
  arrive(connection: object, now: number): boolean {
    const isNew = !this.#connections.has(connection);
    if (isNew) {
      this.#connections.add(connection);
      this.#hasNewConnection = true;
    }
    // More connections may be waiting behind a new one. An old one hides nothing, and need not pay for the queue.
    return this.#isBusy(now) && (isNew || !this.#fitsThisTurn(now));
  }

  #isBusy(now: number): boolean {
    const idleTime = this.#loop.idleTime();
    if (idleTime !== this.#idleTime) this.#restedAt = now;
    this.#idleTime = idleTime;
    return now - this.#restedAt > BUSY_AFTER;
  }

  #fitsThisTurn(now: number): boolean {
    if (!this.#turn) {
      this.#turn = { startedAt: now, requests: 0 };
      void this.#loop.nextTurn().then(() => {
        this.#turn = undefined;
      });
    }
    return ++this.#turn.requests <= BATCH.requests && now - this.#turn.startedAt < BATCH.ms;
  }

  /** Node accepts one connection in a turn, so this waits for a turn that brought none. */
  async nextBatch(): Promise<Batch> {
    const start = getClock().now();
    for (let turns = 0; turns < FLOOD.turns; turns++) {
      await this.#loop.nextTurn();
      if (!this.#hasNewConnection) return BATCH;
      this.#hasNewConnection = false;
    }
    return { ms: Math.max(BATCH.ms, FLOOD.share * (getClock().now() - start)), requests: FLOOD.turns };
  }
}
