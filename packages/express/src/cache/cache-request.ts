import { keyText } from '@retry/core';
import type { Request, Response } from 'express';
import onHeaders from 'on-headers';
import { isClosed, onClose } from '../http/close.ts';
import { asFailure, type Handler } from '../http/handler.ts';
import { forOtherConnections, type StoredResponse } from '../http/stored-response.ts';
import { mirrorHeaders } from './mirrored-headers.ts';
import type { Resource } from './resource.ts';
import type { Run } from './run.ts';
import { sendStored } from './send.ts';
import { allowsSharing, NotShareable, usesNonce } from './sharing.ts';

/** One request's way through the cache. */
export interface CacheRequest {
  readonly req: Request;
  readonly res: Response;
  readonly resource: Resource;
  /** The host, and the result of `key`. */
  readonly partition: readonly unknown[];
  /** The request headers that are in its key. */
  readonly vary: readonly string[];
  /** Whether the memo answered at once, so that any run is a refresh in the background. */
  isHit?: boolean;
  /** Takes the handler's headers off the real response, where middleware may have been shown them. */
  stopMirroring?: () => void;
  /** The run that it started, if any. */
  run?: Run;
  /** Whether its client left while it waited. */
  hasLeft?: boolean;
  /** Whether that run's response was sent from within the load. */
  isAnswered?: boolean;
}

/** What tells apart the responses of one resource. */
export function variantOf({ req, partition, vary }: CacheRequest): string {
  return keyText([partition, vary.map((name) => [name, req.headers[name]])]);
}

/** Resolves once earlier middleware has had its say, as a session does when it adds its cookie to the head. */
async function untilHeadIsFinal(res: Response): Promise<void> {
  if (res.headersSent) return;
  await new Promise<void>((resolve) => {
    onHeaders(res, resolve);
    onClose(res, resolve);
  });
  // Node writes no head for a client that has left.
  if (!res.headersSent) res.writeHead(res.statusCode);
}

/** What makes a response, and what is asked of it. */
export interface Source {
  readonly handler: Handler;
  readonly maxBytes: number;
  readonly tagsOf: (req: Request, res: Response) => readonly string[];
}

// RFC 9111, section 3.1.
const FOR_ONE_PROXY = ['proxy-authenticate', 'proxy-authentication-info', 'proxy-authorization'];

/**
 * The response of a request's own run, if others may have it. Its client is answered first, since only then is it known
 * what earlier middleware adds.
 */
export async function shareableResponse(
  request: CacheRequest,
  run: Run,
  { handler, maxBytes, tagsOf }: Source,
): Promise<{ response: StoredResponse; tags: readonly string[] }> {
  const { req, res } = request;
  const { buffered } = run;
  request.stopMirroring = mirrorHeaders(buffered, res);
  // Once middleware has answered on the real response, the handler may never do so.
  // HTTP/2 also says `finish` at a hang-up.
  res.once('finish', () => res.writableEnded && !request.isHit && run.stop());
  run.start(handler);

  let response: StoredResponse | undefined;
  let tags: readonly string[];
  try {
    response = await run.collect(maxBytes);
    tags = tagsOf(buffered.req, buffered);
  } catch (error) {
    if (response) run.fail(asFailure(error));
    // A response that no client will take must not wait for one.
    if (request.isHit || isClosed(res)) run.stop();
    throw error;
  } finally {
    request.stopMirroring();
  }

  if (!request.isHit) {
    if (res.headersSent) throw new NotShareable();
    request.isAnswered = true;
    run.shareLocals();
    sendStored(req, res, response, 'fwd=miss');
  }
  await untilHeadIsFinal(res);
  if (!allowsSharing(res) || usesNonce(response, res) || usesNonce(response, buffered)) throw new NotShareable();
  return { response: forOtherConnections(response, buffered, FOR_ONE_PROXY), tags };
}
