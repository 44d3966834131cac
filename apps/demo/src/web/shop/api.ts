import { emit, ensureOk } from '@retry/core';
import type { Order } from '../../shared/order.ts';
import type { Product } from '../../shared/product.ts';
import { openCallId } from './page-calls.ts';
import { shopper } from './shopper.ts';

export interface Shelf {
  products: Product[];
  /** How many seconds old the list was, if the API could only offer an expired copy. */
  staleFor: number | undefined;
}

/** One request, with no policy. `name` is that of the policy which runs it. */
async function send<Body>(name: string, method: string, path: string, init: RequestInit) {
  emit({ type: 'request', name, label: `${method} ${path}` });
  const headers = { ...init.headers, 'X-Shopper': shopper, 'X-Call-Id': openCallId(name) };
  const response = await fetch(path, { ...init, method, headers });
  const body: Body = await ensureOk(response).json();
  emit({ type: 'reply', name, status: response.status });
  return { body, headers: response.headers };
}

export async function getProducts(signal: AbortSignal): Promise<Shelf> {
  const { body, headers } = await send<Product[]>('products', 'GET', '/api/products', { signal });
  const stale = headers.get('Cache-Status')?.includes('stale-if-error');
  return { products: body, staleFor: stale ? Number(headers.get('Age')) : undefined };
}

export async function postOrder(
  productId: number,
  headers: Record<string, string>,
  signal: AbortSignal,
): Promise<Order> {
  const { body } = await send<Order>('buy', 'POST', '/api/orders', {
    headers: { ...headers, 'Content-Type': 'application/json' },
    body: JSON.stringify({ productId }),
    signal,
  });
  return body;
}
