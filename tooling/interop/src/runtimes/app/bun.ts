import { handle } from './handle.ts';

const { port } = Bun.serve({ hostname: '127.0.0.1', port: 0, idleTimeout: 0, fetch: (request) => handle(request) });
console.log(JSON.stringify({ port }));
