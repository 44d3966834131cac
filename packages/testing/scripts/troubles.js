// Kinds of trouble, for the outage test and for the table in the manual.
import { HttpError } from '@retry/core';

const answer = (status, headers) => new HttpError(new Response(null, { status, headers }));
const [BUSY, BROKEN] = [answer(503), answer(500)];

/**
 * A pool of workers with a queue in front, whose times are in timeouts, so that one model serves for any `scale` of
 * milliseconds to a timeout. `work` and `turnsAway` are asked with the time and a source of chance.
 */
const pool =
  ({ workers, work, turnsAway, backlog = Infinity, errorRate = 0, quota }, scale) =>
  (clock) => {
    const freeAt = Array(workers).fill(0);
    const spent = new Map();
    let held = 0;

    function refusalAt(time) {
      if (quota) {
        const period = Math.floor(time / quota.per);
        spent.set(period, (spent.get(period) ?? 0) + 1);
        const left = ((period + 1) * quota.per - time) * scale;
        if (spent.get(period) > quota.calls) return answer(429, { 'retry-after-ms': Math.ceil(left / scale) * scale });
      }
      return turnsAway?.(time, clock.random) || held >= workers + backlog ? BUSY : undefined;
    }

    return async () => {
      const time = clock.now() / scale;
      const refusal = refusalAt(time);
      if (refusal) throw await clock.sleep(scale / 500).then(() => refusal);
      const worker = freeAt.indexOf(Math.min(...freeAt));
      const start = Math.max(time, freeAt[worker]);
      freeAt[worker] = start + work(start, clock.random);
      held++;
      await clock.sleep((freeAt[worker] - time) * scale);
      held--;
      if (clock.random() < errorRate) throw BROKEN;
    };
  };

export const steady = (usual) => () => usual;
const slowed = (usual, factor, until) => (time) => (time >= 15 && time < until ? usual * factor : usual);
export const stalls = (usual) => (time) => usual + (time >= 15 ? Math.max(0, 20 - time) : 0);
export const spread = (median, width) => (_, random) => {
  const roughlyNormal = Array.from({ length: 12 }, random).reduce((sum, value) => sum + value, -6);
  return median * Math.exp(width * roughlyNormal);
};

export const troubles = {
  'a long tail': { clients: 10, workers: 200, work: spread(0.05, 1) },
  '5% errors': { clients: 10, workers: 200, work: steady(0.05), errorRate: 0.05 },
  'thirty times slower, with room to spare': { clients: 10, workers: 200, work: slowed(0.02, 30, Infinity) },
  '3% timeouts': { clients: 1, workers: 500, work: spread(0.4, 0.5) },
  '20% 503s': { clients: 1, workers: 500, work: steady(0.3), turnsAway: (_, random) => random() < 0.2 },
  'a stall': { clients: 10, workers: 8, work: stalls(0.05) },
  'a stall, with one busy client': { clients: 1, workers: 80, work: stalls(0.5) },
  'a stall, with a hundred quiet clients': { clients: 100, workers: 8, work: stalls(0.05) },
  down: { clients: 10, workers: 8, work: steady(0.05), turnsAway: (time) => time >= 15 && time < 30 },
  'a quarter of the speed': { clients: 10, workers: 8, work: slowed(0.05, 4, 35) },
  'twice the load': { clients: 10, workers: 5, work: steady(0.1) },
  'twice the load, with 503 for the excess': { clients: 10, workers: 5, work: steady(0.1), backlog: 5 },
  'a quota of half the load': { clients: 10, workers: 200, work: steady(0.05), quota: { calls: 250, per: 5 } },
};

/** All of a scenario but its policy: `rate` calls in each of 60 timeouts. */
export const scenarioOf = (trouble, { scale = 1000, rate = 100, seed = 1 } = {}) => ({
  clients: trouble.clients,
  callsPerSecond: (rate * 1000) / scale,
  duration: 60 * scale,
  service: pool(trouble, scale),
  seed,
});
