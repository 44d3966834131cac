import { serve } from '@hono/node-server';
import { handle } from './handle.ts';

serve(
  { hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false, fetch: (request) => handle(request) },
  ({ port }) => console.log(JSON.stringify({ port })),
);
