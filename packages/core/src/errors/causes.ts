import { isObject } from '../basics/objects.ts';

/** The fields that errors of common clients have. Anything can be thrown, so none is certain. */
export interface ErrorShape {
  cause?: ErrorShape;
  request?: ErrorShape;
  response?: ErrorShape;
  $response?: ErrorShape;
  $metadata?: ErrorShape;
  data?: ErrorShape;
  meta?: ErrorShape;
  [other: string]: unknown;
}

// A getter can make up causes without end.
const MOST_CAUSES = 10_000;

/** The errors right inside one. Stripe, node-redis and MongoDB's bulk writes each have their own name for a cause. */
export function innerOf({ cause, errors, detail, socketError, errorResponse }: ErrorShape): ErrorShape[] {
  return [cause, detail, socketError, errorResponse].concat(errors).filter(isObject);
}

/** The error, then all errors inside it, nearest first and each once. */
export function withCauses(error: unknown): ErrorShape[] {
  if (!isObject(error)) return [];
  // Most errors have none, and a Set costs more than all the reading.
  if (!(error.cause || error.errors || error.detail || error.socketError || error.errorResponse)) return [error];
  const found = new Set<ErrorShape>([error]);
  for (const link of found) {
    if (found.size > MOST_CAUSES) break;
    for (const inner of innerOf(link)) found.add(inner);
  }
  return [...found];
}

/** Whether a field is text that fits a pattern. */
export function fits(field: unknown, pattern: RegExp): boolean {
  return typeof field === 'string' && pattern.test(field);
}
