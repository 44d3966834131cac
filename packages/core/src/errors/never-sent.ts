import { type ErrorShape, fits, innerOf, withCauses } from './causes.ts';
import { isRejection } from './classes.ts';
import { statusIn } from './reading.ts';

function foundNoConnection({ code, syscall, details }: ErrorShape): boolean {
  return (
    fits(code, /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/) ||
    syscall === 'connect' ||
    fits(details, /^No connection established/)
  );
}

/** A client that followed a redirect, or tried again by itself, reports only how its last request ended. */
function maySendTwice(link: ErrorShape): boolean {
  return (
    !!(statusIn(link) || link.request?._redirectCount) ||
    (link.$metadata?.attempts ?? 1) !== 1 ||
    fits(link.message, /Request was retried/) ||
    fits(link.name, /^Mongo/)
  );
}

/** Whether a failure proves that nothing left this process, so that even a payment may be tried again. */
export function wasNeverSent(error: unknown): boolean {
  const links = withCauses(error);
  // The innermost errors: one, or one for each address that was tried.
  const roots = links.filter((link) => !innerOf(link).length);
  return (
    !!roots.length && roots.every((root) => isRejection(root) || foundNoConnection(root)) && !links.some(maySendTwice)
  );
}
