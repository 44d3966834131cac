/**
 * What each import from core adds to a bundle, minified and gzipped, in KiB.
 * A test holds core to each `limit`. The benchmark compares it with the `goal`.
 */
export const limits = [
  { name: 'retry', imports: '{ retry }', limit: 8.5, goal: 5 },
  { name: 'memoize', imports: '{ memoize }', limit: 8.5, goal: 5 },
  { name: 'core', imports: '*', limit: 25, goal: 12 },
];
