import type { CircuitState } from '@retry/core';
import type { Fault } from './fault.ts';
import type { Order } from './order.ts';
import type { Trace } from './trace.ts';

/** What the API has seen since it started. */
export interface Observed {
  apiRequests: number;
  serviceRequests: number;
  cacheHits: number;
  traces: Trace[];
}

/** The answer to `GET /demo/activity`. */
export interface Activity extends Observed {
  fault: Fault;
  store: 'memory' | 'Redis';
  breaker: CircuitState;
  memoHits: number;
  /** The orders made for the shopper who asks. */
  orders: number;
  /** The last few of them, newest first. */
  latestOrders: Order[];
}
