import type { PolicyEventInit } from '@retry/core';
import { emit } from '@retry/core/kit';

// Registered, so that `@retry/otel` can read it without this package.
const OF_NO_CALL = /* @__PURE__ */ Symbol.for('@retry/event-of-no-call');

/** Tells of a connection. It serves all callers, so its events come in the async context of any one of them. */
export function announce(event: PolicyEventInit): void {
  emit(Object.defineProperty({ ...event, name: 'redis' }, OF_NO_CALL, { value: true }));
}
