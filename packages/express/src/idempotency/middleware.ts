import { refuse } from '@retry/core/kit';
import type { NextFunction, Request, Response } from 'express';
import { closeSignal, markAwaited } from '../http/close.ts';
import { sendProblem } from '../http/problem.ts';
import { type StoredResponse, setStoredHead } from '../http/stored-response.ts';
import { fingerprintsOf } from './fingerprint.ts';
import { postponeAbort } from './hang-up.ts';
import { corkUntil, holdFinish } from './hold-back.ts';
import type { Lease } from './lease-manager.ts';
import { record } from './record.ts';
import { type Decision, type KeyStateMachine, parseKey } from './state-machine.ts';

/** Checked options. Times are in milliseconds. */
interface Settings {
  scope: (req: Request) => unknown;
  fingerprint?: (req: Request) => unknown;
  releaseIf?: (req: Request, res: Response) => boolean;
  maxRun: number;
  maxBytes: number;
}

function replay(res: Response, response: StoredResponse): void {
  const send = setStoredHead(res, response);
  res.setHeader('Idempotent-Replayed', 'true');
  // Each repeat would get this same error.
  if (response.status >= 400) res.setHeader('X-Should-Retry', 'false');
  send();
}

/** Describes each request to the state machine, and carries out its decision. */
export function serveOnce(machine: KeyStateMachine, settings: Settings) {
  const { releaseIf, maxRun, maxBytes } = settings;

  async function decide(req: Request, res: Response, header: string): Promise<Decision> {
    const key = parseKey(header);
    if (typeof key !== 'string') return { action: 'reject', problem: key };
    const fingerprints = await fingerprintsOf(req, settings.fingerprint);
    if ('detail' in fingerprints) return { action: 'reject', problem: fingerprints };
    const scope = settings.scope(req);
    if (typeof scope !== 'string') refuse("idempotency: scope's result", scope, 'return a string, such as a user id');
    return machine.decide({ key, scope, ...fingerprints, hangUpSignal: () => closeSignal(res) });
  }

  /** Ends the lease with what later handlers make of the response. */
  function capture(req: Request, res: Response, lease: Lease, onEnd: () => void): void {
    markAwaited(res);
    const finish = holdFinish(res);
    record(res, {
      maxBytes,
      maxRun,
      didNoWork: () => releaseIf?.(req, res) ?? false,
      onOutcome(outcome) {
        const telling = outcome === 'no work' ? lease.release() : lease.complete(outcome);
        // The client may be back at once, and must find the key free.
        if (outcome === 'no work') corkUntil(res, telling);
        telling.then(finish);
        onEnd();
      },
    });
  }

  return async function serve(req: Request, res: Response, next: NextFunction, header: string): Promise<void> {
    const { headersSent } = res;
    const allowAbort = postponeAbort(req);
    const decision = await decide(req, res, header).catch((error: unknown) => {
      allowAbort();
      throw error;
    });
    // Earlier middleware, such as a timeout, may have answered while the store was asked.
    const isTooLate = res.writableEnded || res.headersSent !== headersSent;
    if (decision.action === 'run' && !isTooLate) {
      capture(req, res, decision.lease, allowAbort);
      return next();
    }
    allowAbort();
    if (decision.action === 'run') await decision.lease.release();
    else if (isTooLate) return;
    else if (decision.action === 'replay') replay(res, decision.response);
    else sendProblem(res, decision.problem);
  };
}
