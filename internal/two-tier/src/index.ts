export { LONGEST, lifetime, positiveLifetime } from './lifetime.ts';
export { decode, encode } from './values.ts';
