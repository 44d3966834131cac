import { getClock } from '@retry/core';

// A stall of the event loop, however long, counts as one of these parts of the timeout.
const STEPS = 5;
// The most milliseconds that a wait may grow for each one ahead of it. A server that is slower than this is slow.
const FOR_EACH_AHEAD = 1;
// Sums of fractions of a millisecond do not come out even.
const ROUNDING = 1e-3;

interface Wait {
  began: number;
  ahead: number;
}

/**
 * Times the waits for one server's answers, without blaming it for our own load. Time counts only while this process
 * could have heard an answer, and a wait goes on while the server works through what we sent before.
 */
export class CommandTimeouts<Request> {
  private readonly waits = new Map<Request, Wait>();
  /** The time for which this process had been listening at the last step, and the clock's time then. */
  private listened = 0;
  private steppedAt = 0;
  private lastAnswer = 0;
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly timeout: number,
    private readonly onTimeout: (request: Request) => void,
  ) {}

  get size(): number {
    return this.waits.size;
  }

  begin(request: Request): void {
    if (!this.cancelTimer) this.stepAfter(Infinity);
    this.waits.set(request, { began: this.time(), ahead: this.waits.size });
  }

  /** Ends a wait on its answer, and says whether that came in time. */
  end(request: Request): boolean {
    if (!this.waits.delete(request)) return false;
    if (this.waits.size) {
      this.lastAnswer = this.time();
    } else {
      this.cancelTimer?.();
      this.cancelTimer = undefined;
      this.lastAnswer = 0;
    }
    return true;
  }

  private time(): number {
    return this.listened + Math.min(getClock().now() - this.steppedAt, this.timeout / STEPS);
  }

  private stepAfter(ms: number): void {
    const clock = getClock();
    this.steppedAt = clock.now();
    this.cancelTimer = clock.timer(this.step, Math.min(ms, this.timeout / STEPS));
  }

  private readonly step = (): void => {
    this.listened = this.time();
    this.cancelTimer = undefined;
    const overdue: Request[] = [];
    for (const [request, { began, ahead }] of this.waits) {
      const from = Math.min(Math.max(began, this.lastAnswer), began + ahead * FOR_EACH_AHEAD);
      const left = from + this.timeout - this.listened;
      if (left > ROUNDING) {
        this.stepAfter(left);
        break;
      }
      this.waits.delete(request);
      overdue.push(request);
    }
    for (const request of overdue) this.onTimeout(request);
  };
}
