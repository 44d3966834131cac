import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LimitRule } from './limit-rule.ts';

/** Records the same sample several times. */
function tell(rule, count, sample) {
  for (let left = count; left > 0; left--) rule.record({ running: Math.floor(rule.limit), ...sample });
  return rule.limit;
}

/** A rule that timeouts of a second have just cut, from 100 calls at once to 35. */
function cut() {
  const rule = new LimitRule(1000);
  tell(rule, 12, { outcome: 'timedOut', took: 1000, now: 1000, running: 100 });
  return rule;
}

it('cuts from the calls that run, on a run of signs that grows with them', () => {
  const [rule, sign] = [new LimitRule(1000), { outcome: 'timedOut', took: 1000, now: 1000, running: 100 }];
  expect(tell(rule, 11, sign)).toBe(1000);
  expect(tell(rule, 1, sign)).toBe(35);
});

it('cuts later and less for refusals', () => {
  const [rule, sign] = [new LimitRule(1000), { outcome: 'refused', took: 2, now: 1000, running: 100 }];
  expect(tell(rule, 33, sign)).toBe(1000);
  expect(tell(rule, 2, sign)).toBe(70);
});

it('cuts once for attempts that began together', () => {
  expect(tell(cut(), 88, { outcome: 'timedOut', took: 1000, now: 1001 })).toBe(35);
  expect(tell(cut(), 5, { outcome: 'timedOut', took: 1000, now: 2000 })).toBe(12.25);
});

it('is not moved by signs that are few among successes', () => {
  const rule = new LimitRule(1000);
  for (let now = 0; now < 10_000; now += 10) {
    tell(rule, 4, { outcome: 'succeeded', took: 100, now, running: 10 });
    tell(rule, 1, { outcome: 'timedOut', took: 1000, now, running: 10 });
  }
  expect(rule.limit).toBe(1000);
});

it.each([
  ['late in their time excuse ten timeouts', 950, 11],
  ['early in their time excuse none', 450, 1],
])('lets successes that began %s', (_when, began, borne) => {
  const [rule, sign] = [new LimitRule(1000), { outcome: 'timedOut', took: 1000, now: 1000, running: 1 }];
  tell(rule, 100, { outcome: 'succeeded', took: 10, now: began + 10, running: 1 });
  expect(tell(rule, borne, sign)).toBe(1000);
  expect(tell(rule, 1, sign)).toBe(1);
});

it('doubles in a round trip while answers are quick', () => {
  expect(tell(cut(), 35, { outcome: 'succeeded', took: 50, now: 1100 })).toBe(70);
});

it('eases off when latency nears the timeout and stands well above its best', () => {
  const rule = cut();
  const before = tell(rule, 5, { outcome: 'succeeded', took: 300, now: 1400 });
  expect(tell(rule, 40, { outcome: 'succeeded', took: 900, now: 2400 })).toBeCloseTo(before - 3.56);
});

it('grows for a service that is always near its timeout', () => {
  expect(tell(cut(), 20, { outcome: 'succeeded', took: 900, now: 2000 })).toBe(45);
});

it('gives a rest to a service that times out one call at a time', () => {
  const rule = new LimitRule(1);
  tell(rule, 2, { outcome: 'timedOut', took: 1000, now: 1000 });
  expect([rule.limit, rule.restUntil]).toEqual([1, 1500]);
});

const samples = fc.array(
  fc.record({
    outcome: fc.constantFrom('succeeded', 'failed', 'refused', 'timedOut'),
    took: fc.oneof(fc.constant(0), fc.nat(2000)),
    gap: fc.nat(1000),
    running: fc.integer({ min: 1, max: 20 }),
  }),
  { maxLength: 200, size: 'max' },
);

function limitsOver(given, max, scale = 1) {
  const rule = new LimitRule(max);
  let now = 0;
  return given.map(({ gap, took, ...sample }) => {
    now += gap * scale;
    rule.record({ ...sample, took: took * scale, now });
    return rule.limit;
  });
}

it('stays between 1 and max, for any samples', () => {
  const property = fc.property(samples, fc.constantFrom(1, 5, 1000, Infinity), (given, max) => {
    expect(limitsOver(given, max).filter((limit) => !(limit >= 1 && limit <= max))).toEqual([]);
  });
  fc.assert(property, { numRuns: 500 });
});

it('decides the same at any scale of time', () => {
  fc.assert(fc.property(samples, (given) => void expect(limitsOver(given, 50, 1024)).toEqual(limitsOver(given, 50))));
});
