import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from './workspace/root.ts';

const read = (path) => readFileSync(join(root, path), 'utf8');

// From a git URL, npm installs the root in place of core.
it.each(['main', 'types', 'typesVersions', 'exports'])("the root's %s leads to the same files as core's", (field) => {
  const core = JSON.parse(read('packages/core/package.json').replaceAll('"./dist/', '"./packages/core/dist/'));
  expect(core).toHaveProperty(field);
  expect(JSON.parse(read('package.json'))[field]).toEqual(core[field]);
});
