// What `resilient` is compared with. Each gets the same timeout and deadline.
import { bulkhead, compose, resilient, retry, timeout } from '@retry/core';
import { play } from './play.js';

const timed = (times, ...policies) =>
  compose(timeout(times.deadline, { deadline: true }), ...policies, timeout(times.timeout));
const persistent = (times) => retry({ tries: 6, delay: times.timeout / 8, backoff: 2, jitter: 'equal' });

export const noRetry = (times) => timed(times);
export const plainRetry = (times) => timed(times, retry());

/** Settings that someone might choose who knew the service's size, and how long its callers stay. */
function settingsFor({ workers, clients, latency, leavers, job, load, backlog }) {
  const longestWait = Math.min(1, (leavers?.after ?? Infinity) / 3);
  const sized = (factor) => (times) => {
    const concurrency = Math.max(1, Math.round((factor * workers) / clients));
    const queue = Math.ceil((concurrency / factor) * (longestWait / latency));
    return timed(times, persistent(times), bulkhead({ concurrency, queue }));
  };
  const queueAll = (times) => timed(times, bulkhead({ concurrency: workers, queue: Infinity }));
  // They cannot save a service whose queue only grows, and it takes long to play them there.
  const retriesAlone = load > 1 && !backlog ? [] : [(times) => timed(times, persistent(times)), plainRetry];
  return [...retriesAlone, ...(job ? [queueAll] : []), ...[1, 2, 4].map(sized)];
}

/** How `resilient` does, and the percentage of calls that succeed with no retry, and at best by hand. */
export async function compare(scenario) {
  const result = await play(scenario, resilient);
  const succeeded = async (makePolicy) => (await play(scenario, makePolicy)).succeeded;
  const none = await succeeded(noRetry);
  let byHand = none;
  for (const makePolicy of settingsFor(scenario)) {
    if (byHand < result.possible) byHand = Math.max(byHand, await succeeded(makePolicy));
  }
  return { ...result, none, byHand };
}

export const mean = (results, key) => results.reduce((sum, result) => sum + result[key], 0) / results.length;
