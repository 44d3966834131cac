import { EventEmitter } from 'node:events';
import type { Context, TimedAttempt } from '@retry/core';
import type { NextFunction, Request, Response } from 'express';
import { invoke, isFailure } from '../http/handler.ts';
import type { Routing } from '../http/request-view.ts';
import { attemptViews, type ViewOwner } from './attempt-views.ts';
import type { Draft, Drafts } from './drafts.ts';

export type AttemptHandler = (req: Request, res: Response, next: NextFunction, attempt: TimedAttempt) => unknown;

/** What the attempts of one request share. */
export interface Exchange {
  readonly req: Request;
  readonly res: Response;
  readonly drafts: Drafts;
  readonly running: Set<RouteAttempt>;
  /** The attempt that answered. Holding it keeps its signal alive, which follows the client's only weakly. */
  winner?: RouteAttempt;
  /** The attempt that failed last, and how. */
  failure?: { attempt: RouteAttempt; error: unknown };
  /** The route's own `next`. */
  next(argument: unknown): void;
}

/** One run of the handler. It succeeds at its first byte or its `next()`, whenever the handler returns. */
export class RouteAttempt implements ViewOwner {
  readonly outcome: Promise<void>;
  readonly routing: Routing = {};
  private readonly draft: Draft;
  private phase: ViewOwner['state'] | 'reinstated' = 'running';
  private returned: Promise<void> | undefined;
  private resolve!: (outcome?: Promise<void>) => void;
  private reject!: (error: unknown) => void;

  constructor(
    private readonly exchange: Exchange,
    private readonly attempt: TimedAttempt,
  ) {
    this.draft = exchange.drafts.create();
    this.outcome = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
  }

  get state(): ViewOwner['state'] {
    if (this.phase !== 'reinstated') return this.phase;
    return this.exchange.res.writableEnded ? 'dead' : 'answered';
  }

  get isFirst(): boolean {
    return this.attempt.attempt === 1;
  }

  get locals(): unknown {
    return this.draft.members.get('locals')?.value;
  }

  run(handler: AttemptHandler, context: Context): Promise<void> {
    const { req, res, running } = this.exchange;
    running.add(this);
    context.onAbort((reason) => this.abandon(reason));
    const [reqView, resView] = attemptViews(req, res, this);
    this.returned = invoke(() => handler(reqView, resView, this.next, this.attempt), this.next);
    return this.outcome;
  }

  readonly next = (argument?: unknown): void => {
    if (this.state === 'running' && isFailure(argument)) {
      this.die();
      this.exchange.failure = { attempt: this, error: argument };
      this.reject(argument);
      return;
    }
    this.answer();
    if (this.phase !== 'answered') return;
    Object.assign(this.exchange.req, this.routing);
    this.exchange.next(argument);
  };

  showDraft(written?: PropertyKey): void {
    if (this.state !== 'running') return;
    this.exchange.drafts.show(this.draft);
    if (written !== undefined) this.exchange.drafts.track(written);
  }

  answer(): void {
    if (this.state !== 'running') return;
    this.showDraft();
    this.excludeOthers();
    this.phase = 'answered';
    this.exchange.winner = this;
    // Loggers read the route's `baseUrl` and `params` when the response ends.
    Object.assign(this.exchange.req, this.routing);
    this.resolve();
  }

  /** Leaves the response to error middleware as this failed attempt left it, but for what describes a success. */
  reinstate(): void {
    const { req, res, drafts } = this.exchange;
    if (res.headersSent) return;
    drafts.showFailed(this.draft);
    Object.assign(req, this.routing);
    // Middleware inside the route that has wrapped a method sends through the views, so they must work to the end.
    const hasWrappers = [...this.draft.members.values()].some((member) => typeof member?.value === 'function');
    if (hasWrappers) this.phase = 'reinstated';
  }

  takeRequestBody(): void {
    if (this.state === 'running') this.excludeOthers();
  }

  /** Makes this attempt's outcome that of the call: none starts after it, and those beside it end as it does. */
  private excludeOthers(): void {
    this.attempt.final();
    for (const rival of this.exchange.running) {
      if (rival === this) continue;
      rival.die();
      rival.resolve(this.outcome);
    }
  }

  private abandon(reason: unknown): void {
    if (this.state !== 'running') return;
    this.die();
    // Not before the handler returns, so that a bulkhead counts the work for as long as it goes on.
    queueMicrotask(() => this.returned?.then(() => this.reject(reason)));
  }

  private die(): void {
    const { res, drafts, running } = this.exchange;
    this.phase = 'dead';
    running.delete(this);
    drafts.withdraw(this.draft);
    // Its listeners stay, as they may clean up after it, and must not count against the next attempt's.
    if (res.getMaxListeners()) res.setMaxListeners(res.getMaxListeners() + EventEmitter.defaultMaxListeners);
    // Bytes can also go out past the views, from middleware that holds the real response.
    if (res.headersSent) this.attempt.final();
  }
}
