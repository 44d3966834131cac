import type { TimelineEntry } from '@retry/testing';

// Single seconds are too noisy to judge.
export const WINDOW_SECONDS = 5;
const HEALTHY_SHARE = 0.8;

/** Allows two standard deviations, or sparse traffic would fall short by chance. */
const fallsShort = (count: number, expected: number, variance: number) =>
  count < HEALTHY_SHARE * expected - 2 * Math.sqrt(variance);

export const sumOf = (entries: TimelineEntry[], count: keyof TimelineEntry) =>
  entries.reduce((sum, entry) => sum + entry[count], 0);

function totals(entries: TimelineEntry[]) {
  const succeeded = sumOf(entries, 'succeeded');
  return { calls: sumOf(entries, 'calls'), succeeded, ended: succeeded + sumOf(entries, 'failed') };
}

/**
 * The seconds from the outage's end until calls fare about as well as before it for good, or `undefined` if they do
 * not by the time the traffic ends.
 */
export function secondsToRecover(
  timeline: TimelineEntry[],
  { outageFrom, outageSeconds, seconds }: { outageFrom: number; outageSeconds: number; seconds: number },
): number | undefined {
  const outageEnd = outageFrom + outageSeconds;
  const before = totals(timeline.slice(0, outageFrom));
  const usualShare = before.succeeded ? before.succeeded / before.ended : 1;

  let recovery: number | undefined;
  for (let start = seconds - WINDOW_SECONDS; start >= outageEnd; start--) {
    const { calls, succeeded, ended } = totals(timeline.slice(start, start + WINDOW_SECONDS));
    const failing = fallsShort(succeeded, usualShare * ended, usualShare * (1 - usualShare) * ended);
    const pilingUp = fallsShort(ended, calls, calls);
    if (failing || pilingUp) break;
    if (timeline[start]?.succeeded) recovery = start - outageEnd;
  }
  return recovery;
}
