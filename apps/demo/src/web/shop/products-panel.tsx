import { useRetryState } from '@retry/react';
import { useQuery } from '@tanstack/react-query';
import type { Product } from '../../shared/product.ts';
import { productsQuery, useProductsStatus } from './products.ts';
import { ProductsNotice } from './products-notice.tsx';
import { EmptyShelf, Shelf } from './shelf.tsx';
import type { BuyMutation } from './use-buy.ts';

interface Props {
  autoRefresh: boolean;
  buy: BuyMutation;
  onBuy(product: Product): void;
}

function LoadedShelf({ autoRefresh, buy, onBuy }: Props) {
  const { data, isFetching } = useQuery({
    ...productsQuery,
    // An error stays on show until the shopper asks again.
    refetchInterval: ({ state }) => autoRefresh && state.status !== 'error' && 2000,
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
