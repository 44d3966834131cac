import { observe, type PolicyEvent } from '@retry/core';
import { useSyncExternalStore } from 'react';
import { afterEvent, MAX_TRACES, type Trace } from '../../shared/trace.ts';
import { randomId } from './session.ts';

/** What this page has asked of the API. Each name has one call at a time, so an event's name says whose it is. */
export interface PageCalls {
  calls: number;
  requests: Record<string, number>;
  traces: (Trace & { name: string })[];
}

// The API remembers calls from before a reload, so the shopper's name would not tell them from these.
const visit = randomId();

let state: PageCalls = { calls: 0, requests: {}, traces: [] };

const openTrace = (name: string) =>
  state.traces.find((trace) => trace.name === name && trace.steps.some((step) => step.to === undefined));

function record(event: PolicyEvent): void {
  const { name } = event;
  const now = Date.now();
  let { calls, requests, traces } = state;
  let current = openTrace(name);

  if (event.type === 'request') {
    requests = { ...requests, [name]: (requests[name] ?? 0) + 1 };
    if (!current) {
      current = { id: `${visit}-${++calls}`, name, label: event.label, startedAt: now, steps: [] };
      traces = [current, ...traces].slice(0, MAX_TRACES);
    }
  }
  traces = traces.map((trace) =>
    trace === current ? { ...trace, steps: afterEvent(trace.steps, event, now) } : trace,
  );
  state = { calls, requests, traces };
}

// Observers are told in order, so React reads the state after `record` has changed it.
observe(record);

export const usePageCalls = (): PageCalls => useSyncExternalStore(observe, () => state);

/** Whether the last try that failed, of the latest call with this name, did so by timing out. */
export function useTimedOut(name: string): boolean {
  const steps = usePageCalls().traces.find((trace) => trace.name === name)?.steps;
  return steps?.findLast(({ kind }) => kind === 'failed')?.note === 'timeout';
}

export const openCallId = (name: string): string => openTrace(name)?.id ?? '';
