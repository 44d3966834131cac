import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vite';
import { tests } from '../vitest.ts';

/** Compiles a `nest.test.ts` or `*.nest.test.ts` file as a NestJS project does: Nest injects by parameter types. */
const nestDecorators: Plugin = {
  name: 'nest-decorators',
  enforce: 'pre',
  transform(code, fileName) {
    if (!/\bnest\.test\.ts$/.test(fileName)) return;
    const { outputText, sourceMapText } = ts.transpileModule(code, {
      fileName,
      compilerOptions: {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
        sourceMap: true,
      },
    });
    return { code: outputText, map: sourceMapText };
  },
};

const shared = tests({
  oxc: { target: 'es2022' },
  resolve: {
    alias: [
      {
        find: /^@retry\/(express|react|redis|store)$/,
        replacement: fileURLToPath(new URL('../../packages/$1/src/index.ts', import.meta.url)),
      },
    ],
    // The packages' source gets this folder's copy of each peer, as it would get an application's.
    dedupe: ['express', 'react', 'react-dom', '@tanstack/react-query', 'ioredis', 'redis'],
  },
  // Under jsdom, Vite serves only the files of the nearest workspace.
  server: { fs: { allow: ['../..'] } },
  test: {
    include: ['src/**/*.test.{ts,tsx}'],
    // Most tests wait on a socket or a client's timer.
    maxConcurrency: 25,
    typecheck: { enabled: true, include: ['src/types/*.test-d.ts'], tsconfig: 'src/types/tsconfig.json' },
  },
});

export default { ...shared, plugins: [nestDecorators, shared.plugins] };
