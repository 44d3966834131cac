import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { root } from './workspace/root.ts';

const manifests = globSync(['{packages,internal,apps}/*/package.json', 'tooling/package.json'], { cwd: root });

// Turbo passes over a package that lacks a script, so its tests would be lost without a word.
it.each(manifests)('%s runs its slow tests apart from the others', (path) => {
  const { scripts } = JSON.parse(readFileSync(join(root, path), 'utf8'));
  expect(scripts.test).toMatch(/--exclude .*slow/);
  expect(scripts['test:slow']).toContain('vitest run .slow.test.');
});
