import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { beforeAll, describe, expect, it } from 'vitest';
import { readApi } from './api/exports.ts';
import { commentExamplesIn } from './docs/comment-examples.ts';
import { execute } from './docs/execute.ts';
import { fencesIn } from './docs/fences.ts';
import { brokenLinks } from './docs/links.ts';
import { pagesIn } from './docs/pages.ts';
import { withInScope } from './docs/scope.ts';
import { typeErrors } from './docs/type-errors.ts';
import { packagesIn } from './workspace/packages.ts';
import { root } from './workspace/root.ts';

const packages = packagesIn();
const { exports } = readApi(packages.flatMap(({ entries }) => entries));

function commentExamplesOf({ name, folder }) {
  const ownFirst = [...exports.filter(({ specifier }) => specifier.startsWith(name)), ...exports];
  return globSync('src/**/*.{ts,tsx}', { cwd: folder, ignore: '**/*.test*' })
    .map((file) => join(folder, file))
    .flatMap((path) => commentExamplesIn(relative(root, path), readFileSync(path, 'utf8')))
    .map((example) => withInScope(example, ownFirst));
}

const pages = pagesIn(root).map((page) => [page.file, page, fencesIn(page).filter(({ recipe }) => !recipe)]);
const comments = packages.map((pkg) => [pkg.name, commentExamplesOf(pkg)]);

let errors;
beforeAll(() => {
  errors = typeErrors([...pages, ...comments].flatMap((row) => row.at(-1)));
});
const errorsIn = (examples) => examples.flatMap((example) => errors.get(example));

describe.each(pages)('%s', (_file, page, fences) => {
  it('has sound links and examples', () => {
    expect([...brokenLinks(root, page), ...errorsIn(fences)].join('\n')).toBe('');
  });

  for (const fence of fences.filter(({ runs }) => runs)) {
    it(`runs the example at line ${fence.line}`, async () => {
      await expect(execute(fence)).resolves.toBeTypeOf('string');
    });
  }
});

it.each(comments)('the examples in the doc comments of %s type-check', (_name, examples) => {
  expect(examples).not.toEqual([]);
  expect(errorsIn(examples).join('\n')).toBe('');
});
