import { expect, test } from 'vitest';
import { run } from '../../../src/workspace/run.ts';
import { scratch } from '../../../src/workspace/scratch.ts';
import { scripted } from './support/servers.ts';
import { bundle } from './support/stores.ts';

test('the second run makes no request, and one with --fresh does', async () => {
  const api = await scripted({ body: '{"looks":"like JSON"}' }, { body: 'second' });
  using app = scratch({ 'recipe.mjs': await bundle('unstorage') });
  const print = async (...flags) =>
    (await run(process.execPath, ['recipe.mjs', `${api.url}/a?b=1`, ...flags], { cwd: app.path })).trim();

  expect([await print(), await print()]).toEqual(Array(2).fill('{"looks":"like JSON"}'));
  expect([await print('--fresh'), await print()]).toEqual(['second', 'second']);
  expect(api.requests).toHaveLength(2);
});
