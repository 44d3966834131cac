import { isObject } from '../basics/objects.ts';
import { isAbort } from './abort.ts';
import { statusOf } from './reading.ts';

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {});

/** The status on an error itself, where `statusOf` would also take that of a cause. */
export function ownStatusOf(error: unknown): number | undefined {
  const { status, statusCode, response, $metadata } = fieldsOf(error);
  return statusOf({ status, statusCode, response, $metadata });
}

/** Whether the app has made an answer of an error: by `http-errors`, or by giving it a status other than its reply's. */
function isAdopted(error: Fields): boolean {
  const replied = statusOf({ response: error.response });
  return 'expose' in error || [error.status, error.statusCode].some((own) => replied && own && own !== replied);
}

/** Whether an error holds a request that was sent, or a reply. A status alone could as well be the app's own. */
function holdsExchange(error: Fields): boolean {
  const { request, response, headers, $metadata, responseHeaders, code, type } = error;
  return (
    // axios, got, ky, ofetch, superagent, gaxios and Octokit
    !!(request || fieldsOf(response).headers) ||
    // OpenAI and Anthropic
    typeof fieldsOf(headers).get === 'function' ||
    // AWS, and the AI SDK
    !!($metadata || responseHeaders) ||
    // undici, and Stripe, whose errors about a webhook's signature have no reply
    (!!headers && [code, type].some((id) => typeof id === 'string' && /^(UND_ERR_|Stripe)/.test(id)))
  );
}

/** Whether an error is that of an HTTP client, as the client threw it. */
export function isFromClient(error: unknown): boolean {
  const fields = fieldsOf(error);
  return holdsExchange(fields) && !isAdopted(fields) && !isAbort(error);
}

/** Node's `fetch` says this of any failure below HTTP, such as a bad certificate. */
export function isFetchFailure(error: unknown): boolean {
  const { name, message } = fieldsOf(error);
  return name === 'TypeError' && message === 'fetch failed';
}
