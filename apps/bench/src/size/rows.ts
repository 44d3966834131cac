import type { Row } from '../harness/row.ts';
import { kibibytes } from '../harness/units.ts';
import { bundle, gzippedKibibytes } from './bundle.ts';
import { limits } from './limits.ts';

export const sizes = limits.map(
  (limit): Row<string> => ({
    name: `size-${limit.name}`,
    title: `\`${limit.imports}\` from core, minified and gzipped`,
    unit: kibibytes,
    maxRounds: 1,
    contestants: [
      {
        name: 'retry',
        role: 'ours',
        setup: 'esbuild for ES2022, gzip at level 9',
        packages: ['@retry/core', 'esbuild'],
        load: () => bundle(limit.imports),
      },
    ],
    measure: async (code) => gzippedKibibytes(code),
  }),
);
