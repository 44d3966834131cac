import { getClock, type Memoized, memoize } from '@retry/core';
import { emit, isObservingCalls, type Loaded, type LoadInfo, LoadingCache, readMemoOptions } from '@retry/core/kit';
import type { NextFunction, Request, Response } from 'express';
import { invoke } from '../http/handler.ts';
import { itemsOf } from '../http/headers.ts';
import { CacheRequest, type Source } from './cache-request.ts';
import { type Entry, forbidsStale, initialAgeOf } from './entry.ts';
import { targetOf } from './invalidation.ts';
import { Resource } from './resource.ts';
import type { Run } from './run.ts';
import { sendStored, setCacheStatus } from './send.ts';
import { errorForWaiters, forbidsCaching, isOutage, NotShareable } from './sharing.ts';

/** Checked options. Times are in milliseconds. */
interface CacheSettings {
  ttl: number;
  staleWhileRevalidate?: number;
  staleIfError?: number;
  max: number;
}

/** An entry: from memory, from the run that the request waited for, or an old one in place of that run's failure. */
type Found = { readonly status: 'fresh' | 'stale' | 'loaded' | 'fallback'; readonly entry: Entry };
/** The run that the request waited for left no entry. */
type Failed = { readonly status: 'failed'; readonly error: unknown; readonly run: Run | undefined };
type Outcome = { readonly request: CacheRequest } & (Found | Failed);

/** The responses of one handler. */
export class Cache {
  private readonly name: string;
  private readonly resources: Memoized<(pathAndQuery: string) => Resource>;
  readonly entries: LoadingCache<Entry>;

  constructor(
    private readonly source: Source,
    private readonly settings: CacheSettings,
  ) {
    this.name = source.handler.name || 'cacheRoute';
    this.resources = memoize((_pathAndQuery: string) => new Resource(), { max: settings.max, silent: true });
    // Remembered for no time, an error that is no outage only ends the old entry, rather than let it be served stale.
    const errors = { rememberErrors: (error: unknown) => !isOutage(error), errorTtl: 0 };
    this.entries = new LoadingCache(readMemoOptions({ ...settings, ...errors, name: this.name, silent: true }));
  }

  forget(pathAndQuery: string): void {
    this.resources.forget(pathAndQuery);
  }

  clear(): void {
    this.resources.clear();
    this.entries.clear();
  }

  /** Runs the handler as if there were no cache. */
  goAround(req: Request, res: Response, next: NextFunction, reason: 'bypass' | 'method' | 'miss'): void {
    setCacheStatus(res, `fwd=${reason}`);
    invoke(() => this.source.handler(req, res, next), next);
  }

  /** Runs once for each request that looks in the cache, however often that request has to look. */
  async serve(req: Request, res: Response, next: NextFunction, whose: string): Promise<void> {
    let outcome = await this.lookUp(req, res, whose);
    while (hasBetterKey(outcome)) outcome = await this.lookUp(req, res, whose);
    if (isObservingCalls()) this.report(outcome);

    const { state, ownRun } = outcome.request;
    if (state === 'answered') return ownRun?.passOn(next);
    if (state === 'left' || res.headersSent) return;
    if (outcome.status !== 'failed') {
      ownRun?.stop();
      return isPersonal(res, outcome.entry) ? this.goAround(req, res, next, 'bypass') : this.send(req, res, outcome);
    }
    if (ownRun) return ownRun.release(next);

    // The run that it waited for was another client's.
    const failure = errorForWaiters(outcome.error);
    if (!failure) return this.goAround(req, res, next, 'miss');
    const shouldRetry = outcome.run?.buffered.getHeader('X-Should-Retry');
    if (shouldRetry) res.setHeader('X-Should-Retry', shouldRetry);
    setCacheStatus(res, 'fwd=miss; collapsed');
    next(failure);
  }

