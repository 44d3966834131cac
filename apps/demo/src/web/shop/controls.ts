import { ensureOk, timeout } from '@retry/core';
import { useQuery } from '@tanstack/react-query';
import type { Activity } from '../../shared/activity.ts';
import type { Fault } from '../../shared/fault.ts';
import { shopper } from './shopper.ts';

const headers = { 'X-Shopper': shopper, 'Content-Type': 'application/json' };
// These routes do no work, so a server that takes this long over one has hung.
const control = timeout('3s');

/** Resolves with the body, which must come in time too. */
const send = (path: string, init?: RequestInit) =>
  control.run(async ({ signal }) => ensureOk(await fetch(`/demo/${path}`, { ...init, headers, signal })).text());

export const setFault = (fault: Fault) => send('fault', { method: 'PUT', body: JSON.stringify({ fault }) });

export const emptyCaches = () => send('caches', { method: 'DELETE' });

/** What the API has seen, asked for often enough to look live. */
export const useActivity = () =>
  useQuery({
    queryKey: ['activity'],
    queryFn: async (): Promise<Activity> => JSON.parse(await send('activity')),
    refetchInterval: ({ state }) => (state.status === 'error' ? 3000 : 300),
    retry: false,
  });
