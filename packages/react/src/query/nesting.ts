// A `queryFn` may await `fetchQuery` of another query. TanStack does not retry the inner one, but a `RetryQueryClient`
// does. So that their tries do not multiply, the outer one does not retry an error that the inner one already has.

const spent = /* @__PURE__ */ new WeakMap<object, number>();
let moments = 0;

/** A number that orders the starts of attempts and the calls of `fetchQuery`. */
export const nextMoment = (): number => ++moments;

/** Notes that a fetch, which a `fetchQuery` asked for at that moment, has retried and ended with this error. */
export function markSpent(error: unknown, askedAt: number): void {
  if (typeof error === 'object' && error) spent.set(error, askedAt);
}

/** Whether an attempt that started at that moment got its error from such a fetch. */
export const isSpent = (error: unknown, startedAt: number): boolean => (spent.get(error as object) ?? 0) > startedAt;
