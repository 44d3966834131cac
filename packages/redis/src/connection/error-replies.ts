const textOf = (error: unknown) => String(Object(error).message);

/**
 * Whether a cluster has turned a command away, unrun, because it is moving the slot of its keys. "Cannot find node" is
 * what the `redis` client makes of an ASK that names a node with no slots yet.
 */
export const isSlotMoving = (error: unknown): boolean => /^(TRYAGAIN|Cannot find node) /.test(textOf(error));

/** Whether Redis itself answered with the error. After any other failure, the command may have run. */
export const isErrorReply = (error: unknown): boolean => /^[A-Z]{3,} /.test(textOf(error)) || isSlotMoving(error);

/** Whether a command may succeed later: the connection broke, or the server is starting, busy or changing its role. */
export const isTransient = (error: unknown): boolean =>
  !isErrorReply(error) ||
  /\b(ASK|BUSY|CLUSTERDOWN|LOADING|MASTERDOWN|MISCONF|MOVED|NOREPLICAS|READONLY|TRYAGAIN)\b/.test(textOf(error));
