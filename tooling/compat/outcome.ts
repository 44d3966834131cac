/** What became of one old test. */
export interface Outcome {
  release: string;
  /** From the root of the release. */
  file: string;
  /** With the names of its project and its `describe`s. It is empty for a failure outside any test. */
  test: string;
  state: 'passed' | 'failed' | 'skipped' | 'private';
  errors: string[];
}

/** Names some of the old tests. */
export interface Selector {
  /** Every release, if left out. */
  release?: string;
  file: string;
  /** Part of the name of each test. Every test of the file, if left out. */
  tests?: string[];
}

export function coversFile(selector: Selector, { release, file }: Pick<Outcome, 'release' | 'file'>): boolean {
  return (selector.release ?? release) === release && selector.file === file;
}

export function covers(selector: Selector, outcome: Outcome): boolean {
  return coversFile(selector, outcome) && (selector.tests?.some((part) => outcome.test.includes(part)) ?? true);
}
