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
 * Middleware may answer on the real response while the handler works on the buffered one: a timeout does, and so does
 * a layout that renders later. Each time it uses the real headers, they first get what the handler has set so far, so
 * that it builds on those or overrules them, as it would without the cache. Returns a function that takes them back.
 */
export function mirrorHeaders(buffered: Response, res: Response): () => void {
  const entry = { status: res.statusCode, headers: snapshotHeaders(res) };
  const mirrored = { ...entry };
  const middlewaresChanges: HeaderChanges[] = [];
  let afterMirroring = entry.headers;
  let state: 'idle' | 'busy' | 'over' = 'idle';

  function mirror() {
    if (state !== 'idle' || buffered.headersSent || res.headersSent) return;
    state = 'busy';
    middlewaresChanges.push(changesSince(afterMirroring, res));
    applyChanges(res, changesSince(mirrored.headers, buffered));
    if (res.statusCode === mirrored.status) res.statusCode = buffered.statusCode;
    mirrored.status = buffered.statusCode;
    mirrored.headers = snapshotHeaders(buffered);
    afterMirroring = snapshotHeaders(res);
    state = 'idle';
  }

  for (const key of HEADER_METHODS) if (key in res) beforeEachCall(res, key, mirror);
  onHeaders(res, mirror);

  return () => {
    const hasMirrored = state !== 'over' && middlewaresChanges.length > 0;
    state = 'over';
    if (!hasMirrored || res.headersSent) return;
    middlewaresChanges.push(changesSince(afterMirroring, res));
    restoreHeaders(res, entry.headers);
    applyChanges(res, middlewaresChanges.flat());
    if (res.statusCode === mirrored.status) res.statusCode = entry.status;
  };
}
