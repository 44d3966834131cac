import { expectTypeOf, it } from 'vitest';
import {
  circuitBreaker,
  compose,
  duration,
  fallback,
  type Policy,
  type PolicyEvent,
  type RetryOptions,
  retry,
  retryCall,
  retryFetch,
  retrySync,
  timeout,
} from '../index.ts';

declare function first<T>(items: T[]): Promise<T>;
declare function firstNow<T>(items: T[]): T;
declare function read(path: string): Promise<Uint8Array>;
declare function read(path: string, encoding: 'utf8'): Promise<string>;

it('keeps the generics and overloads of an async function', () => {
  expectTypeOf(retry()(first)).toEqualTypeOf<typeof first>();
  const safeRead = compose(retry(), circuitBreaker(), timeout('1s'))(read);
  expectTypeOf(safeRead('a')).toEqualTypeOf<Promise<Uint8Array>>();
  expectTypeOf(safeRead('a', 'utf8')).toEqualTypeOf<Promise<string>>();
});

it('keeps the generics of a synchronous function', () => {
  expectTypeOf(retry()(firstNow)([1])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(retrySync()(firstNow)([1])).toEqualTypeOf<number>();
});

it('keeps the type in generic code, and promises one for a result of any', () => {
  const twice = <T>(load: () => Promise<T>) => retry()(load)();
  expectTypeOf(twice(async () => 1)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(retry()(JSON.parse)('1')).not.toBeAny();
});

it("adds a fallback's type, through compose too", () => {
  const orNull = compose(
    fallback(async () => null),
    retry(),
  );
  expectTypeOf(orNull).toEqualTypeOf<Policy<null>>();
  expectTypeOf(orNull(first)([1])).toEqualTypeOf<Promise<number | null>>();
  expectTypeOf(orNull.run(() => 'text')).toEqualTypeOf<Promise<string | null>>();
});

it('decorates only methods whose type can hold the result', () => {
  class Api {
    @retry() async fits() {}
    @fallback(() => null) async nullable(): Promise<string | null> {
      return '';
    }
    // @ts-expect-error: the method cannot return null
    @fallback(() => null) async strict(): Promise<string> {
      return '';
    }
    // @ts-expect-error: the method cannot return a promise
    @retry() now(): number {
      return 1;
    }
    // @ts-expect-error: nobody would handle its failure
    @retry() save(): void {}
    // @ts-expect-error: `T` need not include null
    @fallback(() => null) async echo<T>(value: T): Promise<T> {
      return value;
    }
    // @ts-expect-error: a field
    @retry() field = async () => {};
  }
  expectTypeOf(new Api().fits()).toEqualTypeOf<Promise<void>>();
});

it("gives until the task's result", () => {
  const call = retryCall(async () => ({ done: true }), { until: (job) => job.done });
  expectTypeOf(call).toEqualTypeOf<Promise<{ done: boolean }>>();
  retry({ until: (job: { done: boolean }) => job.done });
});

it('makes a drop-in fetch', () => {
  expectTypeOf(retryFetch({ until: (response) => response.ok })).toExtend<typeof fetch>();
  // @ts-expect-error: fetch cannot answer with null
  retryFetch(fallback(() => null));
});

it('narrows events by type', () => {
  expectTypeOf<Extract<PolicyEvent, { type: 'retry' }>['delay']>().toEqualTypeOf<number>();
});

it('refuses wrong options', () => {
  retry({ delay: '2 min', jitter: [0, '1.5s'], maxDelay: duration('1H'), on: [TypeError, 'EPIPE', 503, () => true] });
  // @ts-expect-error: no unit
  retry({ delay: '1000' });
  // @ts-expect-error: no such unit
  timeout('1 week');
  // @ts-expect-error: no such option
  retry({ retires: 3 });
  // @ts-expect-error: no such jitter
  retry({ jitter: 'half' });
  // @ts-expect-error: a matcher answers at once
  retry({ on: async () => true });
  // @ts-expect-error: options, not a function
  retry(first);
  // @ts-expect-error: not a policy
  compose(retry);
  // @ts-expect-error: a synchronous hook answers at once
  retrySync({ stopIf: async () => true });
});

it('refuses tries with retries, and still takes options that merely may hold both', () => {
  // @ts-expect-error: both
  retry({ tries: 3, retries: 2 });
  // @ts-expect-error: both
  retryCall(() => 1, { tries: 3, retries: 2 });
  // @ts-expect-error: both
  retrySync({ tries: 3, retries: 2 });
  // @ts-expect-error: both
  retryFetch({ tries: 3, retries: 2 });
  // @ts-expect-error: no such option
  retry({ tries: 3, retires: 2 });

  interface Settings extends RetryOptions {
    url: string;
  }
  const settings: Settings = { url: '/' };
  retry(settings);
  retry({ ...settings, tries: 3 });
  retry({ tries: 3, retries: undefined });
  retry<number>({ retries: 2, until: (count) => count > 1 });
  retryCall(() => 1, settings);
  retryFetch(settings);
});

it('narrows the result of retryCall by a type guard in until', () => {
  type Job = { state: 'running' } | { state: 'done'; url: string };
  const poll = async (_signal?: AbortSignal) => ({ state: 'running' }) as Job;
  const isDone = (job: Job): job is Job & { state: 'done' } => job.state === 'done';
  expectTypeOf(retryCall(() => poll(), { until: isDone })).resolves.toHaveProperty('url');
  expectTypeOf(
    retryCall(({ signal }) => poll(signal), { until: (job) => job.state === 'done' }),
  ).resolves.toHaveProperty('url');
  expectTypeOf(retryCall(() => poll(), { until: (job) => job.state.length > 4 })).toEqualTypeOf<Promise<Job>>();
  expectTypeOf(retryCall(() => poll(), { until: async (job) => isDone(job) })).toEqualTypeOf<Promise<Job>>();
});

it('composes policies that depend on a setting', () => {
  const lenient = Math.random() > 0.5;
  const policy = compose(lenient && fallback(() => null), undefined, retry());
  expectTypeOf(policy.run(() => 1)).toEqualTypeOf<Promise<number | null>>();
});
