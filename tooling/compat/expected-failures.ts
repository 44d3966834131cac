import type { Selector } from './outcome.ts';

/** The only reasons for which an old test may fail. Any other failure is a break: mend the code. */
type Reason =
  | 'a wrong result was corrected'
  | 'an option that was refused now exists'
  | "a message's wording"
  | 'an exact figure of a tuned rule'
  // The changes of docs/upgrading.md.
  | "a policy's type has more members"
  | "a client's default retry applies to queries"
  | "a client's default retry applies to mutations"
  | "fallback's function gets a second argument"
  | "an attempt may get the caller's own signal";

export interface ExpectedFailure extends Selector {
  release: string;
  tests: string[];
  reason: Reason;
  /** What differs today. */
  change: string;
  /** Whether the tests fail by never ending. They are then given up after a few seconds. */
  hangs?: true;
}

/** Each test that an entry names must fail, so that the list cannot outlive its reasons. */
export const expectedFailures: ExpectedFailure[] = [
  {
    release: 'f2c61b2',
    file: 'packages/core/src/engine/scope.test.ts',
    tests: ['raises no warning for 10,000 calls on one signal'],
    reason: "an attempt may get the caller's own signal",
    change: "The tasks' own listeners are now on the caller's signal.",
  },
  {
    release: 'f2c61b2',
    file: 'packages/core/src/errors/retry-after.test.ts',
    tests: ['ignores Retry-After: "1, 2"'],
    reason: 'a wrong result was corrected',
    change: 'A header that was sent twice was ignored. The longer wait now counts.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/core/src/options/read-options.test.ts',
    tests: ['({ delay: "1000" }) is refused'],
    reason: "a message's wording",
    change: 'The advice names two units.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/core/src/time/duration.test.ts',
    tests: ['says what to write for text with no unit'],
    reason: "a message's wording",
    change: 'The advice names two units.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/mutation/use-retry-mutation.test.tsx',
    tests: ['pauses between attempts, on the result alone', 'obeys networkMode offlineFirst'],
    reason: 'a wrong result was corrected',
    change: "A mutation that pauses between attempts is paused in the cache too, as TanStack's is.",
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/query/options.test.tsx',
    tests: ['which multiplies the attempts'],
    reason: 'a wrong result was corrected',
    change: 'A `retry` added to a copy of the options replaces the policy, and no longer multiplies it.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/query/options.test.tsx',
    tests: ['at once: { retry: true }', 'at once: { retry: [Function retry] }', 'at once: { retryDelay: 100 }'],
    reason: 'an option that was refused now exists',
    change: 'The hooks take `retry: true`, a predicate and `retryDelay`.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/query/use-retry-query.test.tsx',
    tests: ['refuses a wrong option as it renders'],
    reason: 'an option that was refused now exists',
    change: 'The hooks take `retryDelay`.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/tsconfig.json',
    tests: [
      'index.test-d.ts(100,3): error TS2578',
      'index.test-d.ts(102,3): error TS2578',
      'index.test-d.ts(104,3): error TS2578',
      'index.test-d.ts(106,3): error TS2578',
      'index.test-d.ts(108,3): error TS2578',
    ],
    reason: 'an option that was refused now exists',
    change: 'The hooks take `retry: true`, a predicate and `retryDelay`.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/query/use-retry-query.test.tsx',
    tests: ['with a client default of true and', 'with a client default of () => true and'],
    reason: "a client's default retry applies to queries",
    change: 'These defaults were ignored, and now retry without end.',
    hangs: true,
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/query/fetch.test.tsx',
    tests: [
      'when the last observer goes > a wait ends',
      'when enabled turns false > a wait ends',
      'when queryFn turns into skipToken > a wait ends',
      'when the key changes > a wait ends',
      'is taken over from a prefetch by a component',
      "runs for a disabled query's refetch",
      'runs once, and still ends with its component',
      'keeps at most one loop',
    ],
    reason: 'a wrong result was corrected',
    change: 'Leaving ended a wait, so a component that came back retried inside a `Retry-After`. The wait now holds.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/query/fetch.test.tsx',
    tests: [
      'is the last if it fails after its component has gone',
      'when the last observer goes > a paused refetch',
      'when the key changes > a paused refetch',
    ],
    reason: 'a wrong result was corrected',
    change: 'If `queryFn` never read its signal, a fetch that was left keeps its failure, as in TanStack.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/react/src/query/fetch.test.tsx',
    tests: ['takes a fetchQuery that shares it along'],
    reason: 'a wrong result was corrected',
    change: 'An unmount cancelled a fetch that a `fetchQuery` still waited for. It now goes on.',
    hangs: true,
  },
  {
    release: 'f2c61b2',
    file: 'packages/express/src/cache/cache-route.test.ts',
    tests: ['leaves {"method":"POST"} to the handler'],
    reason: 'a wrong result was corrected',
    change: 'A successful write drops the cached response of its URL, as RFC 9111 asks.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/express/src/retry/retry-route.test.ts',
    tests: ['keeps what the last attempt set out of the error response'],
    reason: 'a wrong result was corrected',
    change: 'As in bare Express, an error keeps the cookies and the headers that do not describe a success.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/redis/test/outages.test.ts',
    tests: ['each process has the whole rate limit'],
    reason: 'a wrong result was corrected',
    change: 'An outage gave a process a fresh limit on top of what it had just used.',
  },
  {
    release: 'f2c61b2',
    file: 'packages/redis/src/memo/memoize.test.ts',
    tests: ['writes nothing under a lease that ran out on an entry that is still there'],
    reason: 'a wrong result was corrected',
    change: 'A `refresh` that outlasted its lease left the old value in place.',
  },
  {
    release: 'c26a556',
    file: 'packages/express/src/wrapped-against-bare.test.ts',
    tests: ['when handlers describe a download, then throw'],
    reason: 'a wrong result was corrected',
    change: "`retryRoute` takes a success's caching and `Content-*` headers off an error.",
  },
  {
    release: 'c26a556',
    file: 'packages/react/src/query/leaving.test.tsx',
    tests: [
      'a wait goes on, and then the fetch ends with its last error',
      'is disabled > a paused refetch makes no attempt',
      'is disabled > a retry that is queued in a limit',
      'turns to skipToken > a paused refetch makes no attempt',
      'turns to skipToken > a retry that is queued in a limit',
      'leaves the body of the last failure readable',
      'lets the query be collected after its fetch',
    ],
    reason: 'a wrong result was corrected',
    change:
      'A fetch that nobody wants reports no error where TanStack would report none. These tests expect the error.',
  },
  {
    release: 'c26a556',
    file: 'packages/core/src/policies/adaptive-limit.test.ts',
    tests: ['comes back after a quiet time too, with no timer'],
    reason: 'an exact figure of a tuned rule',
    change: 'The first cut comes sooner, and so leaves a higher limit to double.',
  },
  {
    release: 'c26a556',
    file: 'packages/core/src/policies/resilient.test-d.ts',
    tests: ['has the members of a limit'],
    reason: "a policy's type has more members",
    change: '`resilient` returns a `Resilient`, which is an `AdaptiveLimit` with `health` and `drain`.',
  },
  {
    release: 'c26a556',
    file: 'packages/testing/src/simulate/outages.test.ts',
    tests: ['1000 ms and seed 1 > 20% 503s', 'seed 2 > 20% 503s', 'seed 3 > 20% 503s', 'seed 4 > 20% 503s'],
    reason: 'an exact figure of a tuned rule',
    change: 'All calls now succeed, which takes 1.25 attempts for each and so passes that bound by chance.',
  },
  {
    release: 'c26a556',
    file: 'packages/testing/src/simulate/outages.test.ts',
    tests: ['seed 2 > twice the load, with 503 for the excess', 'seed 3 > twice the load, with 503 for the excess'],
    reason: 'an exact figure of a tuned rule',
    change:
      'Retries that succeed are refunded, so it takes up to 1.4 attempts for each call, where the bound was 1.25.',
  },
  {
    release: 'c26a556',
    file: 'tooling/interop/src/errors/http/octokit.test.ts',
    tests: ['Octokit > a secondary rate limit that names no wait'],
    reason: 'a wrong result was corrected',
    change: "GitHub's docs ask for a minute after such a limit, where no wait was read.",
  },
];
