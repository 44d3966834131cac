/** The most that each import from core may add to a bundle, minified and gzipped, in KiB. A test holds core to it. */
export const limits = [
  { name: 'retry', imports: '{ retry }', limit: 12 },
  { name: 'memoize', imports: '{ memoize }', limit: 11 },
  { name: 'resilient', imports: '{ resilient }', limit: 22 },
];
