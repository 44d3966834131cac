import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeErrors } from '../../../src/docs/type-errors.ts';
import { coreEntry, interopFolder, recipeOptions, recipes } from './support/recipes.ts';
import { storePaths } from './support/stores.ts';

test('each recipe has a test file of its name', () => {
  const files = readdirSync(new URL('.', import.meta.url)).filter((file) => /(?<!^all)\.test\.ts$/.test(file));
  expect(recipes.map(({ recipe }) => `${recipe}.test.ts`).sort()).toEqual(files.sort());
});

test('the recipes compile', { timeout: 300_000 }, () => {
  const options = { ...recipeOptions, paths: { '@retry/core': [coreEntry], ...storePaths } };
  expect([...typeErrors(recipes, interopFolder, options).values()].flat()).toEqual([]);
});
