import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compilerOptions } from './workspace/compiler.ts';
import { toolingFolder } from './workspace/root.ts';

/** The errors of a user's project, with those in the packages' own declarations. */
function errorsOf(files, settings) {
  const options = { ...compilerOptions, skipLibCheck: false, noEmit: false, declaration: true, ...settings };
  const sources = new Map(Object.entries(files).map(([name, text]) => [join(toolingFolder, name), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('node_modules'))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

const usesBoth = `
  import { retryFetch } from '@retry/core';
  import { sleep } from '@retry/core/kit';
  import { installClock } from '@retry/testing';
  export const slept: Promise<void> = sleep(1, new AbortController().signal);
  export const clock = installClock();
  // @ts-expect-error: a number is no URL
  retryFetch()(42);
`;

it.each([
  ['in Node, without the DOM', { lib: ['lib.es2022.d.ts'] }],
  ["in a browser, without Node's types", { lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: [] }],
])('compile %s', (_where, settings) => {
  expect(errorsOf({ 'user.mts': usesBoth, 'user.cts': usesBoth }, settings)).toEqual([]);
});

it('let a library export what it makes, and mix CommonJS with ES modules', () => {
  const files = {
    'made.cts': "import { fallback } from '@retry/core'; export const orNull = fallback(() => null);",
    'user.mts': `
      import { LoadingCache, readMemoOptions, Reporter } from '@retry/core/kit';
      import { compose, memoize, type Policy, retry } from '@retry/core';
      import { orNull } from './made.cjs';
      export const cache = new LoadingCache(readMemoOptions({ ttl: '1m' }));
      export const reporter = new Reporter('gate');
      export const both: Policy<null> = compose(orNull, retry());
      export const join = <P extends Policy<unknown>[]>(...policies: P) => compose(...policies);
      export const first = memoize(retry()(async <T,>(items: T[]) => items[0]));
      export const wrap = <T,>(load: () => Promise<T>) => retry()(load);
    `,
  };
  expect(errorsOf(files, { lib: ['lib.es2022.d.ts'] })).toEqual([]);
});

const exportsPoliciesAndOptions = `
  import { adaptiveLimit, fallback, perKey, rateLimit, resilient } from '@retry/core';
  import { retryInfiniteQueryOptions, retryQueryOptions } from '@retry/react';
  export const api = resilient({ timeout: '2s' });
  export const limit = adaptiveLimit({ max: 10 });
  export const tokens = rateLimit({ limit: 10, per: '1s', cost: (prompt: string) => prompt.length });
  export const perHost = perKey((url: string) => new URL(url).host, () => resilient());
  export const orHost = perKey((host: string) => host, (host) => fallback(() => host));
  export const news = retryQueryOptions({ queryKey: ['news'], queryFn: async () => 'none', retry: api });
  export const seeded = retryQueryOptions({ queryKey: ['news'], queryFn: async () => 'none', initialData: '' });
  export const item = <T,>(load: () => Promise<T>) => retryQueryOptions({ queryKey: ['item'], queryFn: load });
  export const feed = retryInfiniteQueryOptions({
    queryKey: ['feed'],
    queryFn: async ({ pageParam }) => [pageParam],
    initialPageParam: 1,
    getNextPageParam: (_page, pages) => pages.length + 1,
  });
`;

it('let a library export its policies and query options', () => {
  const files = { 'user.mts': exportsPoliciesAndOptions, 'user.cts': exportsPoliciesAndOptions };
  expect(errorsOf(files, {})).toEqual([]);
});
