import { type Clock, type Duration, duration } from '@retry/core';
import { inThisContext } from './async-context.ts';
import { type Timer, Timers } from './timers.ts';

/** A clock on which time passes only when a timer fires or a wait blocks. All times are in milliseconds. */
export interface VirtualClock extends Clock {
  /** A promise on this clock, for slow fakes. `Infinity` never ends. */
  sleep(time: Duration): Promise<void>;
}

interface Listeners {
  onTimerSet?: () => void;
  /** Hears of each timer or block that runs out. */
  onWaitOver?: (length: number) => void;
}

/** A virtual clock, and the means to move it. */
export class VirtualTime {
  readonly clock: VirtualClock;
  readonly #timers = new Timers();
  readonly #listeners: Listeners;
  #now: number;

  constructor(start: number, random: () => number, listeners: Listeners = {}) {
    this.#now = start;
    this.#listeners = listeners;
    this.clock = {
      now: () => this.#now,
      date: () => this.#now,
      random,
      timer: (callback, ms) => {
        // As for setTimeout. A latency drawn at random may be negative, and NaN would break the order of all timers.
        const length = Math.max(ms || 0, 0);
        const timer = this.#timers.add(inThisContext(callback), length, this.#now + length);
        listeners.onTimerSet?.();
        return () => this.#timers.remove(timer);
      },
      block: (ms) => {
        listeners.onWaitOver?.(ms);
        this.#now += ms;
      },
      sleep: (time) => {
        const ms = duration(time, 'sleep: the time');
        return new Promise((resolve) => void this.clock.timer(resolve, ms));
      },
    };
  }

  get pending(): number {
    return this.#timers.size;
  }

  /** The timer that fires next. An endless one never does, as on the real clock. */
  get next(): Timer | undefined {
    const { next } = this.#timers;
    return next && next.dueAt < Infinity ? next : undefined;
  }

  moveTo(time: number): void {
    this.#now = Math.max(this.#now, time);
  }

  fire(timer: Timer): void {
    this.#listeners.onWaitOver?.(timer.length);
    this.#timers.remove(timer);
    this.moveTo(timer.dueAt);
    timer.fire();
  }
}
