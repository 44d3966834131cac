import { keyText } from '@retry/core/kit';
import type { Request, Response } from 'express';
import onHeaders from 'on-headers';
import { onClose } from '../http/close.ts';
import { asFailure, type Handler } from '../http/handler.ts';
import { forOtherConnections, type StoredResponse } from '../http/stored-response.ts';
import { mirrorHeaders } from './mirrored-headers.ts';
import type { Resource } from './resource.ts';
import { Run } from './run.ts';
import { sendStored } from './send.ts';
import { allowsSharing, NotShareable, usesNonce } from './sharing.ts';

/** What makes a response, and what is asked of it. */
export interface Source {
  readonly handler: Handler;
  readonly maxBytes: number;
  readonly tagsOf: (req: Request, res: Response) => readonly string[];
}

/**
 * A request begins as `waiting`, and leaves that state at most once:
 * - `hit`: it gets an entry at once, so any run of its own is a refresh in the background;
 * - `answered`: its own run has sent it the response;
 * - `left`: its client has hung up.
 */
type State = 'waiting' | 'hit' | 'answered' | 'left';

// RFC 9111, section 3.1.
const FOR_ONE_PROXY = ['proxy-authenticate', 'proxy-authentication-info', 'proxy-authorization'];

/** One request's way through the cache. */
export class CacheRequest {
  /** The request headers that are in its key. */
  readonly vary: readonly string[];
  readonly variant: string;
  #state: State = 'waiting';
  #run: Run | undefined;
  #stopMirroring: (() => void) | undefined;
  readonly #client = new AbortController();

  /** `partition` holds the host, and the result of `key`. */
  constructor(
    readonly req: Request,
    readonly res: Response,
    readonly resource: Resource,
    private readonly partition: readonly unknown[],
  ) {
    this.vary = resource.varyFor(res);
    this.variant = this.variantBy(this.vary);
    onClose(res, () => {
      if (this.#state !== 'waiting') return;
      this.#state = 'left';
      this.#client.abort();
    });
  }

  get state(): State {
    return this.#state;
  }

  /** Aborts when the request has `left`. */
  get signal(): AbortSignal {
    return this.#client.signal;
  }

  /** The run that it started for its client, if any. */
  get ownRun(): Run | undefined {
    return this.#state === 'hit' ? undefined : this.#run;
  }

  /** What tells apart the responses of one resource. */
  variantBy(vary: readonly string[]): string {
    return keyText([this.partition, vary.map((name) => [name, this.req.headers[name]])]);
  }

  markHit(): void {
    this.#state = 'hit';
    this.#stopMirroring?.();
  }

  startRun(handler: Handler): Run {
    const { req, res } = this;
    const run = new Run(req, res);
    this.#run = run;
    this.#stopMirroring = mirrorHeaders(run.buffered, res);
    // Once middleware has answered on the real response, the handler may never do so. HTTP/2 finishes at a hang-up too.
    res.once('finish', () => res.writableEnded && this.ownRun?.stop());
    run.start(handler);
    return run;
  }

  /**
   * The response of its run, if others may have it. The request's client is answered first, since only then is it known
   * what earlier middleware adds.
   */
  async shareableResponse(run: Run, { maxBytes, tagsOf }: Source) {
    const { req, res } = this;
    const { buffered } = run;
    let response: StoredResponse | undefined;
    let tags: readonly string[];
    try {
      response = await run.collect(maxBytes);
      tags = tagsOf(buffered.req, buffered);
    } catch (error) {
      if (response) run.fail(asFailure(error));
      // A response that no client will take must not wait for one.
      if (this.#state !== 'waiting') run.stop();
      throw error;
    } finally {
      this.#stopMirroring?.();
    }

    if (this.#state !== 'hit') {
      if (res.headersSent) throw new NotShareable();
      if (this.#state === 'waiting') this.#state = 'answered';
      run.shareLocals();
      // Also to a client that has left, for the sake of that middleware.
      sendStored(req, res, response, 'fwd=miss');
    }
    await untilHeadIsFinal(res);
    if (!allowsSharing(res) || usesNonce(response, res) || usesNonce(response, buffered)) throw new NotShareable();
    return { response: forOtherConnections(response, buffered, FOR_ONE_PROXY), tags };
  }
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
