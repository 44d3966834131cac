// @vitest-environment node
import { readFileSync } from 'node:fs';
import * as tanstack from '@tanstack/react-query';
import { version } from 'react';
import { expect, it } from 'vitest';
import * as entry from './index.ts';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

it('exports the client, five hooks and two functions', () => {
  expect(Object.keys(entry).sort()).toEqual([
    'RetryQueryClient',
    'retryInfiniteQueryOptions',
    'retryQueryOptions',
    'useCountdown',
    'useRetryInfiniteQuery',
    'useRetryMutation',
    'useRetryQuery',
    'useRetryState',
  ]);
});

it('is tested at the floor of each peer range', () => {
  const { peerDependencies } = JSON.parse(read('package.json'));
  const { dependencies } = JSON.parse(read('oldest-peers/package.json'));
  for (const peer of ['react', '@tanstack/react-query']) {
    expect(peerDependencies[peer].split(' || ')[0]).toBe(`^${dependencies[peer]}`);
  }
});

it('runs on the peers that its test project names', ({ task }) => {
  // TanStack exports no version, but its floor has no `environmentManager` yet.
  const peers = [version.split('.')[0], 'environmentManager' in tanstack];
  expect(peers).toEqual(task.file.projectName === 'oldest peers' ? ['18', false] : ['19', true]);
});
