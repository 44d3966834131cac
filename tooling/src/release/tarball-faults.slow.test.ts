import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { samplePackage } from '../workspace/sample-package.ts';
import { tarballFaults } from './tarball-faults.ts';

it('reports missing files, and the findings of publint and attw', async () => {
  using tea = samplePackage({ 'dist/index.d.cts': "export * from './lost.cjs';" }, { module: './dist/gone.js' });
  for (const file of ['README.md', 'LICENSE']) rmSync(join(tea.folder, file));

  expect(await tarballFaults(tea)).toEqual([
    'no README.md',
    'no LICENSE',
    expect.stringMatching(/^publint: .*gone\.js/),
    expect.stringMatching(/^attw: InternalResolutionError .*lost\.cjs/),
    expect.stringMatching(/^attw: InternalResolutionError .*lost\.cjs/),
  ]);
});
