import { randomInt } from 'node:crypto';
import type { Fault } from '../shared/fault.ts';

/** What happens to one request. */
export type Mishap = 'none' | 'reset' | 'unavailable' | 'slow' | 'throttled';

const MAX_PATHS = 100;

function oneBadInFour(): Mishap[] {
  const bad = (['reset', 'unavailable', 'slow'] as const)[randomInt(3)] ?? 'reset';
  return Array<Mishap>(4).fill('none').with(randomInt(4), bad);
}

// Dealt in rounds rather than rolled one by one, so that a short visit sees the stated share of failures.
const rounds: Record<Fault, () => Mishap[]> = {
  healthy: () => ['none'],
  flaky: oneBadInFour,
  slow: () => ['slow', 'slow', 'none'],
  'rate-limited': () => ['throttled', 'none'],
  down: () => ['unavailable'],
  // The service is well: it is the API's replies that go missing.
  'replies-lost': () => ['none'],
};

/** Returns a function that says what happens to the next request for a path. */
export function dealMishaps(fault: Fault): (path: string) => Mishap {
  // Not a memo, which would show in the shop's metrics.
  const restOfRound = new Map<string, Mishap[]>();
  return (path) => {
    const [mishap = 'none', ...rest] = restOfRound.get(path) ?? rounds[fault]();
    restOfRound.delete(path);
    if (rest.length > 0) restOfRound.set(path, rest);
    const [leastRecent] = restOfRound.keys();
    if (restOfRound.size > MAX_PATHS) restOfRound.delete(leastRecent as string);
    return mishap;
  };
}
