import { expectTypeOf, it } from 'vitest';
import { type AdaptiveLimit, fallback, type Policy, perKey, type Resilient, rateLimit, resilient } from '../index.ts';

declare function first<T>(items: T[]): Promise<T>;

it("resilient keeps a function's type, and has the members of a limit", () => {
  expectTypeOf(resilient()).toEqualTypeOf<Resilient>();
  expectTypeOf(resilient()).toExtend<AdaptiveLimit>();
  expectTypeOf(resilient()(first)).toEqualTypeOf<typeof first>();
});

it("resilient takes retry's options, and a rate limit or its options", () => {
  resilient({ retry: { until: (job: { done: boolean }) => job.done }, rateLimit: { limit: 1, per: '1s' } });
  resilient({ rateLimit: rateLimit({ limit: 1, per: '1s', cost: (prompt: string) => prompt.length }) });
  // @ts-expect-error: one count or the other
  resilient({ retry: { tries: 2, retries: 2 } });
  // @ts-expect-error: an option of retry
  resilient({ tries: 2 });
});

it('perKey passes on the type of the key, and what the inner policy adds', () => {
  const policy = perKey(
    (url: URL) => url.host,
    (host) => fallback(() => expectTypeOf(host).toEqualTypeOf<string>() && null),
  );
  expectTypeOf(policy).toEqualTypeOf<Policy<null>>();
  const itself = (url: URL) => url;
  // @ts-expect-error: an object is no key
  perKey(itself, () => resilient());
});
