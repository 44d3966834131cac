import { type Context, getClock, RateLimitError } from '@retry/core';
import { Gcra, type Reporter, type Waiter, WaitQueue } from '@retry/core/kit';
import type { Link } from '../connection/link.ts';
import { Quota, type QuotaSettings, type QuotaUpdate } from './quota.ts';
import { EPSILON, Reservations } from './reservations.ts';
import { Sweeper } from './sweeper.ts';

interface LimiterSettings extends QuotaSettings {
  per: number;
  maxWait: number;
}

interface Call {
  readonly context: Context;
  /** Its tokens, as a length of time. */
  readonly length: number;
  readonly arrivedAt: number;
  readonly deadline: number;
  /** The count of `setbacks` when its wait was first found short enough. */
  acceptedAt?: number;
}

// The reservations of a process that dies are lost to all, so it holds those of only this many calls, or this long.
const CALLS_AHEAD = 3;
const TIME_AHEAD = 1000;
// Redis counts in microseconds. A call that costs nothing reserves one too, so that it waits its turn.
const MICROSECOND = 1e-3;
const PAUSE_RETRY_DELAY = 1000;

const totalCost = (queue: WaitQueue<Call>) => queue.costAhead(-Infinity);
const outranksLast = (priority: number, { last }: WaitQueue<Call>) => !!last && last.priority < priority;
const tooLong = (wait: number) => new RateLimitError(Math.ceil(wait - MICROSECOND));

/**
 * This process's calls of a shared rate limit. A call's state is the queue that it is in:
 *
 * - `backlog`: no time is reserved for it. It moves on when there is `spare` time for it, or room to ask for some.
 * - `requesting`: Redis has been asked for time. The answer adds to `spare`, and puts the call back in the backlog.
 * - `reserved`: it starts when its time comes. A pause or a higher call can send it back to the backlog.
 *
 * Times are in milliseconds.
 */
export class Limiter {
  private readonly backlog: WaitQueue<Call>;
  private readonly requesting: WaitQueue<Call>;
  private readonly reserved: WaitQueue<Call>;
  private readonly reservations = new Reservations();
  /** Reserved time that is set aside for calls which are requesting the rest. */
  private setAside = 0;
  private readonly quota: Quota;
  /** Each call passes it too, so that no outage or stall takes a process past the whole limit. A token is 1 ms. */
  private readonly local: Gcra;
  private readonly sweeper = new Sweeper();
  private freeAt = -Infinity;
  private pausedUntil = -Infinity;
  /** Counts pauses, extra charges and higher newcomers. As in core, those hold a call past `maxWait`. */
  private setbacks = 0;
  private stopTimer: (() => void) | undefined;

  constructor(
    private readonly link: Link,
    private readonly settings: LimiterSettings,
    reporter: Reporter,
  ) {
    const queue = () => new WaitQueue<Call>(reporter, { onLeave: (_, how) => how === 'aborted' && this.advance() });
    [this.backlog, this.requesting, this.reserved] = [queue(), queue(), queue()];
    this.local = new Gcra(settings.per, settings.per, 1 + settings.headStart);
    this.quota = new Quota(link, settings, reporter, (update) => this.onUpdate(update));
  }

  get isAtRest(): boolean {
    const waiters = this.backlog.size + this.requesting.size + this.reserved.size;
    return !waiters && this.local.isAtRest(getClock().now());
  }

  run(context: Context, length: number, priority: number, start: () => Promise<unknown>): Promise<unknown> {
    const { backlog, requesting, reserved } = this;
    const now = getClock().now();
    const overtakes = [backlog, requesting, reserved].some((queue) => outranksLast(priority, queue));
    if (overtakes) this.setBack();
    const ahead = backlog.costAhead(priority) + requesting.costAhead(priority);
    const call: Call = { context, length, arrivedAt: now, deadline: now + context.timeLeft };
    const terms = { priority, cost: Math.max(length, MICROSECOND), startBy: call.deadline, data: call };
    const waiter = backlog.join(context, terms, start);

    this.assignSpare();
    if (waiter.queue === backlog) {
      const isBackedUp = backlog.first !== waiter || (!this.hasRoom && (this.reservations.last?.dueAt ?? now) > now);
      if (isBackedUp) this.judge(waiter, ahead, now);
      else this.request(waiter);
    }
    if (overtakes || waiter.queue === reserved) this.advance();
    return waiter.outcome;
  }

