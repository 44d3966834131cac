import { emit, getClock, isObservingCalls, type Memoized, memoize } from '@retry/core';
import type { NextFunction, Request, Response } from 'express';
import { onClose } from '../http/close.ts';
import { invoke } from '../http/handler.ts';
import { itemsOf } from '../http/headers.ts';
import { type Entry, forbidsStale, initialAgeOf } from './entry.ts';
import { targetOf } from './invalidation.ts';
import { Page } from './page.ts';
import { Run } from './run.ts';
import { sendStored, setCacheStatus } from './send.ts';
import { errorForWaiters, forbidsCaching, isOutage, NotShareable } from './sharing.ts';
import { TagWatch } from './tag-watch.ts';
import { type Source, shareableResponse, type Visit, variantOf } from './visit.ts';

/** Checked options. Times are in milliseconds. */
interface CacheSettings {
  ttl: number;
  staleWhileRevalidate?: number;
  staleIfError?: number;
  max: number;
}

/** What a request found in the cache, or came to by waiting. */
interface Finding {
  readonly visit: Visit;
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
  private readonly pages: Memoized<(pathAndQuery: string) => Page>;
  private readonly entries: Memoized<(visit: Visit, signal?: AbortSignal) => Promise<Entry>>;
  private readonly tagWatch = new TagWatch();
  private made = 0;

  constructor(
    private readonly source: Source,
    private readonly settings: CacheSettings,
  ) {
    this.name = source.handler.name || 'cacheRoute';
    this.pages = memoize((_pathAndQuery: string) => new Page(), { max: settings.max, silent: true });
    const load = async (visit: Visit, signal?: AbortSignal) => {
      const run = new Run(visit.req, visit.res);
      visit.run = run;
      signal?.addEventListener('abort', () => run.stop());
      return visit.page.whileRunning(variantOf(visit), run, () => this.entryFrom(visit, run));
    };
    this.entries = memoize(load, {
      ...settings,
      name: this.name,
      silent: true,
      key: (visit) => [visit.page, variantOf(visit)],
      tags: (entry) => entry.tags,
      // Remembered for no time, such an outcome only ends the old entry, rather than let it be served stale.
      rememberErrors: (error) => !isOutage(error),
      errorTtl: 0,
    });
  }

  forget(pathAndQuery: string): void {
    this.pages.forget(pathAndQuery);
  }

  forgetTag(tags: string[]): void {
    this.entries.forgetTag(...tags);
    this.tagWatch.note(tags);
  }

  clear(): void {
    this.pages.clear();
    this.entries.clear();
  }

  /** Runs the handler as if there were no cache. */
  goAround(req: Request, res: Response, next: NextFunction, reason: 'bypass' | 'method' | 'miss'): void {
    setCacheStatus(res, `fwd=${reason}`);
    invoke(() => this.source.handler(req, res, next), next);
  }

  /** Runs once for each request that looks in the cache, however often that request has to look. */
  async serve(req: Request, res: Response, next: NextFunction, whose: string): Promise<void> {
    let finding = await this.lookUp(req, res, whose);
    while (hasBetterKey(finding)) finding = await this.lookUp(req, res, whose);
    this.report(finding);
    const { visit, entry, error, awaited } = finding;

    const run = visit.isHit ? undefined : visit.run;
    if (visit.isAnswered) return run?.passOn(next);
    if (visit.hasLeft || res.headersSent) return;
    if (entry) {
      run?.stop();
      if (isPersonal(res, entry)) return this.goAround(req, res, next, 'bypass');
      return this.send(finding, entry);
    }
    if (run) return run.release(next);

    // The run that it waited for was another client's.
    const failure = errorForWaiters(error);
    if (!failure) return this.goAround(req, res, next, 'miss');
    const shouldRetry = awaited?.standIn.getHeader('X-Should-Retry');
    if (shouldRetry) res.setHeader('X-Should-Retry', shouldRetry);
    setCacheStatus(res, 'fwd=miss; collapsed');
    next(failure);
  }

