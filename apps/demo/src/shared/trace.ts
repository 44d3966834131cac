import { CircuitOpenError, isAbort, type PolicyEvent, type PolicyEventMap, statusOf } from '@retry/core';

// The library reports calls, hits and what its policies do. It knows nothing of HTTP requests, so the demo adds those.
declare module '@retry/core' {
  interface PolicyEventMap {
    /** A request leaves for the next tier. */
    request: { label: string };
    /** The page has a good reply in full. Its status, 200 or 201, is shown. */
    reply: { status: number };
    /** The page drops its request, and makes the next before the old call can end. */
    cancel: Record<never, never>;
  }
}

/** One bar of the timeline. Times are milliseconds since the Unix epoch, and `to` is missing while it lasts. */
export interface Step {
  kind: 'running' | 'succeeded' | 'failed' | 'wait' | 'refused' | 'remembered' | 'cancelled';
  note: string;
  from: number;
  to?: number;
}

/** What one tier did for a call. The page sends the id along, so that the API's steps can be shown beneath its own. */
export interface Trace {
  id: string;
  label: string;
  startedAt: number;
  steps: Step[];
}

export const MAX_TRACES = 20;
export const MAX_STEPS = 40;

/** Whether `cacheRoute` answered, as opposed to the memo of products. */
export const isCacheHit = ({ type, name }: PolicyEvent) => type === 'hit' && name === 'catalog';

function noteOf(error: unknown): string {
  const timedOut = error instanceof Error && error.name === 'TimeoutError';
  return String(statusOf(error) ?? (timedOut ? 'timeout' : 'no reply'));
}

type Outcome = Pick<Step, 'kind' | 'note'>;

const cancelled: Outcome = { kind: 'cancelled', note: 'cancelled' };
const failed = (error: unknown): Outcome => ({ kind: 'failed', note: noteOf(error) });

function outcomeOf({ outcome, error }: PolicyEventMap['call']): Outcome {
  // Only the API hears of calls, and its service has no other good reply.
  if (outcome === 'success') return { kind: 'succeeded', note: '200' };
  return outcome === 'abort' || isAbort(error) ? cancelled : failed(error);
}

/** Ends the steps that last, a running one with this outcome, and adds the next. */
function advance(steps: Step[], now: number, outcome: Outcome, ...next: Step[]): Step[] {
  return steps
    .map((step) => (step.to === undefined ? { ...step, ...(step.kind === 'running' && outcome), to: now } : step))
    .concat(next)
    .slice(-MAX_STEPS);
}

/** Returns the steps as they stand after an answer for which the service was not asked. */
export const afterRemembering = (steps: Step[], note: string, now: number): Step[] =>
  advance(steps, now, cancelled, { kind: 'remembered', note, from: now, to: now });

/** Returns the steps as they stand after an event. */
export function afterEvent(steps: Step[], event: PolicyEvent, now: number): Step[] {
  const ended = (outcome: Outcome, ...next: Step[]) => advance(steps, now, outcome, ...next);

  switch (event.type) {
    case 'request':
      return ended(cancelled, { kind: 'running', note: '…', from: now });
    case 'reply':
      return ended({ kind: 'succeeded', note: String(event.status) });
    case 'retry':
      return ended(failed(event.error), { kind: 'wait', note: 'wait', from: now });
    case 'giveUp':
      return ended(failed(event.error));
    case 'call':
      return ended(outcomeOf(event));
    case 'rejected': {
      const note = event.error instanceof CircuitOpenError ? 'breaker open' : 'over the limit';
      return ended(cancelled, { kind: 'refused', note, from: now, to: now });
    }
    case 'hit':
      return afterRemembering(steps, isCacheHit(event) ? 'cache hit' : 'from memory', now);
    case 'fallback':
      return afterRemembering(steps, 'stale copy', now);
    case 'cancel':
      return ended(cancelled);
    default:
      return steps;
  }
}
