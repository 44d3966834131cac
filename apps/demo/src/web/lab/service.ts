import { HttpError } from '@retry/core';
import type { ServiceFactory, ServiceModel } from '@retry/testing';
import type { ScenarioSettings } from './scenario.ts';
import { QUOTA_SECONDS } from './troubles.ts';

const reply = (status: number, headers?: HeadersInit) => new HttpError(new Response(null, { status, headers }));

const networkError = (code: string) => Object.assign(new Error(code), { code });

/** A request that the service has taken on. */
interface Request {
  succeed(): void;
  fail(error: unknown): void;
}

/** Returns a function that counts a request, and gives its 429 if it is over the quota. */
function countAgainst(quota: number): (second: number) => HttpError | undefined {
  // Made once for each wait: a response and a stack trace cost more than the rest of a request.
  const waits = Array.from({ length: QUOTA_SECONDS }, (_, past) =>
    reply(429, { 'Retry-After': String(QUOTA_SECONDS - past) }),
  );
  let [period, used] = [0, 0];
  return (second) => {
    if (Math.floor(second / QUOTA_SECONDS) > period) [period, used] = [Math.floor(second / QUOTA_SECONDS), 0];
    return ++used > quota ? waits[Math.floor(second) % QUOTA_SECONDS] : undefined;
  };
}

/** Workers behind one queue, as in the model of `simulate`, which can neither slow down nor refuse with room to spare. */
function troubledService(settings: ScenarioSettings): ServiceFactory {
  const { trouble, workers, queue, latencyMs, outageFrom, outageSeconds } = settings;
  const isTroubled = (second: number) => second >= outageFrom && second < outageFrom + outageSeconds;

  return ({ now, random, timer }) => {
    const [unavailable, broken] = [reply(503), reply(500)];
    const overQuota = countAgainst(settings.quota);
    const [reset, refused] = [networkError('ECONNRESET'), networkError('ECONNREFUSED')];
    const working = new Set<Request>();
    const waiting: Request[] = [];

    function refusalAt(second: number): Error | undefined {
      if (trouble === 'down' && isTroubled(second)) return unavailable;
      if (trouble === 'restart' && isTroubled(second)) return refused;
      if (trouble === 'refusals' && 100 * random() < settings.refusedPercent) return unavailable;
      const isFull = working.size + waiting.length >= workers + queue;
      return (trouble === 'quota' && overQuota(second)) || (isFull ? unavailable : undefined);
    }

    function workOn(request: Request) {
      const slowdown = trouble === 'slow' && isTroubled(now() / 1000) ? settings.slowdown : 1;
      working.add(request);
      timer(() => working.delete(request) && finish(request), latencyMs * slowdown);
    }

    function finish(request: Request) {
      if (100 * random() < settings.failurePercent) request.fail(broken);
      else request.succeed();
      const next = waiting.shift();
      if (next) workOn(next);
    }

    function resetAll() {
      for (const request of [...working, ...waiting.splice(0)]) request.fail(reset);
      working.clear();
    }
    if (trouble === 'restart') timer(resetAll, outageFrom * 1000);

    return (attempt) =>
      new Promise<void>((succeed, fail) => {
        const refusal = refusalAt(now() / 1000);
        if (refusal) fail(refusal);
        else if (trouble === 'replica' && 100 * random() < settings.hangingPercent) {
          // It ends only when its caller leaves, so that the run does not count it as open for ever.
          attempt.signal.addEventListener('abort', () => fail(reset));
        } else if (working.size < workers) workOn({ succeed, fail });
        else waiting.push({ succeed, fail });
      });
  };
}

export function toService(settings: ScenarioSettings): ServiceModel | ServiceFactory {
  const { trouble, workers, queue, outageFrom, outageSeconds } = settings;
  const model = { workers, queue, latency: settings.latencyMs, failureRate: settings.failurePercent / 100 };
  if (trouble === 'stall') return { ...model, outage: [outageFrom * 1000, (outageFrom + outageSeconds) * 1000] };
  return trouble === 'overload' || trouble === 'errors' ? model : troubledService(settings);
}
