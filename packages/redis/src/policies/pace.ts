import { getClock } from '@retry/core';

// Timers fire late, and at most once a millisecond. Calls make up for this much, and for no longer stall.
const CATCH_UP = 4;

/**
 * The limit as this process alone keeps it. Each call passes it, whether its turn came from Redis or not, so an outage
 * or a stall cannot take a process past the whole limit. Lengths are in milliseconds.
 */
export class Pace {
  /** When the next call would be due if there were no burst. */
  private dueAt = -Infinity;
  pausedUntil = -Infinity;

  constructor(private readonly headStart: number) {}

  get isAtRest(): boolean {
    return this.dueAt <= getClock().now();
  }

  /** The wait of a call with this much ahead of it. Below 0, there is that much burst to spare. */
  waitBehind(length: number): number {
    return Math.max(0, this.dueAt - getClock().now()) - this.headStart + length;
  }

  take(length: number): void {
    const now = getClock().now();
    this.dueAt = (now - this.dueAt > CATCH_UP ? now : this.dueAt) + length;
  }

  adjust(length: number): void {
    this.dueAt = Math.max(this.dueAt, getClock().now()) + length;
    this.pause(this.pausedUntil);
  }

  pause(until: number): void {
    if (until <= getClock().now()) return;
    this.pausedUntil = Math.max(this.pausedUntil, until);
    this.dueAt = Math.max(this.dueAt, until + this.headStart);
  }
}
