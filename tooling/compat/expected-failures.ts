import type { Selector } from './outcome.ts';

/** The only reasons for which an old test may fail. Any other failure is a break: mend the code. */
type Reason =
  | 'a wrong result was corrected'
  | 'an option that was refused now exists'
  | "a message's wording"
  | 'an exact figure of a tuned rule'
  // The four changes of docs/upgrading.md.
  | "a client's default retry applies to queries"
  | "a client's default retry applies to mutations"
  | "fallback's function gets a second argument"
  | "an attempt may get the caller's own signal";

export interface ExpectedFailure extends Selector {
  tests: string[];
  reason: Reason;
  /** What differs today. */
  change: string;
}

/** Each test that an entry names must fail, so that the list cannot outlive its reasons. */
export const expectedFailures: ExpectedFailure[] = [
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
];
