import { isObject, isPlainObject } from '../basics/objects.ts';
import { type ErrorShape, fits, withCauses } from './causes.ts';

// Next.js's ways to stop prerendering a page, and to answer with a redirect or a 404, 401 or 403 page.
const ENDS_A_RENDER =
  /^(DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION|NEXT_PRERENDER_INTERRUPTED)$/;
const ANSWERS = /^NEXT_(REDIRECT;|HTTP_ERROR_FALLBACK;|NOT_FOUND$)/;
// An answer with such a status reports a failure that may pass. It is retried, and an old value may stand in for it.
const isOutage = (status: unknown) => /^(408|425|429|5..)$/.test(String(status));

/** Whether Next.js threw this to stop the render that is under way. It says nothing to any other render. */
export function endsOneRender(thrown: unknown): boolean {
  return withCauses(thrown).some(
    ({ digest, $$typeof }) => fits(digest, ENDS_A_RENDER) || $$typeof === Symbol.for('react.postpone'),
  );
}

/** Each knows what one framework throws. */
const FRAMEWORKS: Record<string, (thrown: ErrorShape) => boolean> = {
  next: (thrown) => endsOneRender(thrown) || withCauses(thrown).some(({ digest }) => fits(digest, ANSWERS)),

  // A `Response` of the type `default` was made by the app, and not fetched.
  reactRouter: ({ type, url, status, headers, init }) =>
    type === 'DataWithResponseInit'
      ? !isOutage(isObject(init) ? init.status : init)
      : type === 'default' && url === '' && isObject(headers) && !isOutage(status),

  tanStackRouter: ({ isNotFound, isRedirect }) => isNotFound === true || isRedirect === true,

  // Two small classes that are no errors, and whose names a minifier changes.
  svelteKit: (thrown) => {
    if (typeof thrown.status !== 'number' || 'stack' in thrown || isPlainObject(thrown)) return false;
    const { status, location, body, toString: print } = thrown as ErrorShape & { status: number };
    if (typeof location === 'string') return status >= 300 && status < 400;
    return (
      !isOutage(status) &&
      isObject(body) &&
      print !== Object.prototype.toString &&
      String(thrown) === JSON.stringify(body)
    );
  },
};
const KNOWN = /* @__PURE__ */ Object.values(FRAMEWORKS);

/**
 * Whether a framework threw this to redirect or to answer, as Next.js, React Router, SvelteKit and TanStack Router do.
 * That is no failure, and passes through every policy and memo untouched.
 *
 * @example
 * const orNull = (error: unknown) => (isControlFlow(error) ? Promise.reject(error) : null);
 */
export function isControlFlow(thrown: unknown): boolean {
  if (!isObject(thrown)) return false;
  // Nearly all that is thrown is a plain failure, and this is asked several times of each.
  if (thrown instanceof Error && !thrown.digest && !thrown.$$typeof && !thrown.cause) return false;
  return KNOWN.some((knows) => knows(thrown));
}
