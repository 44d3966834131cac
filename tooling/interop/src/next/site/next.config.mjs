import { dirname } from 'node:path';

export default {
  // Where the links in node_modules lead.
  outputFileTracingRoot: dirname(import.meta.dirname),
  experimental: { authInterrupts: true, cpus: 1 },
};
