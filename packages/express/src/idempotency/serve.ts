import { randomUUID } from 'node:crypto';
import { keyText, refuse } from '@retry/core';
import type { NextFunction, Request, Response } from 'express';
import { markAwaited } from '../http/close.ts';
import { type Problem, sendProblem } from '../http/problem.ts';
import { type StoredResponse, setStoredHead } from '../http/stored-response.ts';
import { corkUntil } from './cork.ts';
import { postponeAbort } from './hang-up.ts';
import type { LeaseManager } from './lease-manager.ts';
import { record } from './record.ts';
import { digest, fingerprintOf, joinFingerprint, parseKey } from './request.ts';
import type { IdempotencyClaim } from './store.ts';
import { Waiters } from './waiters.ts';

/** Checked options. Times are in milliseconds. */
interface Settings {
  scope: (req: Request) => unknown;
  fingerprint: ((req: Request) => unknown) | undefined;
  releaseIf: ((req: Request, res: Response) => boolean) | undefined;
  wait: number;
  maxRun: number;
  maxBytes: number;
}

type Admission = IdempotencyClaim | StoredResponse | Problem;

const SOON = { retryAfterMs: 1000, shouldRetry: true };

const REUSED: Problem = { status: 422, detail: 'This Idempotency-Key was used for another request.' };
const RUNNING: Problem = { status: 409, detail: 'The request with this Idempotency-Key is still running.', ...SOON };
const NOT_KEPT: Problem = {
  status: 409,
  detail: 'The request with this Idempotency-Key has run, but its response was not kept.',
  shouldRetry: false,
};
const NO_STORE: Problem = { status: 503, detail: 'The Idempotency-Key could not be recorded.', ...SOON };

const isRunning = (admission: Admission) => admission === RUNNING;

function replay(res: Response, response: StoredResponse): void {
  const send = setStoredHead(res, response);
  res.setHeader('Idempotent-Replayed', 'true');
  // Each repeat would get this same error.
  if (response.status >= 400) res.setHeader('X-Should-Retry', 'false');
  send();
}

/** Lets the first request with a key pass, and answers the others for it. */
export function serveOnce(leases: LeaseManager, settings: Settings) {
  const { scope, releaseIf, wait, maxRun, maxBytes } = settings;
  const waiters = new Waiters(wait);

  /** The request's bid for its key, or its problem. */
  async function claimOf(req: Request, header: string): Promise<IdempotencyClaim | Problem> {
    const key = parseKey(header);
    if (typeof key !== 'string') return key;
    const own = fingerprintOf(req);
    if (typeof own !== 'string') return own;
    const whose = scope(req);
    if (typeof whose !== 'string') refuse("idempotency: scope's result", whose, 'return a string, such as a user id');
    const fingerprint = joinFingerprint(own, await settings.fingerprint?.(req));
    return { key: digest(keyText([whose, key])), owner: randomUUID(), fingerprint };
  }

  /** The claim, if it got its key. Otherwise the answer that the request gets in place of a run. */
  async function admit(req: Request, res: Response, header: string): Promise<Admission> {
    const claim = await claimOf(req, header);
    if ('detail' in claim) return claim;
    async function ask(claim: IdempotencyClaim): Promise<Admission> {
      const found = await leases.claim(claim);
      if (!found) return NO_STORE;
      if (found.state === 'claimed') return claim;
      if (found.fingerprint !== claim.fingerprint) return REUSED;
      return found.state === 'running' ? RUNNING : (found.response ?? NOT_KEPT);
    }
    return waiters.ask(claim.key, res, () => ask(claim), isRunning);
  }

  /** Sees a claim through to its outcome. */
  function follow(req: Request, res: Response, claim: IdempotencyClaim, onEnd: () => void): void {
    const lease = leases.keepAlive(claim);
    markAwaited(res);
    record(res, {
      maxBytes,
      maxRun,
      didNoWork: () => releaseIf?.(req, res) ?? false,
      onOutcome(outcome) {
        const ending = outcome === 'no work' ? lease.release() : lease.complete(outcome);
        // The client may be back at once, and must find the key free.
        if (outcome === 'no work') corkUntil(res, ending);
        ending.then(() => waiters.wake(claim.key));
        onEnd();
      },
    });
  }

  return async function serve(req: Request, res: Response, next: NextFunction, header: string): Promise<void> {
    const { headersSent } = res;
    const allowAbort = postponeAbort(req);
    const answer = await admit(req, res, header).catch((error: unknown) => {
      allowAbort();
      throw error;
    });
    // Earlier middleware, such as a timeout, may have answered while the store was asked.
    const isTooLate = res.writableEnded || res.headersSent !== headersSent;
    if ('owner' in answer && !isTooLate) {
      follow(req, res, answer, allowAbort);
      return next();
    }
    allowAbort();
    if ('owner' in answer) await leases.release(answer);
    else if (isTooLate) return;
    else if ('body' in answer) replay(res, answer);
    else sendProblem(res, answer);
  };
}
