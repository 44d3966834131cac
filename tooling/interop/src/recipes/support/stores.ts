import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { expect } from 'vitest';
import { toJavaScript } from '../../../../src/docs/execute.ts';
import { root } from '../../../../src/workspace/root.ts';
import { coreEntry, interopFolder, recipeOptions, recipes } from './recipes.ts';

const [kit, store] = [join(root, 'packages/core/src/kit.ts'), join(root, 'packages/store/src/index.ts')];

export const storePaths = { '@retry/core/kit': [kit], '@retry/store': [store] };

/** A recipe as one module, with all that it imports but Node's own modules. */
export async function bundle(name: string): Promise<string> {
  const recipe = recipes.find(({ recipe }) => recipe === name) ?? expect.unreachable(`No recipe is named ${name}`);
  const entry = join(interopFolder, 'recipe.js');
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@retry/core/kit': kit, '@retry/core': coreEntry, '@retry/store': store } },
    ssr: { noExternal: true },
    build: { ssr: entry, write: false },
    plugins: [
      {
        name: 'recipe',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? toJavaScript(recipe, recipeOptions) : undefined),
      },
    ],
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}