  private async lookUp(req: Request, res: Response, whose: string): Promise<Finding> {
    const { origin, pathAndQuery } = targetOf(req);
    const page = this.pages(pathAndQuery);
    const audience = [origin, req.protocol, req.headers.host, req.headers['x-forwarded-host'], whose];
    const visit: Visit = { req, res, page, audience, vary: page.varyFor(res) };
    const variant = variantOf(visit);
    const client = new AbortController();
    onClose(res, () => {
      visit.hasLeft = !visit.isHit && !visit.isAnswered;
      if (visit.hasLeft) client.abort();
    });

    // The memo has one rule for all that is stale, so what may not be served has to go before it is asked.
    const isStrict = getClock().date() < page.strictUntil;
    if (isStrict && !page.runOf(variant) && !this.entries.peek(visit)) this.entries.forget(visit);
    // The new run takes the old one's place, and this request hears its outcome as any other does.
    if (page.hasOverdueRun(variant)) this.entries.refresh(visit, client.signal).catch(() => {});

    const madeBefore = this.made;
    // The memo does not say how it answers, but it counts a hit before it returns.
    const { hits } = this.entries.stats();
    const asking = this.entries(visit, client.signal);
    visit.isHit = this.entries.stats().hits > hits;
    if (visit.isHit) visit.takeBackHead?.();
    const awaited = page.runOf(variant);
    return asking.then(
      (entry) => ({ visit, awaited, entry, isNew: entry.serial > madeBefore }),
      (error: unknown) => ({ visit, awaited, error }),
    );
  }

  /** The one event of a request. It is a hit just where `Cache-Status` says so. */
  private report({ visit, entry }: Finding): void {
    if (!isObservingCalls()) return;
    const { name, settings } = this;
    if (!visit.isHit || !entry || isPersonal(visit.res, entry)) emit({ type: 'miss', name });
    else emit({ type: 'hit', name, stale: getClock().date() - entry.date >= settings.ttl });
  }

  private send({ visit: { req, res, isHit }, isNew }: Finding, { response, date, initialAge }: Entry): void {
    const resident = Math.max(0, getClock().date() - date);
    const left = this.settings.ttl - resident;
    const ttl = left < Infinity ? `; ttl=${Math.floor(left / 1000)}` : '';
    const age = initialAge + resident;
    if (isHit) sendStored(req, res, response, `hit${ttl}`, age);
    else if (isNew) sendStored(req, res, response, 'fwd=miss; collapsed');
    else sendStored(req, res, response, `fwd=stale${ttl}; detail=stale-if-error`, age);
  }

  private async entryFrom(visit: Visit, run: Run): Promise<Entry> {
    const { res, page } = visit;
    const { standIn } = run;
    const { response, tags, isForgotten } = await this.tagWatch.during(() =>
      shareableResponse(visit, run, this.source),
    );
    const initialAge = initialAgeOf(standIn, getClock().now() - run.startedAt);
    const entry = { response, tags, date: getClock().date(), initialAge, serial: ++this.made };
    // In a refresh, the real response has the headers of the old entry.
    if (forbidsStale(visit.isHit ? standIn : res)) {
      const { ttl, staleWhileRevalidate = 0, staleIfError = 0 } = this.settings;
      page.strictUntil = entry.date + ttl + Math.max(staleWhileRevalidate, staleIfError);
    }

    // Compression varies on the encoding, but does so anew for each client.
    const addedLater = itemsOf(res, 'vary').filter((name) => name !== 'accept-encoding');
    const vary = [...itemsOf(standIn, 'vary'), ...addedLater];
    if (vary.every((name) => visit.vary.includes(name))) return entry;

    // Those who wait under this key may differ in the new headers, so the entry goes under a longer one.
    for (const name of vary) page.vary.add(name);
    // The memo takes what is primed for new, so it would not check it against the tags forgotten during the run.
    if (!isForgotten) this.entries.prime([{ ...visit, vary: page.varyFor(standIn) }], Promise.resolve(entry));
    throw new NotShareable();
  }
}

/** Whether a request waited for another's run, and that showed a new `Vary`. */
function hasBetterKey({ visit, entry, error }: Finding): boolean {
  const { res, page, vary, run, hasLeft } = visit;
  if (entry || run || hasLeft || res.headersSent || errorForWaiters(error)) return false;
  return page.varyFor(res).length > vary.length;
}

/** Whether earlier middleware has marked this response as one client's own, and the entry does not overrule it. */
function isPersonal(res: Response, { response }: Entry): boolean {
  return forbidsCaching(res) && !response.headers.some(([name]) => name.toLowerCase() === 'cache-control');
}
