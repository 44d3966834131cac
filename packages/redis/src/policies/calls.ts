import type { Context, RateLimitError } from '@retry/core';

/** A call that waits in a shared rate limit. Times are in milliseconds. */
export interface Call {
  context: Context;
  /** Its cost, as a length of time. */
  length: number;
  maxWait: number;
  /** The latest start by `maxWait` and the deadline, and by the deadline alone. */
  latestStart: number;
  deadline: number;
  /** Whether its wait has been judged once, and found short enough. */
  isAdmitted: boolean;
  end(refusal?: RateLimitError): void;
}

/** Calls in order, and their lengths together. */
export class Calls extends Set<Call> {
  length = 0;

  override add(call: Call): this {
    this.length += call.length;
    return super.add(call);
  }

  override delete(call: Call): boolean {
    if (!super.delete(call)) return false;
    this.length = this.size ? this.length - call.length : 0;
    return true;
  }
}
