import { emit, getClock, isObservingCalls, type Memoized, memoize } from '@retry/core';
import type { NextFunction, Request, Response } from 'express';
import { onClose } from '../http/close.ts';
import { invoke } from '../http/handler.ts';
import { itemsOf } from '../http/headers.ts';
import { type CacheRequest, type Source, shareableResponse, variantOf } from './cache-request.ts';
import { type Entry, forbidsStale, initialAgeOf } from './entry.ts';
import { targetOf } from './invalidation.ts';
import { Resource } from './resource.ts';
import { Run } from './run.ts';
import { sendStored, setCacheStatus } from './send.ts';
import { errorForWaiters, forbidsCaching, isOutage, NotShareable } from './sharing.ts';
import { TagWatch } from './tag-watch.ts';

/** Checked options. Times are in milliseconds. */
interface CacheSettings {
  ttl: number;
  staleWhileRevalidate?: number;
  staleIfError?: number;
  max: number;
}

/** What a request found in the cache, or came to by waiting. */
interface Lookup {
  readonly request: CacheRequest;
  readonly entry?: Entry;
  /** Whether the entry was made after the request came. */
  readonly isNew?: boolean;
  readonly error?: unknown;
  /** The run that it waited for. */
  readonly awaited: Run | undefined;
}

/** The responses of one handler, on core's memo. */
export class Cache {
  private readonly name: string;
  private readonly resources: Memoized<(pathAndQuery: string) => Resource>;
  private readonly entries: Memoized<(request: CacheRequest, signal?: AbortSignal) => Promise<Entry>>;
  private readonly tagWatch = new TagWatch();
  private made = 0;

  constructor(
    private readonly source: Source,
    private readonly settings: CacheSettings,
  ) {
    this.name = source.handler.name || 'cacheRoute';
    this.resources = memoize((_pathAndQuery: string) => new Resource(), { max: settings.max, silent: true });
    const load = async (request: CacheRequest, signal?: AbortSignal) => {
      const run = new Run(request.req, request.res);
      request.run = run;
      signal?.addEventListener('abort', () => run.stop());
      return request.resource.whileRunning(variantOf(request), run, () => this.entryFrom(request, run));
    };
    this.entries = memoize(load, {
      ...settings,
      name: this.name,
      silent: true,
      key: (request) => [request.resource, variantOf(request)],
      tags: (entry) => entry.tags,
      // Remembered for no time, such an outcome only ends the old entry, rather than let it be served stale.
      rememberErrors: (error) => !isOutage(error),
      errorTtl: 0,
    });
  }

  forget(pathAndQuery: string): void {
    this.resources.forget(pathAndQuery);
  }

  forgetTag(tags: string[]): void {
    this.entries.forgetTag(...tags);
    this.tagWatch.note(tags);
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
    let lookup = await this.lookUp(req, res, whose);
    while (hasBetterKey(lookup)) lookup = await this.lookUp(req, res, whose);
    this.report(lookup);
    const { request, entry, error, awaited } = lookup;

    const run = request.isHit ? undefined : request.run;
    if (request.isAnswered) return run?.passOn(next);
    if (request.hasLeft || res.headersSent) return;
    if (entry) {
      run?.stop();
      if (isPersonal(res, entry)) return this.goAround(req, res, next, 'bypass');
      return this.send(lookup, entry);
    }
    if (run) return run.release(next);

    // The run that it waited for was another client's.
    const failure = errorForWaiters(error);
    if (!failure) return this.goAround(req, res, next, 'miss');
    const shouldRetry = awaited?.buffered.getHeader('X-Should-Retry');
    if (shouldRetry) res.setHeader('X-Should-Retry', shouldRetry);
    setCacheStatus(res, 'fwd=miss; collapsed');
    next(failure);
  }

