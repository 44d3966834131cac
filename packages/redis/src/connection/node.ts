import { BulkheadFullError, getClock, TimeoutError } from '@retry/core';
import { announce } from './announce.ts';
import { CommandTimeouts } from './command-timeouts.ts';
import type { Driver } from './driver.ts';
import { isErrorReply, isTransient } from './error-replies.ts';
import { Health } from './health.ts';
import { Queue } from './queue.ts';
import type { Command } from './script.ts';
import { settled } from './settled.ts';

// A client queues without limit, and cannot take a command back. So most of them wait here instead.
const MOST_UNANSWERED = 1000;
const MOST_WAITING = 100_000;
const MOST_OWED = 10_000;
const MOST_TRIES = 60;
const BETWEEN_TRIES = 1000;

/** Gives back what a failed command took, if it has run after all. It gets the reply, or nothing if that was lost. */
export type Undo = (reply: string[] | undefined) => Promise<unknown> | undefined;

/** Whether a command skips a silent node, tries once, or is sent again until it has run. */
type Effort = 'ask' | 'insist' | 'deliver';

interface Request {
  command: Command;
  effort: Effort;
  undo: Undo | undefined;
  resolve(reply: string[]): void;
  reject(error: unknown): void;
  tries: number;
  hasFailed: boolean;
}

/** What a node needs of its link. */
interface Host {
  readonly driver: Driver;
  readonly timeoutMs: number;
  readonly isClosed: boolean;
  /** Pending while commands must wait for something else. */
  readonly starting: Promise<void> | undefined;
  timer(callback: () => void, ms: number): (() => void) | undefined;
}

/** The commands for one server, which go to the client in order. Each node of a cluster is judged by itself. */
export class Node {
  private readonly health = new Health();
  /** Called when no caller waits any more. */
  private readonly onQuiet: (() => void)[] = [];
  private readonly timeouts: CommandTimeouts<Request>;
  private readonly waiting = new Queue<Request>();
  private readonly urgent = new Queue<Request>();
  /** With the client, oldest first. */
  private readonly unanswered = new Set<Request>();
  /** How many of those have timed out. */
  private overdue = 0;
  /** Failed, and must run yet. They go before those that wait. */
  private readonly owed = new Queue<Request>();
  private isResting = false;
  private blocker: Promise<void> | undefined;
  private timedOutAt = -Infinity;
  private lookedAt = -Infinity;

  constructor(
    private readonly host: Host,
    private readonly address: string,
  ) {
    this.timeouts = new CommandTimeouts(host.timeoutMs, (request) => this.timeOut(request));
  }

  get isIdle(): boolean {
    return !this.timeouts.size && !this.unanswered.size && !this.owed.size;
  }

  /** Pending while a caller waits. */
  get busy(): Promise<void> | undefined {
    return this.timeouts.size ? new Promise((resolve) => this.onQuiet.push(resolve)) : undefined;
  }

  send(command: Command, effort: Effort, undo?: Undo): Promise<string[]> {
    const line = command.isUrgent ? this.urgent : this.waiting;
    const refusal = line.size >= MOST_WAITING ? new BulkheadFullError() : effort === 'ask' && this.health.refusal();
    if (refusal) {
      if (effort === 'deliver') this.leave(command);
      return Promise.reject(refusal);
    }
    return new Promise((resolve, reject) => {
      const request = { command, effort, undo, resolve, reject, tries: 0, hasFailed: false };
      this.timeouts.begin(request);
      line.push(request);
      this.advance();
    });
  }

  /** Takes a command to deliver, for which nobody waits. */
  leave(command: Command): void {
    this.owe({ command, effort: 'deliver', undo: undefined, resolve() {}, reject() {}, tries: 0, hasFailed: true });
    this.advance();
  }

  /** Hands the client what it can take now. */
  private advance(): void {
    for (;;) {
      const line = this.nextLine();
      const mayRepay = this.owed.size > 0 && !this.isResting && !this.host.isClosed;
      const first = (mayRepay ? this.owed : line).first;
      if (!first || !this.hasRoom(line.size > 0)) return;

      const connecting = this.host.driver.connecting(first.command.key);
      const blocker = this.host.starting ?? (connecting && settled(connecting.events));
      if (blocker) this.advanceAfter(blocker);
      if (this.host.starting || connecting?.queues) return;
      // A client without an offline queue refuses at once. That is wanted for a call, and no use for what is owed.
      const request = (mayRepay && !connecting ? this.owed : line).shift();
      if (!request) return;
      this.handOver(request, !connecting);
    }
  }

