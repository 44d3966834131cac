import { type Attributes, trace } from '@opentelemetry/api';
import type { PolicyEvent } from '@retry/core';
import { errorType } from './error-type.ts';
import { isShort, OTHER } from './limits.ts';

// The mark on the events of a Redis connection, which come in the async context of any one of its callers.
const OF_NO_CALL = /* @__PURE__ */ Symbol.for('@retry/event-of-no-call');

/** The attributes of an event that tells what happened to one call. A change of state is no one caller's. */
function detailsOf(event: PolicyEvent): Attributes | undefined {
  switch (event.type) {
    case 'retry':
      return {
        'retry.attempt': event.attempt,
        'retry.delay': event.delay / 1000,
        'error.type': errorType(event.error),
      };
    case 'hedge':
      return { 'retry.attempt': event.attempt };
    case 'chaos':
      return {
        'retry.delay': event.delay / 1000,
        ...(event.error !== undefined && { 'error.type': errorType(event.error) }),
      };
    // Not its targets, which may be addresses with passwords, or keys.
    case 'failover':
    case 'timeout':
    case 'rejected':
      return { 'error.type': errorType(event.error) };
  }
}

/** Policies send a call's events in its async context, so the active span is its caller's. */
export function addToActiveSpan(event: PolicyEvent): void {
  const details = detailsOf(event);
  if (!details || OF_NO_CALL in event) return;
  const span = trace.getActiveSpan();
  // Work can outlast the span of the caller who started it, and the SDK warns of each event on an ended span.
  if (!span?.isRecording()) return;
  span.addEvent(`retry.${event.type}`, { 'retry.name': isShort(event.name) ? event.name : OTHER, ...details });
}
