/**
 * What each import from core adds to a bundle, minified and gzipped, in KiB.
 * A test holds core to each `limit`. The benchmark compares it with the `goal`.
 */
export const limits = [
  { name: 'retry', imports: '{ retry }', limit: 7.8, goal: 5 },
  { name: 'memoize', imports: '{ memoize }', limit: 7.5, goal: 5 },
  { name: 'core', imports: '*', limit: 17.8, goal: 12 },
];
