import { QueryClientProvider } from '@tanstack/react-query';
import { showPage } from '../page/show-page.tsx';
import { client } from './products.ts';
import { Shop } from './shop.tsx';
import './shop.css';

showPage(
  'Shop',
  <QueryClientProvider client={client}>
    <Shop />
  </QueryClientProvider>,
);
