import { shop } from '../../../lib/shop.js';
import { BuyButton } from '../../buy-button.jsx';

export const dynamic = 'force-dynamic';

export default async function Product({ params }) {
  const { id } = await params;
  return (
    <>
      <main>{(await shop.product(id)).stock}</main>
      <BuyButton id={id} />
    </>
  );
}
