/** The most that each import from core may add to a bundle, minified and gzipped, in KiB. A test holds core to it. */
export const limits = [
  { name: 'retry', imports: '{ retry }', limit: 8.5 },
  { name: 'memoize', imports: '{ memoize }', limit: 8.5 },
  { name: 'core', imports: '*', limit: 25.5 },
];
