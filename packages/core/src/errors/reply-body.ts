import { isObject } from '../basics/objects.ts';
import type { ErrorShape } from './causes.ts';

// An error's text can be a whole page, which is not worth parsing.
const LONGEST_JSON = 65_536;

function parsed(body: unknown): unknown {
  if (typeof body !== 'string') return body;
  try {
    return body.length < LONGEST_JSON && /^\s*[[{]/.test(body) ? JSON.parse(body) : undefined;
  } catch {}
}

/** The `error` object in the body of a reply, as Google's and the model providers' APIs write it. */
export function errorInBody({ response, responseBody, data, status, message }: ErrorShape): ErrorShape | undefined {
  if (!(response || responseBody || data || status)) return;
  // gaxios and axios; the AI SDK; and Google's clients, whose message is the body.
  for (const body of [response?.data, responseBody, data, message]) {
    const [first] = [parsed(body)].flat();
    if (isObject(first) && isObject(first.error)) return first.error;
  }
}

/** The objects in a field that should be a list of them. */
export const itemsOf = (list: unknown): ErrorShape[] => (Array.isArray(list) ? list.filter(isObject) : []);
