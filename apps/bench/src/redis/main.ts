import { bench } from '../harness/bench.ts';
import { keyvHit, localHit, roundTrips, sharedHit, storeLocalHit } from './rows.ts';

await bench([localHit, sharedHit, roundTrips, storeLocalHit, keyvHit]);
