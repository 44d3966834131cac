// Outages are drawn at random, so that no rule can be fitted to a few of them. A scenario's times are in timeouts.
import { chance } from './chance.js';

// About this many calls make a run: enough that chance moves its result by less than a point.
const CALLS = 3000;
const CALLS_IN_JOB = 1000;

const lasting = (from, length) => ({ from, to: from + length });
const overloaded = ({ between }) => ({ load: between(1.3, 4) });
const quota = ({ between }, waitUnit) => ({ quota: { share: between(0.3, 0.8), per: 1, waitUnit } });
const bulkJob = ({ ofMagnitude }) => ({
  clients: 1,
  job: { calls: CALLS_IN_JOB, concurrency: Math.round(ofMagnitude(2, 16)) },
});

// Each trouble gets a source of chance and a healthy scenario, and returns what it changes.

/** Holding back gains nothing here. */
const faults = {
  healthy: () => ({}),
  'some callers leave at once': ({ between }, { latency }) => ({
    leavers: { share: between(0.1, 0.5), after: latency * between(0.1, 0.6) },
  }),
  'random 500s': ({ between }) => ({ errorRate: between(0.02, 0.15) }),
  'random 503s': ({ between }) => ({ shedRate: between(0.02, 0.15) }),
  'some attempts hang': ({ between }) => ({ hangRate: between(0.02, 0.15) }),
  'a replica hangs': ({ between }) => ({ hangRate: between(0.2, 0.5) }),
  'a replica answers 503': ({ between }) => ({ shedRate: between(0.2, 0.5) }),
  'one endpoint hangs': ({ between }) => ({ brokenEndpoint: { share: between(0.05, 0.7), is: 'hanging' } }),
  'one endpoint answers 503': ({ between }) => ({ brokenEndpoint: { share: between(0.05, 0.8), is: 'unavailable' } }),
};

/** The service is away, and comes back. */
const absences = {
  'a short restart': ({ between }, { onset }) => ({ unreachable: lasting(onset, between(0.2, 0.9)) }),
  'a bulk job meets a short restart': (draws, { latency }) => ({
    ...bulkJob(draws),
    unreachable: lasting(20 * latency, draws.between(0.2, 0.9)),
  }),
  'down from the start': ({ between }) => ({ unavailable: lasting(0, between(3, 8)) }),
  'the network drops everything for a while': ({ between }, { onset }) => ({ silent: lasting(onset, between(1, 4)) }),
};

/** The service can do less than it is asked to, so each further attempt does harm. */
export const shortages = {
  'a stall': ({ between }, { onset }) => ({ stall: lasting(onset, between(2, 6)) }),
  'a slow spell': ({ between }, { onset, duration, load }) => ({
    slowdown: { ...lasting(onset, duration * between(0.2, 0.35)), factor: between(1.3, 3) / load },
  }),
  'too much load': overloaded,
  'too much load, and the excess gets 503': (draws) => ({ ...overloaded(draws), backlog: 1 }),
  'too much load, and callers leave before the deadline': (draws) => ({
    ...overloaded(draws),
    leavers: { share: 1, after: draws.between(1.2, 2.5) },
  }),
  'too much load, and callers leave before the timeout': (draws) => ({
    ...overloaded(draws),
    leavers: { share: 1, after: draws.between(0.5, 0.9) },
  }),
  'a quota that names its wait': (draws) => quota(draws, 0.001),
  'a quota that names no wait': (draws) => quota(draws),
  'a bulk job under a quota that names no wait': (draws) => ({ ...quota(draws), ...bulkJob(draws) }),
};

/** All calls come at once, to a service that could work them off in two thirds of a timeout. */
function burst({ between }, { latency }) {
  const calls = Math.round(between(100, 500));
  const workers = Math.max(2, Math.ceil(1.5 * calls * latency));
  return { clients: 1, job: { calls, concurrency: calls }, workers, backlog: 1 };
}

export const troubles = { ...faults, ...absences, 'a burst, and the excess gets 503': burst, ...shortages };

function healthyScenario({ between, ofMagnitude, oneOf }) {
  const latency = 1 / ofMagnitude(8, 60);
  const duration = between(25, 50);
  return {
    timeoutMs: Math.round(ofMagnitude(10, 2000) / latency),
    deadline: oneOf([3, 5]),
    duration,
    onset: duration / 4,
    latency,
    spread: between(0, 0.7),
    clients: Math.round(ofMagnitude(1, 12)),
    load: between(0.4, 0.8),
  };
}

/** A scenario in which all the named troubles come at once. */
export function draw(names, seed) {
  const draws = chance(seed, names.join());
  const scenario = healthyScenario(draws);
  for (const name of names) Object.assign(scenario, troubles[name](draws, scenario));
  const { duration, latency, load } = scenario;
  const workers = scenario.workers ?? Math.max(2, Math.round((CALLS * latency) / (duration * load)));
  return { ...scenario, seed, workers, rate: (load * workers) / latency };
}

/** The names of two different troubles. */
export function drawPair(seed) {
  const { oneOf } = chance(seed, 'pair');
  const names = Object.keys(troubles).filter((name) => name !== 'healthy');
  const first = oneOf(names);
  return [first, oneOf(names.filter((name) => name !== first))];
}

/** `count` seeds. Each value of the variable `SEED` gives others. */
export function seeds(count) {
  const first = (Number(process.env.SEED ?? 1) - 1) * count + 1;
  return Array.from({ length: count }, (_, index) => first + index);
}
