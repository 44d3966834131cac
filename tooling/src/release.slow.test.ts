import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { rehearse, releaseFiles } from './release/rehearse.ts';
import { tarballFaults } from './release/tarball-faults.ts';
import { unmetPeers, versionFaults } from './release/version-faults.ts';
import { packagesIn } from './workspace/packages.ts';
import { root } from './workspace/root.ts';

const packages = packagesIn();

it.each(packages)('$name packs cleanly, with its README and licence', async (pkg) => {
  expect(await tarballFaults(pkg)).toEqual([]);
  expect(readFileSync(join(pkg.folder, 'LICENSE'), 'utf8')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
});

describe('versions', () => {
  let next;
  beforeAll(async () => {
    next = await rehearse(releaseFiles());
  });

  it('fit together today', () => {
    expect(unmetPeers(packages)).toEqual([]);
  });

  it('are sound after the next release', () => {
    expect(versionFaults(packages, next.packages)).toEqual([]);
  });

  it('change for core alone when core has a minor release after that', async () => {
    const later = await rehearse({ ...next.files, '.changeset/later.md': '---\n"@retry/core": minor\n---\nMore.' });
    const changed = later.packages.filter(({ version }, index) => version !== next.packages[index].version);
    expect(changed.map(({ name }) => name)).toEqual(['@retry/core']);
    expect(versionFaults(next.packages, later.packages)).toEqual([]);
  });
});
