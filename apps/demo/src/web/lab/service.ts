import { HttpError } from '@retry/core';
import type { ServiceFactory, ServiceModel } from '@retry/testing';
import type { ScenarioSettings } from './scenario.ts';
import { QUOTA_SECONDS } from './troubles.ts';

const reply = (status: number, headers?: HeadersInit) => new HttpError(new Response(null, { status, headers }));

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
    const waiting: (() => void)[] = [];
    let accepted = 0;

    function refusalAt(second: number): HttpError | undefined {
      if (trouble === 'down' && isTroubled(second)) return unavailable;
      if (trouble === 'refusals' && 100 * random() < settings.refusedPercent) return unavailable;
      return (trouble === 'quota' && overQuota(second)) || (accepted >= workers + queue ? unavailable : undefined);
    }

    return () =>
      new Promise<void>((succeed, fail) => {
        const refusal = refusalAt(now() / 1000);
        if (refusal) return fail(refusal);

        function finish() {
          accepted--;
          if (100 * random() < settings.failurePercent) fail(broken);
          else succeed();
          waiting.shift()?.();
        }
        const slowdown = () => (trouble === 'slow' && isTroubled(now() / 1000) ? settings.slowdown : 1);
        const work = () => timer(finish, latencyMs * slowdown());
        if (accepted++ < workers) work();
        else waiting.push(work);
      });
  };
}

export function toService(settings: ScenarioSettings): ServiceModel | ServiceFactory {
  const { trouble, workers, queue, outageFrom, outageSeconds } = settings;
  const model = { workers, queue, latency: settings.latencyMs, failureRate: settings.failurePercent / 100 };
  if (trouble === 'stall') return { ...model, outage: [outageFrom * 1000, (outageFrom + outageSeconds) * 1000] };
  return trouble === 'overload' || trouble === 'errors' ? model : troubledService(settings);
}
