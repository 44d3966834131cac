import { type Context, getClock } from '@retry/core';
import type { Reporter } from '@retry/core/kit';
import { LONGEST } from '@retry/two-tier';
import type { Link } from '../connection/link.ts';
import type { Command } from '../connection/script.ts';
import * as scripts from './rate-limit-scripts.ts';
import type { Reservation } from './reservations.ts';

/** Checked options. Times are in milliseconds. */
export interface QuotaSettings {
  /** The name in keys. */
  sharedName: string;
  /** The length of one token. */
  spacing: number;
  /** How far the burst lets calls run ahead. */
  headStart: number;
}

/** What each reply of Redis says of the limit. Times are on this process's clock. */
export interface QuotaUpdate {
  /** When the next token is free. */
  freeAt: number;
  /** The milliseconds by which `adjust` has moved all reservations since the last reply. */
  moved: number;
  /** The end of the last pause, also on Redis's clock, and whether this is the first word of it. */
  pause: { until: number; untilInRedis: number; isNew: boolean };
}

// A call that has waited polls this long before its start, in case another process has called `pause` or `adjust`.
const LAST_POLL = 25;
// Before that it polls this often in its wait, and at most once a second.
const POLLS_IN_A_WAIT = 8;
const MIN_POLL_INTERVAL = 1000;

const micros = (ms: number) => Math.ceil(Math.max(-LONGEST, Math.min(ms, LONGEST)) * 1000);

/** A rate limit as Redis holds it. Nothing here rejects: a failure is an event. Times are in milliseconds. */
export class Quota {
  private readonly keys: string[];
  private seen = { since: '', shift: 0, pausedUntil: 0, at: -Infinity };
  private hasFailed = false;
  private isPolling = false;
  private reserving = 0;

  constructor(
    private readonly link: Link,
    private readonly settings: QuotaSettings,
    private readonly reporter: Reporter,
    private readonly onUpdate: (update: QuotaUpdate) => void,
  ) {
    this.keys = link.keys.rateLimit(settings.sharedName);
  }

  get isReserving(): boolean {
    return this.reserving > 0;
  }

  /**
   * Answers with a reservation, or with the wait for one if that is over `maxWait`. If Redis is away, the reservation
   * is for now. No other reply comes between its update and `onAnswer`.
   */
  reserve(length: number, maxWait: number, context: Context, onAnswer: (answer: Reservation | number) => void): void {
    const command = this.command(scripts.reserve, micros(length), micros(maxWait), this.isSingle(length));
    const undo = (late: string[] | undefined) => void (late && this.giveBack([toReservation(late, length)]));
    this.reserving++;
    this.link.sendIfHealthy(command, undo).then(
      (reply) => {
        this.reserving--;
        this.read(reply);
        const reservation = toReservation(reply, length);
        onAnswer(reservation.inRedis ? reservation : waitIn(reply));
      },
      (error: unknown) => {
        this.reserving--;
        this.hasFailed = true;
        this.report(error, context);
        onAnswer({ dueAt: getClock().now(), length });
      },
    );
  }

  /** Lets calls of any process have them. */
  giveBack(reservations: Reservation[]): void {
    for (const { inRedis, length } of reservations) {
      if (!inRedis) continue;
      const args = [inRedis.at, inRedis.dueAfter, micros(length), this.isSingle(length)];
      this.link.sendOnce(this.command(scripts.giveBack, ...args)).catch((error: unknown) => this.report(error));
    }
  }

  /** Says whether Redis has been told. */
  adjust(length: number): Promise<boolean> {
    return this.exchange(() => this.link.sendOnce(this.command(scripts.adjust, micros(length))));
  }

  /** Says whether Redis has been told. */
  pause(until: number): Promise<boolean> {
    return this.exchange(() => this.link.sendOnce(this.command(scripts.pause, micros(until - getClock().now()))));
  }

  /** The time until the next poll for a call that has `wait` to go, or nothing if it may start on what is known. */
  untilPoll(wait: number): number | undefined {
    const age = getClock().now() - this.seen.at;
    // After a failure, a poll would only hold calls up.
    if (this.hasFailed || this.link.isClosed || age + wait <= 2 * LAST_POLL) return;
    return Math.min(wait - LAST_POLL, Math.max(MIN_POLL_INTERVAL, wait / POLLS_IN_A_WAIT) - age);
  }

  /** One at a time. */
  async poll(onEnd: () => void): Promise<void> {
    if (this.isPolling) return;
    this.isPolling = true;
    await this.exchange(() => this.link.sendIfHealthy(this.command(scripts.read)));
    this.isPolling = false;
    onEnd();
  }

  private async exchange(send: () => Promise<string[]>): Promise<boolean> {
    if (this.link.isClosed) return false;
    try {
      this.read(await send());
      return true;
    } catch (error) {
      this.hasFailed = true;
      this.report(error);
      return false;
    }
  }

  private command(script: typeof scripts.read, ...args: (string | number)[]): Command {
    return script(this.keys, micros(this.settings.headStart), ...args);
  }

  private isSingle(length: number): string {
    return String(length === this.settings.spacing);
  }

  private read([time, freeAt, pauseEnd, since = '', total]: string[]): void {
    const now = getClock().now();
    const here = (at: string | undefined) => now + (Number(at) - Number(time)) / 1000;
    const [shift, pausedUntil] = [Number(total), Number(pauseEnd)];
    const moved = (shift - (since === this.seen.since ? this.seen.shift : 0)) / 1000;
    const pause = { until: here(pauseEnd), untilInRedis: pausedUntil, isNew: pausedUntil > this.seen.pausedUntil };
    this.seen = { since, shift, pausedUntil, at: now };
    this.hasFailed = false;
    this.onUpdate({ freeAt: here(freeAt), moved, pause });
  }

  private report(error: unknown, context?: Context): void {
    this.reporter.emit({ type: 'storeFailed', error }, context);
  }
}

const waitIn = ([time, , , , , at]: string[]) => (Number(at) - Number(time)) / 1000;

function toReservation(reply: string[], length: number): Reservation {
  const [at, dueAfter] = reply.slice(5);
  const inRedis = dueAfter ? { at: Number(at), dueAfter: Number(dueAfter) } : undefined;
  return { dueAt: getClock().now() + waitIn(reply), length, inRedis };
}
