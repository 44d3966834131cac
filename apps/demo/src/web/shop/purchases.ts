import type { Product } from '../../shared/product.ts';
import { keep, randomId, recall } from './session.ts';

/** A wish to buy a product. It keeps its idempotency key until the order is confirmed, through reloads too. */
export interface Purchase {
  product: Pick<Product, 'id' | 'name'>;
  key: string;
  isRunning: boolean;
}

const isPurchase = (value: Partial<Purchase> | null): value is Purchase =>
  typeof value?.key === 'string' && typeof value.product?.id === 'number' && typeof value.product.name === 'string';

const stored = recall('purchases');
// At most one for each product.
let unconfirmed: Purchase[] = Array.isArray(stored) ? stored.filter(isPurchase) : [];

function replace({ product }: Purchase, ...next: Purchase[]): void {
  unconfirmed = [...unconfirmed.filter((other) => other.product.id !== product.id), ...next];
  keep('purchases', unconfirmed);
}

/** The purchase whose tries have not ended. As the page loads, it is one that a reload cut short. */
export const runningPurchase = (): Purchase | undefined => unconfirmed.find(({ isRunning }) => isRunning);

/** Stores the purchase before anything is sent. An unconfirmed order may have been made, so its key is used again. */
export function beginPurchase({ id, name }: Product): Purchase {
  const key = unconfirmed.find(({ product }) => product.id === id)?.key ?? randomId();
  const purchase = { product: { id, name }, key, isRunning: true };
  replace(purchase, purchase);
  return purchase;
}

export const confirmPurchase = (purchase: Purchase): void => replace(purchase);

export const suspendPurchase = (purchase: Purchase): void => replace(purchase, { ...purchase, isRunning: false });
