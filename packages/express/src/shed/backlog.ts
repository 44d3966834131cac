const PERIOD = 500;
// Clients that each wait for an answer before they ask again join about as often as they start.
const EXCESS = 1.05;
// A burst is over before the score gets this high. The top lets an overload outlast a lucky period or two.
const SCORE = { behind: 2, overloaded: 6, top: 8 };

/**
 * Tells a burst from an overload, for as long as the queue is not empty. Each half second in which more requests joined
 * it than started adds a point, and any other takes one away.
 */
export class Backlog {
  joined = 0;
  started = 0;
  #score = 0;
  #periodStart: number;

  constructor(now: number) {
    this.#periodStart = now;
  }

  /** `behind` serves the newest first, whose clients are still there. `overloaded` also gives up on the oldest. */
  get state(): 'burst' | 'behind' | 'overloaded' {
    if (this.#score >= SCORE.overloaded) return 'overloaded';
    return this.#score >= SCORE.behind ? 'behind' : 'burst';
  }

  /** A pause of the process, however long, is one period. */
  update(now: number): void {
    if (now - this.#periodStart < PERIOD) return;
    const point = this.joined > EXCESS * this.started ? 1 : -1;
    this.#score = Math.min(SCORE.top, Math.max(0, this.#score + point));
    this.#periodStart = now;
    this.joined = this.started = 0;
  }
}
