import type { TimelineEntry } from '@retry/testing';
import { secondsToRecover, sumOf } from './recovery.ts';
import { capacityOf, isOverloaded, type ScenarioSettings } from './scenario.ts';

// Twice the longest wait between tries, so that the retries which the outage left behind are over.
const SECONDS_TO_TELL = 60;
// With fewer successes than this before the outage, getting back to them is no good news.
const WORKING_SHARE = 0.5;
const CALLS_TO_TELL = 10;

export interface Verdict {
  tone: 'good' | 'warning' | 'bad';
  text: string;
}

/** Whether attempts still come faster than the workers serve them, long after the outage. Then no queue can drain. */
function isStuck(timeline: TimelineEntry[], scenario: ScenarioSettings): boolean {
  const { outageFrom, outageSeconds, seconds } = scenario;
  if (seconds - outageFrom - outageSeconds < SECONDS_TO_TELL) return false;
  const last = timeline.slice(seconds - SECONDS_TO_TELL / 2, seconds);
  return sumOf(last, 'attempts') / last.length >= capacityOf(scenario);
}

/** How a policy came out of a trouble that ends. */
export function verdictOf(timeline: TimelineEntry[], scenario: ScenarioSettings): Verdict {
  if (isOverloaded(scenario)) return { tone: 'bad', text: 'Overloaded before the outage' };

  const before = timeline.slice(0, scenario.outageFrom);
  const succeeded = sumOf(before, 'succeeded');
  const ended = succeeded + sumOf(before, 'failed');
  if (ended >= CALLS_TO_TELL && succeeded < WORKING_SHARE * ended) {
    return { tone: 'bad', text: 'Failing before the outage' };
  }

  const seconds = secondsToRecover(timeline, scenario);
  if (seconds === 0) return { tone: 'good', text: 'Recovers at once' };
  if (seconds) return { tone: 'good', text: `Recovers ${seconds} s after the outage` };
  if (isStuck(timeline, scenario)) return { tone: 'bad', text: 'Never recovers' };
  return { tone: 'warning', text: 'Not yet: too short to tell' };
}
