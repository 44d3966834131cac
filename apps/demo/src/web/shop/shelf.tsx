import type { Product } from '../../shared/product.ts';
import { formatPrice } from '../page/format.ts';
import { BuyButton } from './buy-button.tsx';
import { Pottery } from './pottery.tsx';
import type { BuyMutation } from './use-buy.ts';

const places = Array.from({ length: 12 }, (_, place) => place);

export function EmptyShelf({ loading, banner }: { loading?: boolean; banner?: string }) {
  return (
    <div className={loading ? 'shelf loading' : 'shelf'}>
      {places.map((place) => (
        <div key={place} className="empty-place" />
      ))}
      {banner && <p className="banner">{banner}</p>}
    </div>
  );
}

/** On a phone the orders are a screen away, so the product itself says how its order is going. */
function OrderTag({ buy }: { buy: BuyMutation }) {
  if (buy.isSuccess) return <span className="badge good">Ordered</span>;
  if (buy.isError) return <span className="badge bad">Not confirmed</span>;
  return <span className="badge warning">{buy.isPaused ? 'Offline' : `Try ${buy.attempt || 1}`}</span>;
}

interface Props {
  products: Product[];
  buy: BuyMutation;
  onBuy(product: Product): void;
}

export function Shelf({ products, buy, onBuy }: Props) {
  return (
    <ul className="shelf">
      {products.map((product) => (
        <li key={product.id}>
          <Pottery id={product.id} />
          {buy.variables?.product.id === product.id && <OrderTag buy={buy} />}
          <h3>{product.name}</h3>
          <small>{product.detail}</small>
          <span>{formatPrice(product.cents)}</span>
          <BuyButton name={product.name} isBusy={buy.isPending} onBuy={() => onBuy(product)} />
        </li>
      ))}
    </ul>
  );
}
