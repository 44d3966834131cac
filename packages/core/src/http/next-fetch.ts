import { isObject } from '../basics/objects.ts';
import { isUnderNext } from '../basics/platform.ts';
import { isAbort } from '../errors/abort.ts';
import type { Fetch } from './outgoing.ts';

// Next.js replays the outcome of a GET or HEAD to each equal request of a render, unless `init` has a signal or
// `keepalive`. While it revalidates a page, it takes that signal out first.

export const isSharedByNext = (method: string) => (method === 'GET' || method === 'HEAD') && isUnderNext();

/** Makes a request that Next.js cannot answer with an earlier one's outcome. The server gets the same bytes. */
export function fetchAnew(fetch: Fetch, input: Parameters<Fetch>[0], init: RequestInit): Promise<Response> {
  return fetch(input, { ...init, keepalive: true });
}

/** Makes a request that Next.js may share. It can still be aborted, since a signal on a `Request` does not count. */
export async function fetchShared(fetch: Fetch, input: Parameters<Fetch>[0], init: RequestInit): Promise<Response> {
  // Next.js would drop these from a Request.
  if ('dispatcher' in init || 'agent' in init || (isObject(input) && 'url' in input)) return fetch(input, init);
  const { signal, ...rest } = init;
  try {
    return await fetch(new Request(input, init), rest);
  } catch (error) {
    // The call whose request was shared has given it up.
    if (isAbort(error) && !signal?.aborted) return fetchAnew(fetch, input, init);
    throw error;
  }
}
