import { isObject } from '../basics/objects.ts';
import type { ErrorShape } from './causes.ts';

/** The values of a header of the reply that this very error stands for: none, one, or more if it was sent twice. */
export function headerIn(link: ErrorShape, name: string): string[] {
  const { headers, responseHeaders, response, $response, meta, metadata } = link;
  for (const all of [
    headers,
    responseHeaders,
    response?.headers,
    $response?.headers,
    meta?.response?.headers,
    metadata,
  ]) {
    if (!isObject(all)) continue;
    const found =
      typeof all.get === 'function'
        ? all.get(name)
        : Object.entries(all).find(([key]) => key.toLowerCase() === name)?.[1];
    const text = [found]
      .flat()
      .map((value) => (isObject(value) ? '' : String(value ?? '')))
      .join(', ')
      .trim();
    // A date has a comma too, before its day.
    if (text) return text.split(/, (?!\d\d[ -])/);
  }
  return [];
}

/** Most errors stand for no reply, and one look spares them the search for each header. */
export function mayHaveHeaders(link: ErrorShape): boolean {
  return !!(link.headers || link.responseHeaders || link.response || link.$response || link.meta || link.metadata);
}
