import catalogRoute from '../../server/catalog-route.ts?raw';
import monitor from '../../server/monitor.ts?raw';
import orderRoute from '../../server/order-route.ts?raw';
import productLookup from '../../server/product-lookup.ts?raw';
import { Code } from '../page/code.tsx';
import { excerpt } from './excerpt.ts';
import products from './products.ts?raw';
import useBuy from './use-buy.ts?raw';

const sources = {
  'server/catalog-route.ts': catalogRoute,
  'server/monitor.ts': monitor,
  'server/order-route.ts': orderRoute,
  'server/product-lookup.ts': productLookup,
  'web/shop/products.ts': products,
  'web/shop/use-buy.ts': useBuy,
};

/** Shows the marked lines of a file that the demo really runs. */
export function Source({ caption, file }: { caption: string; file: keyof typeof sources }) {
  return <Code caption={caption} code={excerpt(sources[file])} aside={<cite>{file}</cite>} />;
}
