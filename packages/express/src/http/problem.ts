import { type ServerResponse, STATUS_CODES } from 'node:http';
import { successHeadersOf } from './success-headers.ts';

/** An error, in words that any client may read. */
export interface Problem {
  status: number;
  detail: string;
  retryAfterMs?: number | undefined;
  shouldRetry?: boolean | undefined;
}

/** Answers in the format of RFC 9457. */
export function sendProblem(res: ServerResponse, { status, detail, retryAfterMs, shouldRetry }: Problem): void {
  const title = STATUS_CODES[status] as string;
  const body = JSON.stringify({ title, status, detail });
  // A handler that failed may have described a body that never came.
  for (const name of [...successHeadersOf(res), 'trailer', 'transfer-encoding']) res.removeHeader(name);
  res.statusCode = status;
  res.statusMessage = title;
  res.setHeader('Content-Type', 'application/problem+json');
  res.setHeader('Content-Length', Buffer.byteLength(body));
  res.setHeader('Cache-Control', 'no-store');
  if (Number.isFinite(retryAfterMs)) res.setHeader('Retry-After', Math.ceil((retryAfterMs as number) / 1000));
  if (shouldRetry !== undefined) res.setHeader('X-Should-Retry', String(shouldRetry));
  res.end(body);
}
