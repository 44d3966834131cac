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
export const expectedFailures: ExpectedFailure[] = [];