  async adjust(length: number): Promise<void> {
    // What is given back counts here when Redis answers, as it does in other processes.
    if (length > 0) {
      this.local.take(length, getClock().now());
      this.setBack();
      this.advance();
    }
    const isShared = await this.quota.adjust(length);
    if (!isShared && length < 0) this.local.take(length, getClock().now());
    this.advance();
  }

  async pause(until: number): Promise<void> {
    if (!this.pauseLocally(until)) return;
    this.setBack();
    this.advance();
    const isShared = await this.quota.pause(until);
    if (!isShared && until === this.pausedUntil) this.link.timer(() => void this.pause(until), PAUSE_RETRY_DELAY);
    this.advance();
  }

  /** Reserved time that no call has. */
  private get spare(): number {
    return this.reservations.length - totalCost(this.reserved) - this.setAside;
  }

  private get hasRoom(): boolean {
    const { reserved, requesting } = this;
    return reserved.size + requesting.size < CALLS_AHEAD || totalCost(reserved) + totalCost(requesting) < TIME_AHEAD;
  }

  /** Moves each call on as far as it can go. All that happens ends here. */
  private readonly advance = (): void => {
    const wasWaiting = !!this.stopTimer;
    this.stopTimer?.();
    this.assignSpare();
    this.rejectLate();
    const untilStart = this.startDue(wasWaiting);
    while (this.backlog.first && this.hasRoom) this.request(this.backlog.first);
    // Redis takes time back only off the end of all that it has given, so not while more is on its way.
    if (!this.backlog.size && !this.quota.isReserving) {
      this.quota.giveBack(this.reservations.take('last', this.reserved.size ? Math.max(0, this.spare) : Infinity));
    }

    const sleep = Math.min(untilStart, this.backlog.size ? this.sweeper.untilDue : Infinity);
    this.stopTimer = sleep < Infinity ? getClock().timer(this.advance, sleep) : undefined;
    if (this.reserved.size) this.link.closers.add(this.onClose);
    else this.link.closers.delete(this.onClose);
  };

  /** backlog → requesting → backlog. Without room to reserve ahead, a call takes only what the burst gives it now. */
  private request(waiter: Waiter<Call>): void {
    const { hasRoom } = this;
    const startBy = this.startBy(waiter.data);
    const share = this.spare > EPSILON ? this.spare : 0;
    const maxWait = hasRoom ? Math.max(0, startBy - getClock().now()) + share : 0;
    this.setAside += share;
    this.requesting.adopt(waiter);
    this.quota.reserve(waiter.cost - share, maxWait, waiter.data.context, (answer) => {
      this.setAside -= share;
      this.backlog.adopt(waiter);
      if (typeof answer === 'object') this.reservations.add(answer);
      // Unless it was set back meanwhile, and so may wait longer.
      else if (hasRoom && startBy === this.startBy(waiter.data)) waiter.reject(tooLong(answer - share));
      // After the last answer to a flood, those who got nothing are judged together.
      if (!hasRoom && !this.requesting.size) this.sweeper.request();
      if (this.link.isClosed && this.reservations.last?.inRedis) this.onClose();
      this.advance();
    });
  }

  /** backlog → reserved, and reserved → backlog for those whose time a higher call needs. */
  private assignSpare(): void {
    const { backlog, reserved } = this;
    for (let waiter = backlog.first; waiter; waiter = backlog.first) {
      if (this.spare > waiter.cost - EPSILON) this.assign(waiter);
      else if (outranksLast(waiter.priority, reserved)) backlog.adopt(reserved.last as Waiter<Call>);
      else return;
    }
  }

  private assign(waiter: Waiter<Call>): void {
    const now = getClock().now();
    const call = waiter.data;
    const ahead = this.reserved.costAhead(waiter.priority);
    const wait = this.waitOfReserved(now) + ahead;
    // The answer for an earlier call may have been late by the timeout, which is no reason to reject this one.
    const lateness = this.reservations.last?.inRedis ? this.link.timeoutMs : 0;
    const exceedsMaxWait = this.waitOfReserved(now, lateness) + ahead > this.maxWaitOf(call) + MICROSECOND;
    if (exceedsMaxWait || now + wait > call.deadline) waiter.reject(tooLong(wait));
    else this.reserved.adopt(waiter);
    call.acceptedAt ??= this.setbacks;
  }

