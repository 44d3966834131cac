import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Duration, duration } from '@retry/core';
import { callback, countFrom, flag, readOptions, refuse } from '@retry/core/kit';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { isAwaited } from '../http/close.ts';
import { invoke } from '../http/handler.ts';
import { sendProblem } from '../http/problem.ts';
import { lifetimeOption, MEBIBYTE } from '../options.ts';
import { isInAttempt } from '../retry/attempt-views.ts';
import type { FromRoute, Route, RouteRequest, RouteResponse, Untyped } from '../route-types.ts';
import { LeaseManager, report } from './lease-manager.ts';
import { memoryStore } from './memory-store.ts';
import { serveOnce } from './middleware.ts';
import { KeyStateMachine } from './state-machine.ts';
import type { IdempotencyStore } from './store.ts';
import { Waiters } from './waiters.ts';

/** The options of `idempotency`. `Req` and `Res` are the types that its functions see. */
export interface IdempotencyOptions<Req = Request, Res = Response> {
  /** Says whose key it is: the ids of the user and of any tenant. Not a token, which may change between attempts. */
  scope: (req: Req) => string;
  /** Where keys are kept. Default: this middleware's own memory, which holds `max` keys and 256 MiB. */
  store?: IdempotencyStore | undefined;
  /** How long a response is replayed, from its end. Default: `'24h'`. */
  ttl?: Duration | undefined;
  /** How long a key stays taken after its process has died. Default: `'30s'`. */
  lease?: Duration | undefined;
  /** How long a handler has to end its response after the client has left. Default: `'5m'`. */
  maxRun?: Duration | undefined;
  /** Answers 400 to a request without a key. Default: false. */
  required?: boolean | undefined;
  /** The most keys in the default store. Default: 100,000. */
  max?: number | undefined;
  /** The largest body that is stored, in bytes. Default: 1 MiB. */
  maxBytes?: number | undefined;
  /** How long a repeat waits for the first run's response, before it gets 409. At most 1000 wait. Default: 0. */
  wait?: Duration | undefined;
  /** Asked when the response ends. True says that no work was done, and frees the key, as a 307 or 308 always does. */
  releaseIf?: ((req: Req, res: Res) => boolean) | undefined;
  /**
   * What a repeat must share with the first request, beside its method, URL and body: plain data, or its promise.
   * Default: the files that multer and its like leave on `req`.
   */
  fingerprint?: ((req: Req) => unknown) | undefined;
}

/** As the last signature of a middleware, this leaves the types of later handlers to their route. */
type Neutral = (req: IncomingMessage, res: ServerResponse, next: NextFunction) => void;

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

const MISSING = { status: 400, detail: 'This request needs an Idempotency-Key header.' };

function storeOption(value: unknown, subject: string): IdempotencyStore {
  const isStore = ['claim', 'renew', 'complete', 'release'].every((key) => typeof Object(value)[key] === 'function');
  return isStore ? (value as IdempotencyStore) : refuse(subject, value, 'pass an IdempotencyStore');
}

/** Unless it is sure that no work was done, the key stays: a promise, or an error, is no yes. */
function releaseIfOption(value: unknown, subject: string): (req: Request, res: Response) => boolean {
  const releaseIf = callback<(req: Request, res: Response) => unknown>(value, subject);
  return (req, res) => {
    try {
      const answer = releaseIf(req, res);
      if (answer instanceof Promise) answer.catch(report);
      return flag(answer || false, `${subject}'s result`);
    } catch (error) {
      report(error);
      return false;
    }
  };
}

/**
 * Middleware that runs a request once for each `Idempotency-Key`, and answers its repeats with the stored response.
 * Put it after the body parser, authentication and any limiter. By default it keeps keys in memory for 24 hours.
 *
 * @example
 * import { idempotency } from '@retry/express';
 * import express, { type Request, type RequestHandler } from 'express';
 *
 * declare const userIdOf: (req: Request) => string;
 * declare const createOrder: RequestHandler;
 * express().post('/orders', express.json(), idempotency({ scope: userIdOf }), createOrder);
 */
export function idempotency<Params, ResBody, ReqBody, Query, Locals extends Untyped['locals']>(
  options: FromRoute<
    Params,
    IdempotencyOptions<RouteRequest<Params, ResBody, ReqBody, Query, Locals>, NoInfer<RouteResponse<ResBody, Locals>>>
  >,
): Route<Params, ResBody, ReqBody, Query, Locals> & Neutral;
export function idempotency(options: IdempotencyOptions): RequestHandler {
  const readers = {
    scope: callback<(req: Request) => unknown>,
    store: storeOption,
    ttl: lifetimeOption,
    lease: lifetimeOption,
    maxRun: lifetimeOption,
    required: flag,
    max: countFrom(1),
    maxBytes: countFrom(0),
    wait: duration,
    releaseIf: releaseIfOption,
    fingerprint: callback<(req: Request) => unknown>,
  };
  const given = readOptions('idempotency', options, readers, ['scope']);
  const { store, max, ttl = 86_400_000, lease = 30_000, wait = 0, required, ...settings } = given;
  if (store && max) refuse('idempotency: max', max, 'leave it out, since it limits only the default store');
  const leases = new LeaseManager(store ?? memoryStore(max ?? 100_000), lease, ttl);
  const machine = new KeyStateMachine(leases, new Waiters(wait));
  const serve = serveOnce(machine, { maxRun: 300_000, maxBytes: MEBIBYTE, ...settings });

  return function idempotency(req, res, next) {
    // Mounted twice on one path, it would find its own request running.
    if (SAFE_METHODS.includes(req.method) || isAwaited(res)) return next();
    if (isInAttempt(req)) throw new TypeError('idempotency: this is inside retryRoute; mount it before retryRoute');
    const header = req.get('Idempotency-Key');
    if (header !== undefined) invoke(() => serve(req, res, next, header), next);
    else if (required) sendProblem(res, MISSING);
    else next();
  };
}
