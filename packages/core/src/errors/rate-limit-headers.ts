import { getClock } from '../time/clock.ts';
import { parseHttpDate } from '../time/http-date.ts';
import type { ErrorShape } from './causes.ts';
import { headerIn } from './headers.ts';

// A number of milliseconds this large is a Unix time: as a wait it would be 31 years.
const EARLIEST_UNIX_TIME = 1e12;
const DAY = 86_400_000;
const SPELLINGS = ['ratelimit-', 'x-ratelimit-', 'x-rate-limit-', 'rate-limit-'];
const MODEL_RESOURCES = ['requests', 'tokens', 'input-tokens', 'output-tokens', 'project-tokens'];
const GO_UNITS: Record<string, number> = { h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

export const amountIn = (text: string) => (/^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined);

export function longest(waits: (number | undefined)[]): number | undefined {
  const known = waits.filter((wait) => wait !== undefined);
  return known.length ? Math.max(...known) : undefined;
}

/** The time until a moment on the server's clock, which may differ from ours. */
function until(moment: number | undefined, link: ErrorShape): number | undefined {
  if (!moment) return;
  const ours = getClock().date();
  const theirs = parseHttpDate(headerIn(link, 'date')[0] ?? '', ours) ?? ours;
  // `Date` counts whole seconds. While it agrees with our clock, ours is the more exact.
  const agrees = ours >= theirs && ours < theirs + 1000;
  // A moment that is days from the `Date`, and nearer to our time, was not read from the clock that wrote the `Date`.
  const isUnrelated = Math.abs(moment - theirs) > Math.max(DAY, Math.abs(moment - ours));
  return Math.max(0, moment - (agrees || isUnrelated ? ours : theirs));
}

/** Seconds to wait, a date, or a Unix time in seconds or milliseconds. */
export function waitFrom(text: string, link: ErrorShape): number | undefined {
  const seconds = amountIn(text);
  if (seconds === undefined) return until(parseHttpDate(text, getClock().date()), link);
  const isPlainlyUnix = (ms: number) => ms >= EARLIEST_UNIX_TIME && ms < 10 * EARLIEST_UNIX_TIME;
  return until([seconds, seconds * 1000].find(isPlainlyUnix), link) ?? seconds * 1000;
}

/** A duration as Go and protobuf write it: `6m0s`, `20ms`, `1.5s`. */
export function goDuration(text: string): number | undefined {
  if (!/^(\d+(\.\d+)?(h|ms|m|s))+$/.test(text)) return;
  const parts = [...text.matchAll(/([\d.]+)([a-z]+)/g)];
  return Math.round(parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (GO_UNITS[unit] ?? 0), 0));
}

/** One of a service's limits, as a reply describes it. */
export interface Quota {
  remaining: number | undefined;
  /** Milliseconds until it is filled again. */
  reset: number | undefined;
}

function fieldIn(link: ErrorShape, field: string): string[] {
  return SPELLINGS.map((prefix) => headerIn(link, prefix + field)).find((values) => values.length) ?? [];
}

/** `X-RateLimit-Reset` and its like. */
function fromFields(link: ErrorShape): Quota {
  const resets = ['retry-after', 'reset-after', 'reset'].map((field) =>
    longest(fieldIn(link, field).map((text) => waitFrom(text, link))),
  );
  const left = fieldIn(link, 'remaining').map(amountIn);
  return { remaining: left.includes(0) ? 0 : left[0], reset: resets.find((reset) => reset !== undefined) };
}

/** The IETF's field: `"burst";r=0;t=30, "day";r=900`, or in its seventh draft `limit=10, remaining=0, reset=30`. */
function fromRateLimit(link: ErrorShape): Quota[] {
  const unnamed = headerIn(link, 'ratelimit')
    .join(',')
    .replace(/"(\\.|[^"\\])*"/g, '');
  const numberOf = (name: string, item: string) =>
    amountIn(new RegExp(`(?:^|[;,]) *(?:${name})=([\\d.]+)`).exec(item)?.[1] ?? '');
  return (/reset=/.test(unnamed) ? [unnamed] : unnamed.split(',')).map((item) => {
    const seconds = numberOf('t|reset', item);
    return { remaining: numberOf('r|remaining', item), reset: seconds && seconds * 1000 };
  });
}

/** OpenAI and Anthropic describe one limit for each resource, with every reply. */
function fromModelApis(link: ErrorShape): Quota[] {
  const first = (name: string) => headerIn(link, name)[0] ?? '';
  return MODEL_RESOURCES.flatMap((resource) => {
    const moment = first(`anthropic-ratelimit-${resource}-reset`);
    return [
      {
        remaining: amountIn(first(`x-ratelimit-remaining-${resource}`)),
        reset: goDuration(first(`x-ratelimit-reset-${resource}`)),
      },
      {
        remaining: amountIn(first(`anthropic-ratelimit-${resource}-remaining`)),
        reset: /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(moment) ? until(Date.parse(moment), link) : undefined,
      },
    ];
  });
}

/** The limits that a reply describes, and that are not known to have room left. */
export function usedUpQuotasIn(link: ErrorShape): Quota[] {
  const general = [fromFields(link), ...fromRateLimit(link)].filter(({ remaining }) => !remaining);
  return [...general, ...fromModelApis(link).filter(({ remaining }) => remaining === 0)];
}