  /** reserved → started. Returns the time until there is more to do. */
  private startDue(isLate: boolean): number {
    for (let waiter = this.reserved.first; waiter; waiter = this.reserved.first) {
      const now = getClock().now();
      const wait = Math.max(0, this.reservations.startFor(waiter.cost) - now, this.local.untilNext(now));
      const untilPoll = this.quota.untilPoll(wait);
      if ((untilPoll ?? wait) >= MICROSECOND) return untilPoll ?? wait;
      if (untilPoll !== undefined) {
        void this.quota.poll(this.advance);
        break;
      }
      this.reservations.take('first', waiter.cost);
      if (isLate) this.local.takeLate(waiter.data.length, now);
      else this.local.take(waiter.data.length, now);
      waiter.admit();
    }
    return Infinity;
  }

  private rejectLate(): void {
    const now = getClock().now();
    this.reserved.rejectLate(now + this.waitOfReserved(now), (startsAt) => tooLong(startsAt - now));
    this.assignSpare();
    if (this.sweeper.untilDue) return;
    this.sweeper.onSweep(this.backlog.size);
    let ahead = totalCost(this.requesting);
    for (const waiter of this.backlog) if (this.judge(waiter, ahead, now)) ahead += waiter.cost;
    this.assignSpare();
  }

  /** Accepts or rejects a call of the backlog by its likely wait, behind this much that has no reservation either. */
  private judge(waiter: Waiter<Call>, ahead: number, now: number): boolean {
    const call = waiter.data;
    const timeLeft = Math.max(0, this.startBy(call) - now);
    if (timeLeft === Infinity) return true;
    const untilFree = Math.max(this.freeAt - now, -this.settings.headStart);
    const sharedWait = untilFree + (ahead - this.spare) * this.reservations.slowdown;
    const wait = Math.max(sharedWait, this.local.untilNext(now) + totalCost(this.reserved) + ahead);
    if (wait > timeLeft + MICROSECOND) waiter.reject(tooLong(wait));
    call.acceptedAt ??= this.setbacks;
    return !!waiter.queue;
  }

  /** The least wait of the first reserved call. Below 0, there is that much burst for those behind it. */
  private waitOfReserved(now: number, lateness = 0): number {
    const untilDue = this.reservations.startFor(0) - now;
    return Math.max(untilDue > 0 ? untilDue : -Infinity, this.local.untilNext(now) - lateness);
  }

  private maxWaitOf({ acceptedAt = Infinity }: Call): number {
    return acceptedAt < this.setbacks ? Infinity : this.settings.maxWait;
  }

  private startBy(call: Call): number {
    return Math.min(call.arrivedAt + this.maxWaitOf(call), call.deadline);
  }

  private setBack(): void {
    this.setbacks++;
    this.sweeper.request();
  }

  /** Says whether the pause has yet to end. */
  private pauseLocally(until: number): boolean {
    if (until <= getClock().now()) return false;
    this.pausedUntil = Math.max(this.pausedUntil, until);
    this.local.pause(until);
    return true;
  }

  private onUpdate({ freeAt, moved, pause }: QuotaUpdate): void {
    const now = getClock().now();
    this.sweeper.addDelay(Math.max(0, freeAt - Math.max(this.freeAt, now)));
    this.freeAt = freeAt;
    if (moved) this.reservations.move(moved);
    if (moved < 0) this.local.take(moved, now);
    if (moved > 0 || pause.isNew) this.setBack();
    this.pauseLocally(pause.until);
    if (!this.reservations.anyBefore(pause.untilInRedis)) return;
    this.quota.giveBack(this.reservations.take('last', Infinity));
    for (const waiter of this.reserved) this.backlog.adopt(waiter);
  }

  /** The reservations go to the processes that stay, and the calls here start when they would have. */
  private readonly onClose = (): void => {
    const all = this.reservations.take('last', Infinity);
    this.quota.giveBack(all);
    for (const { dueAt, length } of all.reverse()) this.reservations.add({ dueAt, length });
  };
}
