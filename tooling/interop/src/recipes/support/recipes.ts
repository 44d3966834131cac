import { join } from 'node:path';
import { fencesIn } from '../../../../src/docs/fences.ts';
import { pagesIn } from '../../../../src/docs/pages.ts';
import { compilerOptions } from '../../../../src/workspace/compiler.ts';
import { root } from '../../../../src/workspace/root.ts';

export const interopFolder = join(root, 'tooling/interop');
export const coreEntry = join(root, 'packages/core/src/index.ts');

/** Every example in the repository that is fenced as `ts recipe=NAME`. */
export const recipes = pagesIn(root)
  .flatMap(fencesIn)
  .filter(({ recipe }) => recipe);

/** A strict project, with the two settings that NestJS needs. */
export const recipeOptions = {
  ...compilerOptions,
  noUncheckedIndexedAccess: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};
