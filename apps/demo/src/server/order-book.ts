import { randomBytes } from 'node:crypto';
import type { Order } from '../shared/order.ts';
import type { Product } from '../shared/product.ts';

export const MAX_ORDERS = 1000;
const ORDERS_SHOWN = 5;

/** The latest orders that this process made. It knows nothing of repeats: each `add` is a new order. */
export class OrderBook {
  readonly #orders: { shopper: string; order: Order }[] = [];

  add(shopper: string, product: Product): Order {
    const order = { number: randomBytes(4).toString('hex').toUpperCase(), product };
    if (this.#orders.push({ shopper, order }) > MAX_ORDERS) this.#orders.shift();
    return order;
  }

  countFor(shopper: string): number {
    return this.#of(shopper).length;
  }

  /** Newest first. */
  latestFor(shopper: string): Order[] {
    return this.#of(shopper).slice(-ORDERS_SHOWN).reverse();
  }

  #of(shopper: string): Order[] {
    return this.#orders.filter((entry) => entry.shopper === shopper).map(({ order }) => order);
  }
}
