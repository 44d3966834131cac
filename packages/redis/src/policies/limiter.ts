import { type Context, getClock, RateLimitError } from '@retry/core';
import type { Link } from '../connection/link.ts';
import { type Call, Calls } from './calls.ts';
import { Pace } from './pace.ts';
import { type News, Quota } from './quota.ts';
import { QuotaPoller } from './quota-poller.ts';
import { type Reservation, Reservations, ROUNDING } from './reservations.ts';

/** Checked options. Times are in milliseconds. */
interface LimiterSettings {
  /** The name in events. */
  name: string;
  /** The length of one turn. */
  spacing: number;
  /** How far the burst lets calls run ahead. */
  headStart: number;
}

// The turns of a process that dies are lost to all, so it holds those of only this many calls, or for this long.
const CALLS_AHEAD = 3;
const TIME_AHEAD = 1000;
// Each time that the next free turn has slipped by this much, calls that can no longer start in time are refused.
const NOTABLE_SLIP = 50;
const BETWEEN_TRIES = 1000;

/** This process's calls of a shared rate limit. The first few have turns, and the rest ask as they move up. */
export class Limiter {
  private readonly booked = new Calls();
  private readonly unbooked = new Calls();
  /** Those of the unbooked for which a turn has been asked. */
  private readonly asking = new Calls();
  private readonly turns = new Reservations();
  private readonly pace: Pace;
  private readonly quota: Quota;
  private readonly lookout: QuotaPoller;
  private freeAt = -Infinity;
  private slip = 0;
  private lastPause = 0;
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly link: Link,
    sharedName: string,
    private readonly settings: LimiterSettings,
  ) {
    this.pace = new Pace(settings.headStart);
    this.lookout = new QuotaPoller(link, settings.name);
    this.quota = new Quota(link, sharedName, settings.spacing, settings.headStart, (news) => this.hear(news));
  }

  get isAtRest(): boolean {
    return !this.booked.size && !this.unbooked.size && this.pace.isAtRest;
  }

  /** Resolves when the call may start. */
  join(context: Context, length: number, patience: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const now = getClock().now();
      const end = (refusal?: RateLimitError) => {
        stop();
        if (!refusal) return resolve();
        context.emit({ type: 'rejected', name: this.settings.name, error: refusal });
        reject(refusal);
      };
      const { timeLeft } = context;
      const maxWait = Math.min(patience, timeLeft);
      const hasRoom = this.hasRoom();
      const isBackedUp = this.unbooked.size > this.asking.size || (!hasRoom && (this.turns.last?.dueAt ?? now) > now);
      const wait = isBackedUp ? this.waitBehind(this.unbooked.length) : 0;
      const times = { maxWait, latestStart: now + maxWait, deadline: now + timeLeft };
      const call = { context, length, ...times, isAdmitted: isBackedUp, end };

      this.unbooked.add(call);
      const stop = context.onAbort((reason) => {
        this.remove(call);
        reject(reason);
        this.advance();
      });
      if (wait > maxWait + ROUNDING) this.refuse(call, wait);
      else if (!isBackedUp && !context.aborted) this.ask(call, hasRoom);
    });
  }

  async adjust(length: number): Promise<void> {
    // What is given back reaches the pace with Redis's answer, as it does in other processes.
    if (length > 0) {
      this.pace.adjust(length);
      this.hold();
      this.advance();
    }
    const isShared = await this.lookout.attempt(() => this.quota.adjust(length));
    if (!isShared && length < 0) this.pace.adjust(length);
    this.advance();
  }

  async pause(until: number): Promise<void> {
    const left = until - getClock().now();
    if (left <= 0) return;
    this.pace.pause(until);
    this.hold();
    this.advance();
    const isShared = await this.lookout.attempt(() => this.quota.pause(left));
    if (!isShared && until === this.pace.pausedUntil) this.link.timer(() => void this.pause(until), BETWEEN_TRIES);
    this.advance();
  }

  private hasRoom(): boolean {
    const { booked, asking } = this;
    return booked.size + asking.size < CALLS_AHEAD || booked.length + asking.length < TIME_AHEAD;
  }

  private waitOfFirst(): number {
    return Math.max((this.turns.first?.dueAt ?? -Infinity) - getClock().now(), this.pace.waitBehind(0), 0);
  }

  /** The likely wait of a call without a turn, behind this much that has none either. */
  private waitBehind(length: number): number {
    const free = Math.max(this.freeAt - getClock().now(), -this.settings.headStart);
    return Math.max(free + length * this.turns.stretch, this.pace.waitBehind(this.booked.length + length));
  }

  /** Without room to book ahead, a call takes only a turn that the burst gives it now. */
  private ask(call: Call, mayBook: boolean): void {
    const { latestStart } = call;
    const maxWait = mayBook ? Math.max(0, latestStart - getClock().now()) : 0;
    const use = (answer: Reservation | number | undefined) => {
      this.asking.delete(call);
      if (typeof answer === 'object') this.book(call, answer);
      else if (mayBook && answer === undefined) this.book(call, { dueAt: getClock().now(), length: call.length });
      // Unless this very answer told of a pause, for which the call may wait longer.
      else if (mayBook && latestStart === call.latestStart) this.refuse(call, answer as number);
      // The last answer to a flood: those who got no turn are judged together.
      else if (!this.asking.size) this.slip = Infinity;
      this.advance();
    };
    this.asking.add(call);
    this.quota.take(call.length, maxWait, use).catch((error: unknown) => {
      this.lookout.standDown();
      call.context.emit({ type: 'storeFailed', name: this.settings.name, error });
      use(undefined);
    });
  }

  private book(asker: Call, turn: Reservation): void {
    // The burst may have run out for an earlier call, and grown again by the time that this one asked.
    const [first = asker] = this.unbooked;
    const call = this.unbooked.has(asker) && first.length === asker.length && !this.asking.has(first) ? first : asker;
    // The answer for an earlier call may have been late by the timeout, which is no reason to refuse this one.
    const wait = this.pace.waitBehind(this.booked.length);
    const maxWait = call.maxWait + (turn.booking ? this.link.timeoutMs : 0);
    const isTooLate = wait > Math.min(maxWait, call.deadline - getClock().now()) + ROUNDING;
    if (isTooLate) this.refuse(call, wait);
    if (this.unbooked.delete(call)) {
      call.isAdmitted = true;
      this.booked.add(call);
      this.turns.add(turn);
      if (this.link.isClosed) this.leave();
    } else {
      this.giveBack([turn]);
    }
  }

  private hear({ freeAt, moved, pausedUntil, pausedUntilInRedis }: News): void {
    this.lookout.heard();
    this.slip += Math.max(0, freeAt - Math.max(this.freeAt, getClock().now()));
    this.freeAt = freeAt;
    if (moved) this.turns.move(moved);
    if (moved < 0) this.pace.adjust(moved);
    if (moved > 0 || pausedUntilInRedis > this.lastPause) this.hold();
    this.lastPause = pausedUntilInRedis;
    this.pace.pause(pausedUntil);
    if (this.turns.anyBefore(pausedUntilInRedis)) this.unbook();
  }

  /** As in core, `pause` and `adjust` hold the calls in line past `maxWait`, though not past their deadlines. */
  private hold(): void {
    for (const call of [...this.booked, ...this.unbooked]) {
      if (call.isAdmitted) Object.assign(call, { maxWait: Infinity, latestStart: call.deadline });
    }
    this.slip = Infinity;
  }

  /** Gives up all turns. Their calls ask again, ahead of the others. */
  private unbook(): void {
    this.giveBack(this.turns.cut(Infinity));
    const calls = [...this.booked, ...this.unbooked];
    for (const call of calls) this.booked.delete(call) || this.unbooked.delete(call);
    for (const call of calls) this.unbooked.add(call);
  }

  /** On `close`, the turns go to the processes that stay, and the calls go on at this process's own pace. */
  private readonly leave = (): void => {
    const turns = this.turns.cut(Infinity);
    this.giveBack(turns);
    for (const { dueAt, length } of turns.reverse()) this.turns.add({ dueAt, length });
    this.lookout.standDown();
  };

  private readonly advance = (): void => {
    this.cancelTimer?.();
    if (this.slip > NOTABLE_SLIP) this.refuseThoseTooLate();
    this.startThoseDue();
    for (const call of this.unbooked.size > this.asking.size && this.hasRoom() ? this.unbooked : []) {
      if (!this.hasRoom()) break;
      if (!this.asking.has(call)) this.ask(call, true);
    }
    if (this.booked.size) this.link.closers.add(this.leave);
    else this.link.closers.delete(this.leave);
  };

  private startThoseDue(): void {
    for (const call of this.booked) {
      const wait = this.waitOfFirst();
      const untilLook = this.lookout.untilLook(wait);
      const needsLook = untilLook !== undefined;
      const sleep = untilLook ?? wait;
      if (sleep >= ROUNDING) this.cancelTimer = getClock().timer(this.advance, sleep);
      else if (needsLook) this.lookout.look(() => this.quota.look(), this.advance);
      if (needsLook || sleep >= ROUNDING) return;
      this.booked.delete(call);
      this.turns.use(this.booked.size ? call.length : Infinity);
      this.pace.take(call.length);
      call.end();
    }
  }

  private refuseThoseTooLate(): void {
    const now = getClock().now();
    this.slip = 0;
    let ahead = 0;
    for (const call of this.booked) {
      const wait = Math.max(this.waitOfFirst() && this.waitOfFirst() + ahead, this.pace.waitBehind(ahead));
      if (now + wait > call.deadline) this.refuse(call, wait);
      else ahead += call.length;
    }
    ahead = 0;
    for (const call of this.unbooked) {
      const wait = call.latestStart < Infinity ? this.waitBehind(ahead) : 0;
      if (wait > Math.max(0, call.latestStart - now) + ROUNDING && !this.asking.has(call)) this.refuse(call, wait);
      else ahead += call.length;
      call.isAdmitted ||= !this.asking.has(call);
    }
  }

  private refuse(call: Call, wait: number): void {
    if (this.remove(call)) call.end(new RateLimitError(Math.ceil(wait - ROUNDING)));
  }

  /** A call that had a turn gives the last one back, so that those behind it move up. */
  private remove(call: Call): boolean {
    this.asking.delete(call);
    if (!this.booked.delete(call)) return this.unbooked.delete(call);
    this.giveBack(this.turns.cut(this.booked.size ? call.length : Infinity));
    return true;
  }

  private giveBack(turns: Reservation[]): void {
    for (const turn of turns) this.quota.giveBack(turn).catch(this.lookout.report);
  }
}
