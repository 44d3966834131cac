'use client';

import { notifyManager, type QueryClient } from '@tanstack/react-query';
import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { NOT_STARTED, type RetryState } from '../attempts/progress.ts';
import { storeOf } from './store.ts';

type Field = 'attempt' | 'nextRetryAt';

interface Interest {
  subscribed?: boolean | undefined;
  /** Whether showing the state counts as wanting the result. For a query hook, its observer says that. */
  isWatcher?: boolean;
}

/** The retry state of a query. As with TanStack's results, only a field that has been read causes renders. */
export function useTrackedState(client: QueryClient, queryHash: string, interest: Interest): RetryState {
  const { subscribed = true, isWatcher = false } = interest;
  const store = storeOf(client.getQueryCache());
  const [tracked] = useState(() => new Set<Field>());
  const hasWaitOnScreen = useRef(false);
  const retryNow = useCallback(() => store.read(queryHash).retryNow(), [store, queryHash]);
  const subscribe = useCallback(
    // Through TanStack's queue: a suspending query starts its fetch in the middle of a render.
    (onChange: () => void) =>
      subscribed
        ? store.subscribe(queryHash, {
            onChange: notifyManager.batchCalls(onChange),
            isWatcher,
            showsWait: () => hasWaitOnScreen.current,
          })
        : () => {},
    [store, queryHash, subscribed, isWatcher],
  );

  const rendered = store.read(queryHash);
  const snapshot = () => {
    const latest = store.read(queryHash);
    return [...tracked].some((field) => latest[field] !== rendered[field]) ? latest : rendered;
  };
  const progress = useSyncExternalStore(subscribe, snapshot, () => NOT_STARTED);
  // After the effects of the children, so those that mount as a banner goes still find it set.
  useEffect(() => {
    hasWaitOnScreen.current = tracked.has('nextRetryAt') && progress.nextRetryAt !== undefined;
  });

  return {
    get attempt() {
      tracked.add('attempt');
      return progress.attempt;
    },
    get nextRetryAt() {
      tracked.add('nextRetryAt');
      return progress.nextRetryAt;
    },
    retryNow,
  };
}
