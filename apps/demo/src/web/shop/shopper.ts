import { keep, randomId, recall } from './session.ts';

const known = recall('shopper');

/** Each tab is a shopper, who outlasts a reload: orders and their keys belong to one. */
export const shopper = typeof known === 'string' && /^\d{1,10}-\d{1,10}$/.test(known) ? known : randomId();

keep('shopper', shopper);
