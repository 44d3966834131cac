export interface Filter {
  hasRelease(name: string): boolean;
  hasSuite(name: string): boolean;
  hasFile(path: string): boolean;
}

/** Sorts the words into releases, suites and parts of paths. Words of one kind add up, and the kinds narrow. */
export function readFilter(words: string[], releases: string[], suites: string[]): Filter {
  const named = (names: string[]) => {
    const given = words.filter((word) => names.includes(word));
    return (name: string) => given.length === 0 || given.includes(name);
  };
  const parts = words.filter((word) => !releases.includes(word) && !suites.includes(word));
  return {
    hasRelease: named(releases),
    hasSuite: named(suites),
    hasFile: (path) => parts.length === 0 || parts.some((part) => path.includes(part)),
  };
}
