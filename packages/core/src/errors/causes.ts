import { isObject } from '../basics/objects.ts';

/** The fields that errors of common clients have. Anything can be thrown, so none is certain. */
export interface ErrorShape {
  name?: unknown;
  message?: unknown;
  code?: unknown;
  cause?: unknown;
  errors?: unknown;
  status?: unknown;
  statusCode?: unknown;
  headers?: unknown;
  response?: ErrorShape;
  [other: string]: unknown;
}

// A getter can make up causes without end.
const MOST_CAUSES = 10_000;

/** The error, then everything in its `cause` chain and `errors` lists, nearest first and each once. */
export function withCauses(error: unknown): ErrorShape[] {
  const found = new Set(isObject(error) ? [error] : []);
  for (const { cause, errors } of found) {
    if (found.size > MOST_CAUSES) break;
    for (const inner of [cause].concat(errors)) if (isObject(inner)) found.add(inner);
  }
  return [...found];
}
