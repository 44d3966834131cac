const textOf = (error: unknown) => String(Object(error).message);

/** Whether Redis itself refused a command. After any other failure, the command may have run. */
export const isErrorReply = (error: unknown): boolean => /^[A-Z]{3,} /.test(textOf(error));

/** Whether a command may succeed later: the connection broke, or the server is starting, busy or changing its role. */
export const isTransient = (error: unknown): boolean =>
  !isErrorReply(error) ||
  /\b(BUSY|CLUSTERDOWN|LOADING|MASTERDOWN|MISCONF|MOVED|NOREPLICAS|READONLY|TRYAGAIN)\b/.test(textOf(error));
