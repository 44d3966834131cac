import { useRetryState } from '@retry/react';
import { useQuery } from '@tanstack/react-query';
import type { Product } from '../../shared/product.ts';
import { productsQuery, useProductsStatus } from './products.ts';
import { ProductsNotice } from './products-notice.tsx';
import { EmptyShelf, Shelf } from './shelf.tsx';
import type { BuyMutation } from './use-buy.ts';

const RELOAD_MS = 2000;
// Long enough to read the error, and for the API's breaker to cool down.
const REST_AFTER_ERROR_MS = 5000;

interface Props {
  autoRefresh: boolean;
  buy: BuyMutation;
  onBuy(product: Product): void;
}

function LoadedShelf({ autoRefresh, buy, onBuy }: Props) {
  const { data, isFetching } = useQuery({
    ...productsQuery,
    refetchInterval: ({ state }) => autoRefresh && (state.status === 'error' ? REST_AFTER_ERROR_MS : RELOAD_MS),
  });
  return data ? <Shelf products={data.products} buy={buy} onBuy={onBuy} /> : <EmptyShelf loading={isFetching} />;
}

/** With nothing to show during a wait, a banner takes the place of the component that loads. The wait goes on. */
export function ProductsPanel(props: Props) {
  const status = useProductsStatus();
  const { nextRetryAt } = useRetryState(productsQuery.queryKey);
  return (
    <>
      <ProductsNotice products={status} />
      {nextRetryAt && !status.data ? <EmptyShelf banner="Trying again soon" /> : <LoadedShelf {...props} />}
    </>
  );
}
