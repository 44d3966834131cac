import { HttpError } from '@retry/core';
import { chance } from './chance.js';

const answer = (status, headers) => new HttpError(new Response(null, { status, headers }));
// Made once: a response and a stack trace cost more than the rest of a request.
const [BROKEN, UNAVAILABLE, TOO_MANY] = [500, 503, 429].map((status) => answer(status));
const NO_CONNECTION = Object.assign(new Error('connection refused'), { code: 'ECONNREFUSED' });
// A rejection takes this share of the time that the work would.
const TIME_TO_REJECT = 0.1;

/** Workers behind one queue, in the trouble that a scenario describes. They also serve callers who have left. */
export function troubledService(scenario, clock) {
  const { timeoutMs, workers, latency, spread = 0, backlog = Infinity, stall, slowdown, quota } = scenario;
  const { happens, logNormal } = chance(scenario.seed, 'service');
  const now = () => clock.now() / timeoutMs;
  const sleep = (time) => clock.sleep(time * timeoutMs);
  const isDuring = (period) => period && period.from <= now() && now() < period.to;
  const queue = [];
  let accepted = 0;
  let window = { endsAt: 0, requests: 0 };

  function chargeQuota() {
    const { share, per, waitUnit } = quota;
    if (now() >= window.endsAt) window = { endsAt: (Math.floor(now() / per) + 1) * per, requests: 0 };
    if (window.requests++ < share * scenario.rate * per) return;
    if (!waitUnit) return TOO_MANY;
    const wait = Math.ceil((window.endsAt - now()) / waitUnit) * waitUnit;
    return answer(429, { 'retry-after-ms': Math.ceil(wait * timeoutMs) });
  }

  function rejectionOf(endpoint) {
    if (isDuring(scenario.unreachable)) return NO_CONNECTION;
    if (endpoint === 'unavailable' || isDuring(scenario.unavailable) || happens(scenario.shedRate)) return UNAVAILABLE;
    return (quota && chargeQuota()) ?? (accepted >= workers * (1 + backlog) ? UNAVAILABLE : undefined);
  }

  function timeToWork() {
    const usual = latency * logNormal(spread);
    return usual * (isDuring(slowdown) ? slowdown.factor : 1) + (isDuring(stall) ? stall.to - now() : 0);
  }

  return async (endpoint) => {
    if (endpoint === 'hanging' || isDuring(scenario.silent) || happens(scenario.hangRate)) await new Promise(() => {});
    const rejection = rejectionOf(endpoint);
    if (rejection) throw await sleep(TIME_TO_REJECT * latency).then(() => rejection);

    if (accepted++ >= workers) await new Promise((start) => queue.push(start));
    await sleep(timeToWork());
    accepted--;
    queue.shift()?.();
    if (happens(scenario.errorRate)) throw BROKEN;
  };
}
