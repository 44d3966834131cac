import { expect, it } from 'vitest';
import { rehearse, releaseFiles } from './rehearse.ts';
import { unmetPeers, versionFaults } from './version-faults.ts';

const pair = (version, range) => [
  { name: 'pot', version, exports: {} },
  { name: 'lid', version, exports: {}, peerDependencies: { pot: range } },
];

async function faultsOf(packages, changeset, { isReleased }) {
  const shared = Object.entries(releaseFiles()).filter(([path]) => !/^packages\/|\.md$/.test(path));
  const manifests = packages.map((pkg) => [`packages/${pkg.name}/package.json`, JSON.stringify(pkg)]);
  const files = { ...Object.fromEntries([...shared, ...manifests]), '.changeset/a.md': `---\n${changeset}\n---\nA.` };
  const before = packages.map((pkg) => ({ ...pkg, isReleased }));
  return versionFaults(before, (await rehearse(files)).packages);
}

it('reports a first release that is missing or misnumbered', async () => {
  expect(await faultsOf(pair('0.0.0', '<1'), 'pot: patch', { isReleased: false })).toEqual([
    'lid has no changeset',
    'pot starts at 0.0.1, not 0.1.0',
  ]);
});

it('reports the major release that a narrow peer range causes', async () => {
  expect(await faultsOf(pair('0.1.0', '^0.1.0'), 'pot: minor', { isReleased: true })).toEqual([
    'lid jumps from 0.1.0 to 1.0.0',
  ]);
});

it('reports a peer range that shuts out a sibling', () => {
  expect(unmetPeers(pair('0.0.0', '>=0.1.0'))).toEqual(['lid asks for pot >=0.1.0, which is 0.0.0']);
});