  private nextLine(): Queue<Request> {
    for (const line of [this.urgent, this.waiting]) while (line.first?.hasFailed) line.shift();
    return this.urgent.size ? this.urgent : this.waiting;
  }

  private advanceAfter(blocker: Promise<void>): void {
    if (this.blocker === blocker) return;
    this.blocker = blocker;
    void blocker.then(() => this.advance());
  }

  /** Commands that a client never settles would keep all places, so after a second of quiet one more may try. */
  private hasRoom(isWanted: boolean): boolean {
    const { size } = this.unanswered;
    if (size < MOST_UNANSWERED) return true;
    return this.overdue === size && isWanted && getClock().now() >= this.timedOutAt + BETWEEN_TRIES;
  }

  private handOver(request: Request, isConnected: boolean): void {
    const { driver } = this.host;
    const mayRun = isConnected && !driver.isEnded();
    request.tries++;
    this.unanswered.add(request);
    if (request.hasFailed) this.overdue++;
    let sent: Promise<string[]>;
    try {
      sent = request.command(driver);
    } catch (error) {
      sent = Promise.reject(error);
    }
    sent.then(
      (reply) => this.answered(request, reply),
      (error: unknown) => this.rejected(request, error, mayRun),
    );
  }

  private answered(request: Request, reply: string[]): void {
    if (this.overdue) this.giveUpOnThoseBefore(request);
    this.release(request);
    if (this.timeouts.end(request)) {
      this.health.answered();
      request.resolve(reply);
    } else {
      undo(request, reply);
    }
    this.carryOn();
  }

  private rejected(request: Request, error: unknown, mayHaveRun: boolean): void {
    const hadPlace = this.release(request);
    request.hasFailed = true;
    if (this.timeouts.end(request)) {
      if (isErrorReply(error)) this.health.answered();
      request.reject(error);
    }
    if (hadPlace && mayHaveRun && !isErrorReply(error)) undo(request, undefined);
    if (hadPlace && request.effort === 'deliver' && isTransient(error)) {
      this.owe(request);
      if (!this.host.driver.connecting(request.command.key)) this.rest();
    }
    this.carryOn();
  }

  private timeOut(request: Request): void {
    const now = getClock().now();
    const error = new TimeoutError(this.host.timeoutMs);
    request.hasFailed = true;
    request.reject(error);
    if (request.tries) {
      this.overdue++;
      this.timedOutAt = now;
    } else {
      this.owe(request);
    }
    if (now >= this.lookedAt + BETWEEN_TRIES) {
      this.lookedAt = now;
      this.host.driver.refreshTopology(this.address);
    }
    announce({ type: 'timeout', error });
    if (request.effort === 'ask') this.health.timedOut();
    this.carryOn();
  }

  /** A server answers in order, so an overdue command that is older than an answered one has been lost. */
  private giveUpOnThoseBefore(answered: Request): void {
    if (!this.unanswered.has(answered)) return;
    for (const request of this.unanswered) {
      if (request === answered) return;
      if (!request.hasFailed) continue;
      this.release(request);
      undo(request, undefined);
      this.owe(request);
    }
  }

  /** Frees a command's place, and says whether it still had one. */
  private release(request: Request): boolean {
    if (!this.unanswered.delete(request)) return false;
    if (request.hasFailed) this.overdue--;
    return true;
  }

  private owe(request: Request): void {
    if (request.effort !== 'deliver' || request.tries >= MOST_TRIES || this.host.driver.isEnded()) return;
    if (this.owed.size >= MOST_OWED) this.owed.shift();
    // A copy, since a client may yet settle the first.
    this.owed.push({ ...request });
  }

  private rest(): void {
    if (this.isResting) return;
    this.isResting = true;
    this.host.timer(() => {
      this.isResting = false;
      this.advance();
    }, BETWEEN_TRIES);
  }

  private carryOn(): void {
    this.advance();
    if (!this.timeouts.size && this.onQuiet.length) for (const wake of this.onQuiet.splice(0)) wake();
  }
}

/** The caller has heard of the failure. If undoing fails too, what was taken expires. */
function undo(request: Request, reply: string[] | undefined): void {
  request.undo?.(reply)?.catch(() => {});
}
