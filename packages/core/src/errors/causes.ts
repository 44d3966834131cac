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

/**
 * The errors right inside one. Stripe, node-redis, MongoDB's bulk writes and Sequelize each have their own name for a
 * cause. The AI SDK lists all its tries, of which the last is the one that counts.
 */
export function innerOf(link: ErrorShape): ErrorShape[] {
  const { cause, detail, socketError, errorResponse, original, lastError, errors } = link;
  return [cause, detail, socketError, errorResponse, original, lastError].concat(errors).filter(isObject);
}

const mayHaveInner = ({ cause, errors, detail, socketError, errorResponse, original }: ErrorShape) =>
  cause || errors || detail || socketError || errorResponse || original;

/** The error, then all errors inside it, nearest first and each once. */
export function withCauses(error: unknown): ErrorShape[] {
  if (!isObject(error)) return [];
  // Most errors have none, and a Set costs more than all the reading.
  if (!mayHaveInner(error)) return [error];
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
