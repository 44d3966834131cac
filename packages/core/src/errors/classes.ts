const KINDS = /* @__PURE__ */ Symbol.for('@retry/core/error');

type Branded = { [KINDS]?: string[] } | null | undefined;

/** Gives a class a name that survives minifying, and lists it after the names of its ancestors. */
export function brand(type: { prototype: Error }, name: string): string {
  const kinds = [...((type.prototype as Branded)?.[KINDS] ?? []), name];
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [KINDS]: { value: kinds },
  });
  return name;
}

/** `instanceof` by a class's name. It is quicker, and keeps the class out of a bundle that never throws it. */
export function hasBrand(value: unknown, name: string): boolean {
  return !!(value as Branded)?.[KINDS]?.includes(name);
}

/** Makes `instanceof` hold across two copies of this package. */
export class BrandedError extends Error {
  // Each subclass calls `brand` in this field, since a bundler cannot drop an unused class that has a static block.
  // The `~` puts it last in an editor's suggestions.
  declare protected static '~brand': string;

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`
    const { prototype, '~brand': name } = this;
    // A user's subclass has no brand of its own, and keeps the usual meaning.
    return Object.hasOwn(prototype, KINDS)
      ? hasBrand(value, name)
      : Object.prototype.isPrototypeOf.call(prototype, value as object);
  }
}

/**
 * What a policy throws on its own account. Your errors are never wrapped in one.
 *
 * @example
 * const orEmpty = fallback(() => [], { on: PolicyError });
 */
export class PolicyError extends BrandedError {
  protected static override '~brand' = /* @__PURE__ */ brand(PolicyError, 'PolicyError');
}

/**
 * The work took longer than `timeout` allows.
 *
 * @example
 * const again = retry({ on: TimeoutError });
 */
export class TimeoutError extends PolicyError {
  protected static override '~brand' = /* @__PURE__ */ brand(TimeoutError, 'TimeoutError');
  /** The time that was allowed, in milliseconds. */
  declare readonly timeoutMs: number;

  constructor(timeoutMs: number) {
    super(`Timed out after ${timeoutMs} ms`);
    this.timeoutMs = timeoutMs;
  }
}

/**
 * A circuit breaker refused the call, which was not started.
 *
 * @example
 * const orEmpty = fallback(() => [], { on: CircuitOpenError });
 */
export class CircuitOpenError extends PolicyError {
  protected static override '~brand' = /* @__PURE__ */ brand(CircuitOpenError, 'CircuitOpenError');
  /** Milliseconds until the breaker lets a probe through, if it knows. */
  declare readonly retryAfterMs: number | undefined;

  constructor(retryAfterMs?: number) {
    super('The circuit is open');
    this.retryAfterMs = retryAfterMs;
  }
}

/**
 * A bulkhead had no free place and no room in its queue, so the call was not started.
 *
 * @example
 * const orBusy = fallback(() => 'busy', { on: BulkheadFullError });
 */
export class BulkheadFullError extends PolicyError {
  protected static override '~brand' = /* @__PURE__ */ brand(BulkheadFullError, 'BulkheadFullError');

  constructor() {
    super('The bulkhead is full');
  }
}

/**
 * The call would have waited longer than a rate limit's `maxWait`, and was not started.
 *
 * @example
 * const orBusy = fallback(() => 'busy', { on: RateLimitError });
 */
export class RateLimitError extends PolicyError {
  protected static override '~brand' = /* @__PURE__ */ brand(RateLimitError, 'RateLimitError');
  /** Milliseconds until the next free turn. */
  declare readonly retryAfterMs: number;

  constructor(retryAfterMs: number) {
    super('The rate limit is used up');
    this.retryAfterMs = retryAfterMs;
  }
}

/**
 * The policy is draining, as before its process stops, so the call was not started.
 *
 * @example
 * const orLater = fallback(() => 'try another server', { on: DrainingError });
 */
export class DrainingError extends PolicyError {
  protected static override '~brand' = /* @__PURE__ */ brand(DrainingError, 'DrainingError');

  constructor() {
    super('The policy is draining');
  }
}

/**
 * The work succeeded, but `until` did not accept its result.
 *
 * @example
 * const orLast = fallback((error) => (error as RejectedResultError).result, { on: RejectedResultError });
 */
export class RejectedResultError extends PolicyError {
  protected static override '~brand' = /* @__PURE__ */ brand(RejectedResultError, 'RejectedResultError');
  /** The result that was not accepted. */
  declare readonly result: unknown;

  constructor(result: unknown) {
    super('until did not accept the result');
    this.result = result;
  }
}

const REJECTIONS = ['CircuitOpenError', 'BulkheadFullError', 'RateLimitError', 'DrainingError'];

/** A policy turned the call away before it started. */
export function isRejection(error: unknown): boolean {
  return REJECTIONS.some((name) => hasBrand(error, name));
}
