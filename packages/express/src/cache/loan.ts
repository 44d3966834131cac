import type { Response } from 'express';
import onHeaders from 'on-headers';
import {
  applyChanges,
  changesSince,
  HEADER_METHODS,
  type HeaderChanges,
  restoreHeaders,
  snapshotHeaders,
} from '../http/headers.ts';
import { beforeEachCall } from '../http/method.ts';

/**
 * Middleware may answer on the real response while the handler works on the stand-in: a timeout does, and so does a
 * layout that renders later. Each time it uses the real headers, they first get what the handler has set so far, so
 * that it builds on those or overrules them, as it would without the cache. Returns a function that takes them back.
 */
export function lendHead(standIn: Response, res: Response): () => void {
  const entry = { status: res.statusCode, headers: snapshotHeaders(res) };
  const lent = { ...entry };
  const middlewaresChanges: HeaderChanges[] = [];
  let afterLoan = entry.headers;
  let state: 'idle' | 'busy' | 'over' = 'idle';

  function lend() {
    if (state !== 'idle' || standIn.headersSent || res.headersSent) return;
    state = 'busy';
    middlewaresChanges.push(changesSince(afterLoan, res));
    applyChanges(res, changesSince(lent.headers, standIn));
    if (res.statusCode === lent.status) res.statusCode = standIn.statusCode;
    lent.status = standIn.statusCode;
    lent.headers = snapshotHeaders(standIn);
    afterLoan = snapshotHeaders(res);
    state = 'idle';
  }

  for (const key of HEADER_METHODS) beforeEachCall(res, key, lend);
  onHeaders(res, lend);

  return () => {
    const hasLent = state !== 'over' && middlewaresChanges.length > 0;
    state = 'over';
    if (!hasLent || res.headersSent) return;
    middlewaresChanges.push(changesSince(afterLoan, res));
    restoreHeaders(res, entry.headers);
    applyChanges(res, middlewaresChanges.flat());
    if (res.statusCode === lent.status) res.statusCode = entry.status;
  };
}