  private lookUp(req: Request, res: Response, whose: string): Promise<Outcome> {
    const { origin, host, pathAndQuery } = targetOf(req);
    const resource = this.resources(pathAndQuery);
    const partition = [origin, req.protocol, host, req.headers['x-forwarded-host'], whose];
    const request = new CacheRequest(req, res, resource, partition);
    const { variant, signal } = request;
    const loader = (load: LoadInfo) => this.load(request, load);

    // The new run takes the old one's place, and this request hears its outcome as any other does.
    if (resource.hasOverdueRun(variant)) this.entries.refresh([resource, variant], loader, signal).catch(() => {});
    const lookup = this.entries.lookUp([resource, variant], loader, signal);
    const { status } = lookup;
    if (status !== 'miss') request.markHit();
    const run = resource.runOf(variant);
    return lookup.answer.then(
      (entry) => ({ request, entry, status: status !== 'miss' ? status : lookup.isFallback ? 'fallback' : 'loaded' }),
      (error: unknown) => ({ request, status: 'failed', error, run }),
    );
  }

  private async load(request: CacheRequest, load: LoadInfo): Promise<Loaded<Entry>> {
    const { res, resource } = request;
    const run = request.startRun(this.source.handler);
    const { buffered } = run;
    load.signal?.addEventListener('abort', () => run.stop());
    const sharing = request.shareableResponse(run, this.source);
    const { response, tags } = await resource.whileRunning(request.variant, run, sharing);

    const initialAge = initialAgeOf(buffered, getClock().now() - run.startedAt);
    // In a refresh, the real response has the headers of the old entry.
    const mayBeStale = !forbidsStale(request.state === 'hit' ? buffered : res);
    const loaded = {
      value: { response, date: getClock().date(), initialAge },
      ttl: this.settings.ttl,
      tags,
      mayBeStale,
    };

    // Compression varies on the encoding, but does so anew for each client.
    const addedLater = itemsOf(res, 'vary').filter((name) => name !== 'accept-encoding');
    const vary = [...itemsOf(buffered, 'vary'), ...addedLater];
    if (vary.every((name) => request.vary.includes(name))) return loaded;

    // Those who wait under this key may differ in the new headers, so the entry goes under a longer one.
    for (const name of vary) resource.vary.add(name);
    const variant = request.variantBy(resource.varyFor(buffered));
    if (!load.isForgotten(tags)) this.entries.prime([resource, variant], Promise.resolve(loaded));
    throw new NotShareable();
  }

  /** The one event of a request. It is a hit just where `Cache-Status` says so. */
  private report(outcome: Outcome): void {
    const { name } = this;
    const { status, request } = outcome;
    const isHit = (status === 'fresh' || status === 'stale') && !isPersonal(request.res, outcome.entry);
    emit(isHit ? { type: 'hit', name, stale: status === 'stale' } : { type: 'miss', name });
  }

  private send(req: Request, res: Response, { status, entry: { response, date, initialAge } }: Found): void {
    const resident = Math.max(0, getClock().date() - date);
    const left = this.settings.ttl - resident;
    const ttl = left < Infinity ? `; ttl=${Math.floor(left / 1000)}` : '';
    const age = initialAge + resident;
    if (status === 'loaded') sendStored(req, res, response, 'fwd=miss; collapsed');
    else if (status === 'fallback') sendStored(req, res, response, `fwd=stale${ttl}; detail=stale-if-error`, age);
    else sendStored(req, res, response, `hit${ttl}`, age);
  }
}

/** Whether a request waited for another's run, and that showed a new `Vary`. */
function hasBetterKey(outcome: Outcome): boolean {
  const { res, resource, vary, state, ownRun } = outcome.request;
  if (outcome.status !== 'failed' || state !== 'waiting' || ownRun || res.headersSent) return false;
  return !errorForWaiters(outcome.error) && resource.varyFor(res).length > vary.length;
}

/** Whether earlier middleware has marked this response as one client's own, and the entry does not overrule it. */
function isPersonal(res: Response, { response }: Entry): boolean {
  return forbidsCaching(res) && !response.headers.some(([name]) => name.toLowerCase() === 'cache-control');
}
