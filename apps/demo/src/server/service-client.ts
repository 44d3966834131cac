import { emit, ensureOk } from '@retry/core';
import type { Product } from '../shared/product.ts';

export interface ServiceClient {
  catalog(signal?: AbortSignal): Promise<Product[]>;
  product(id: string, signal?: AbortSignal): Promise<Product>;
}

/** Plain calls to the product service: one request each, with no policy. */
export function serviceClient(url: string): ServiceClient {
  async function get<Body>(path: string, signal: AbortSignal | undefined): Promise<Body> {
    emit({ type: 'request', name: 'service', label: `GET ${path}` });
    const response = await fetch(url + path, { signal });
    // Read even when it is an error page, which frees the connection.
    const body = await response.text();
    ensureOk(response);
    return JSON.parse(body);
  }

  return {
    catalog: (signal) => get('/catalog', signal),
    product: (id, signal) => get(`/products/${encodeURIComponent(id)}`, signal),
  };
}
