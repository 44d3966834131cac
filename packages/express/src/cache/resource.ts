import { getClock } from '@retry/core';
import type { Response } from 'express';
import { itemsOf } from '../http/headers.ts';
import type { Run } from './run.ts';

// Without a limit, one run that hangs would take every later request for its URL with it.
const LONGEST_SHARED_RUN = 60_000;

/** What all responses for one path and query share. Their keys hold it, so to forget it is to forget them. */
export class Resource {
  /** The request headers that any of them has varied on. */
  readonly vary = new Set<string>();
  /** The latest run of each variant, while it lasts. */
  private readonly runs = new Map<string, Run>();

  /** The headers in `vary`, and those that a response names so far. */
  varyFor(res: Response): string[] {
    return [...new Set([...this.vary, ...itemsOf(res, 'vary')])].sort();
  }

  whileRunning<Result>(variant: string, run: Run, work: Promise<Result>): Promise<Result> {
    this.runs.set(variant, run);
    return work.finally(() => this.runOf(variant) === run && this.runs.delete(variant));
  }

  runOf(variant: string): Run | undefined {
    return this.runs.get(variant);
  }

  hasOverdueRun(variant: string): boolean {
    const latest = this.runs.get(variant);
    return !!latest && getClock().now() - latest.startedAt >= LONGEST_SHARED_RUN;
  }
}
