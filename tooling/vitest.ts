import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vite';
import { mergeConfig, type ViteUserConfig } from 'vitest/config';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Each run in CI leaves a report of its own, and `.ci/tally.mjs` adds them up. */
const reportFile = here(`../test-reports/${randomUUID()}.json`);

/** Node 20 parses neither decorators nor `using`. A `*.legacy.test.ts` file gets `experimentalDecorators`. */
const lowerSyntax: Plugin = {
  name: 'lower-syntax',
  enforce: 'pre',
  transform(code, fileName) {
    if (!/\.test(-d)?\.tsx?$/.test(fileName) || !/^\s*(@\w|(await )?using )/m.test(code)) return;
    const { outputText, sourceMapText } = ts.transpileModule(code, {
      fileName,
      compilerOptions: {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        jsx: ts.JsxEmit.Preserve,
        experimentalDecorators: fileName.includes('.legacy.'),
        sourceMap: true,
      },
    });
    return { code: outputText, map: sourceMapText };
  },
};

/** How every package is tested. Core and the testing kit resolve to source, so that turbo's graph has no cycle. */
export function tests(config: ViteUserConfig = {}): ViteUserConfig {
  const shared: ViteUserConfig = {
    plugins: [lowerSyntax],
    resolve: {
      alias: [
        { find: /^@retry\/(core|testing)$/, replacement: here('../packages/$1/src/index.ts') },
        { find: '@retry/core/kit', replacement: here('../packages/core/src/kit.ts') },
        { find: '@retry/testing/http', replacement: here('../packages/testing/src/http.ts') },
      ],
    },
    test: {
      execArgv: ['--expose-gc'],
      setupFiles: [here('seed-properties.ts')],
      testTimeout: 60_000,
      hookTimeout: 60_000,
      reporters: process.env.CI ? ['default', ['json', { outputFile: reportFile }]] : ['default'],
    },
  };
  return mergeConfig(shared, config);
}
