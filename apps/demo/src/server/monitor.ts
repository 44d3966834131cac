import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { observe, type PolicyEvent } from '@retry/core';
import type { Request, RequestHandler, Response } from 'express';
import type { Observed } from '../shared/activity.ts';
import {
  afterEvent,
  afterRemembering,
  isCacheHit,
  MAX_TRACES,
  type Trace,
} from '../shared/trace.ts';

const MAX_TEXT = 60;

/** Says how a request was answered that led to no step of its own. */
function explainAnswer(trace: Trace, res: Response): void {
  const replayed = res.get('Idempotent-Replayed');
  if (!replayed && (!res.headersSent || res.statusCode >= 400)) return;
  const note = replayed ? 'replayed' : 'shared load';
  trace.steps = afterRemembering(trace.steps, note, Date.now());
}

/** Turns events into the counts and traces that the page shows. */
export function startMonitor() {
  const seen: Observed = {
    apiRequests: 0,
    serviceRequests: 0,
    cacheHits: 0,
    traces: [],
  };
  // An event names its policy but not its call. The asynchronous context says which request caused it.
  const currentTrace = new AsyncLocalStorage<Trace>();

  // #region shown
  function record(event: PolicyEvent) {
    const trace = currentTrace.getStore();
    if (!trace) return;
    trace.steps = afterEvent(trace.steps, event, Date.now());
    if (event.type === 'request') seen.serviceRequests++;
    if (isCacheHit(event)) seen.cacheHits++;
  }
  const stop = observe(record, { calls: true });
  // #endregion

  function traceOf(req: Request): Trace {
    const id = req.get('X-Call-Id')?.slice(0, MAX_TEXT) || randomUUID();
    const known = seen.traces.find((trace) => trace.id === id);
    if (known) return known;
    const label = `${req.method} ${req.originalUrl}`.slice(0, MAX_TEXT);
    const trace = { id, label, startedAt: Date.now(), steps: [] };
    seen.traces = [trace, ...seen.traces].slice(0, MAX_TRACES);
    return trace;
  }

  const traceRequests: RequestHandler = (req, res, next) => {
    seen.apiRequests++;
    const trace = traceOf(req);
    const { steps } = trace;
    res.on(
      'close',
      () => trace.steps === steps && explainAnswer(trace, res),
    );
    currentTrace.run(trace, next);
  };

  return { seen, traceRequests, stop };
}

export type Monitor = ReturnType<typeof startMonitor>;
