import { memo } from 'react';
import catalogRoute from '../../server/catalog-route.ts?raw';
import monitor from '../../server/monitor.ts?raw';
import orderRoute from '../../server/order-route.ts?raw';
import productLookup from '../../server/product-lookup.ts?raw';
import { Code } from '../page/code.tsx';
import { excerpt } from './excerpt.ts';
import products from './products.ts?raw';
import useBuy from './use-buy.ts?raw';

const sources = [
  { caption: 'Load', file: 'web/shop/products.ts', text: products },
  { caption: 'Buy', file: 'web/shop/use-buy.ts', text: useBuy },
  { caption: 'Serve the list', file: 'server/catalog-route.ts', text: catalogRoute },
  { caption: 'Look up a product', file: 'server/product-lookup.ts', text: productLookup },
  { caption: 'Take an order', file: 'server/order-route.ts', text: orderRoute },
  { caption: 'Watch it all', file: 'server/monitor.ts', text: monitor },
];

/** Shows the marked lines of the files that the demo really runs. They never change, unlike the page around them. */
export const Sources = memo(function Sources() {
  return (
    <section className="sources" aria-label="Code">
      <h2>The code that runs</h2>
      {sources.map(({ caption, file, text }) => (
        <Code key={file} caption={caption} code={excerpt(text)} aside={<cite>{file}</cite>} />
      ))}
    </section>
  );
});
