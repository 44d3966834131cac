import { type ServerResponse, STATUS_CODES } from 'node:http';

/** An error, in words that any client may read. */
export interface Problem {
  status: number;
  detail: string;
  retryAfterMs?: number | undefined;
  shouldRetry?: boolean | undefined;
}

// A handler that failed may have described a body that never came.
const OF_ANOTHER_BODY =
  /^(content-(disposition|encoding|language|range)|etag|last-modified|trailer|transfer-encoding)$/;

/** Answers in the format of RFC 9457. */
export function sendProblem(res: ServerResponse, { status, detail, retryAfterMs, shouldRetry }: Problem): void {
  const title = STATUS_CODES[status] as string;
  const body = JSON.stringify({ title, status, detail });
  for (const name of res.getHeaderNames()) if (OF_ANOTHER_BODY.test(name)) res.removeHeader(name);
  res.statusCode = status;
  res.statusMessage = title;
  res.setHeader('Content-Type', 'application/problem+json');
  res.setHeader('Content-Length', Buffer.byteLength(body));
  res.setHeader('Cache-Control', 'no-store');
  if (Number.isFinite(retryAfterMs)) res.setHeader('Retry-After', Math.ceil((retryAfterMs as number) / 1000));
  if (shouldRetry !== undefined) res.setHeader('X-Should-Retry', String(shouldRetry));
  res.end(body);
}
