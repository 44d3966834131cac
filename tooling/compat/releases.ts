import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { root } from '../src/workspace/root.ts';

export interface Release {
  name: string;
  commit: string;
}

/** Every release, oldest first. A program written against any of them must keep working. */
export const releases: Release[] = [
  'f2c61b2d5b7ee04a8851b54a3204c1f1b494a961',
  'c26a556ed95c3eea4f08e9ada949fdbb9dcae90d',
].map((commit) => ({ name: commit.slice(0, 7), commit }));

const git = (args: string[], cwd: string) => spawnSync('git', args, { cwd, encoding: 'utf8' });

/** Throws, with the command that fetches them, if the clone lacks any of these releases. */
export function requireReleases(wanted: Release[], clone = root): void {
  const missing = wanted
    .map(({ commit }) => commit)
    .filter((commit) => git(['cat-file', '-e', commit], clone).status !== 0);
  if (missing.length === 0) return;
  const isClone = git(['rev-parse', '--git-dir'], clone).status === 0;
  throw new Error(
    isClone
      ? `This clone lacks a released commit. Fetch it with: git fetch origin ${missing.join(' ')}`
      : 'The releases are read from git, so run this in a git clone of the repository.',
  );
}

/** Writes these paths of the release into the folder. */
export function extract(release: Release, paths: string[], folder: string): void {
  requireReleases([release]);
  const archive = execFileSync('git', ['archive', release.commit, ...paths], { cwd: root, maxBuffer: Infinity });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
}

/** The paths that the next release holds unchanged. */
export function keptByNextRelease(release: Release): Set<string> {
  const next = releases[releases.indexOf(release) + 1];
  if (!next) return new Set();
  requireReleases([release, next]);
  // Each line has a file's hash, a tab and its path.
  const filesOf = ({ commit }: Release) => git(['ls-tree', '-r', commit], root).stdout.trim().split('\n');
  const later = new Set(filesOf(next));
  return new Set(filesOf(release).flatMap((line) => (later.has(line) ? line.split('\t').slice(1) : [])));
}
