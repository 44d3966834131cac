import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { scratch } from '../src/workspace/scratch.ts';
import { releases, requireReleases } from './releases.ts';

it('says how to fetch the releases that a clone lacks', () => {
  using clone = scratch();
  execFileSync('git', ['init', '--quiet'], { cwd: clone.path });
  const commits = releases.map(({ commit }) => commit).join(' ');
  expect(() => requireReleases(releases, clone.path)).toThrow(`git fetch origin ${commits}`);
});

it('asks for a clone where there is none', () => {
  using folder = scratch();
  expect(() => requireReleases(releases, folder.path)).toThrow('run this in a git clone');
});
