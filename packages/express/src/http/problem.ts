import { type ServerResponse, STATUS_CODES } from 'node:http';
import { formatProblem, type Problem } from '@retry/core/kit';
import { setStatus } from './host.ts';
import { successHeadersOf } from './success-headers.ts';

/** Answers in the format of RFC 9457. */
export function sendProblem(res: ServerResponse, problem: Problem): void {
  const title = STATUS_CODES[problem.status] as string;
  const { headers, body } = formatProblem(problem, title);
  // A handler that failed may have described a body that never came.
  for (const name of [...successHeadersOf(res), 'trailer', 'transfer-encoding']) res.removeHeader(name);
  setStatus(res, problem.status, title);
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  res.setHeader('Content-Length', Buffer.byteLength(body));
  res.end(body);
}