  private async lookUp(req: Request, res: Response, whose: string): Promise<Lookup> {
    const { origin, pathAndQuery } = targetOf(req);
    const resource = this.resources(pathAndQuery);
    const partition = [
      origin,
      req.protocol,
      req.headers.host ?? req.headers[':authority'],
      req.headers['x-forwarded-host'],
      whose,
    ];
    const request: CacheRequest = { req, res, resource, partition, vary: resource.varyFor(res) };
    const variant = variantOf(request);
    const client = new AbortController();
    onClose(res, () => {
      request.hasLeft = !request.isHit && !request.isAnswered;
      if (request.hasLeft) client.abort();
    });

    // The memo has one rule for all that is stale, so what may not be served has to go before it is asked.
    const isStrict = getClock().date() < resource.strictUntil;
    if (isStrict && !resource.runOf(variant) && !this.entries.peek(request)) this.entries.forget(request);
    // The new run takes the old one's place, and this request hears its outcome as any other does.
    if (resource.hasOverdueRun(variant)) this.entries.refresh(request, client.signal).catch(() => {});

    const madeBefore = this.made;
    // The memo does not say how it answers, but it counts a hit before it returns.
    const { hits } = this.entries.stats();
    const asking = this.entries(request, client.signal);
    request.isHit = this.entries.stats().hits > hits;
    if (request.isHit) request.stopMirroring?.();
    const awaited = resource.runOf(variant);
    return asking.then(
      (entry) => ({ request, awaited, entry, isNew: entry.serial > madeBefore }),
      (error: unknown) => ({ request, awaited, error }),
    );
  }

  /** The one event of a request. It is a hit just where `Cache-Status` says so. */
  private report({ request, entry }: Lookup): void {
    if (!isObservingCalls()) return;
    const { name, settings } = this;
    if (!request.isHit || !entry || isPersonal(request.res, entry)) emit({ type: 'miss', name });
    else emit({ type: 'hit', name, stale: getClock().date() - entry.date >= settings.ttl });
  }

  private send({ request: { req, res, isHit }, isNew }: Lookup, { response, date, initialAge }: Entry): void {
    const resident = Math.max(0, getClock().date() - date);
    const left = this.settings.ttl - resident;
    const ttl = left < Infinity ? `; ttl=${Math.floor(left / 1000)}` : '';
    const age = initialAge + resident;
    if (isHit) sendStored(req, res, response, `hit${ttl}`, age);
    else if (isNew) sendStored(req, res, response, 'fwd=miss; collapsed');
    else sendStored(req, res, response, `fwd=stale${ttl}; detail=stale-if-error`, age);
  }

  private async entryFrom(request: CacheRequest, run: Run): Promise<Entry> {
    const { res, resource } = request;
    const { buffered } = run;
    const { response, tags, isForgotten } = await this.tagWatch.during(() =>
      shareableResponse(request, run, this.source),
    );
    const initialAge = initialAgeOf(buffered, getClock().now() - run.startedAt);
    const entry = { response, tags, date: getClock().date(), initialAge, serial: ++this.made };
    // In a refresh, the real response has the headers of the old entry.
    if (forbidsStale(request.isHit ? buffered : res)) {
      const { ttl, staleWhileRevalidate = 0, staleIfError = 0 } = this.settings;
      resource.strictUntil = entry.date + ttl + Math.max(staleWhileRevalidate, staleIfError);
    }

    // Compression varies on the encoding, but does so anew for each client.
    const addedLater = itemsOf(res, 'vary').filter((name) => name !== 'accept-encoding');
    const vary = [...itemsOf(buffered, 'vary'), ...addedLater];
    if (vary.every((name) => request.vary.includes(name))) return entry;

    // Those who wait under this key may differ in the new headers, so the entry goes under a longer one.
    for (const name of vary) resource.vary.add(name);
    // The memo takes what is primed for new, so it would not check it against the tags forgotten during the run.
    if (!isForgotten) this.entries.prime([{ ...request, vary: resource.varyFor(buffered) }], Promise.resolve(entry));
    throw new NotShareable();
  }
}

/** Whether a request waited for another's run, and that showed a new `Vary`. */
function hasBetterKey({ request, entry, error }: Lookup): boolean {
  const { res, resource, vary, run, hasLeft } = request;
  if (entry || run || hasLeft || res.headersSent || errorForWaiters(error)) return false;
  return resource.varyFor(res).length > vary.length;
}

/** Whether earlier middleware has marked this response as one client's own, and the entry does not overrule it. */
function isPersonal(res: Response, { response }: Entry): boolean {
  return forbidsCaching(res) && !response.headers.some(([name]) => name.toLowerCase() === 'cache-control');
}
