import { emit } from '@retry/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { Product } from '../../shared/product.ts';
import { emptyCaches, useActivity } from './controls.ts';
import { FaultSwitch } from './fault-switch.tsx';
import { Orders } from './orders.tsx';
import { usePageCalls } from './page-calls.ts';
import { Part } from './part.tsx';
import { ProductsPanel } from './products-panel.tsx';
import { beginPurchase, runningPurchase } from './purchases.ts';
import { Sources } from './sources.tsx';
import { Tiers } from './tiers.tsx';
import { Timeline } from './timeline.tsx';
import { timelineRows } from './timeline-rows.ts';
import { useBuy } from './use-buy.ts';

export function Shop() {
  const client = useQueryClient();
  const [autoRefresh, setAutoRefresh] = useState(true);
  const [clicks, setClicks] = useState(0);
  const buy = useBuy();
  const page = usePageCalls();
  const activity = useActivity();
  // Read so that the timeline grows at each answer from the API, even one that brings no news.
  const now = Math.max(activity.dataUpdatedAt, Date.now());

  const startAfresh = useMutation({
    mutationFn: emptyCaches,
    onSuccess() {
      emit({ type: 'cancel', name: 'products' });
      void client.resetQueries({ queryKey: ['products'] });
    },
  });

  function order(product: Product) {
    if (runningPurchase()) return;
    setClicks(clicks + 1);
    buy.mutate(beginPurchase(product));
  }

  function onFaultChanged() {
    // A load that has given up may fare better now.
    void client.refetchQueries(
      { queryKey: ['products'], predicate: ({ state }) => state.status === 'error' },
      { cancelRefetch: false },
    );
    return activity.refetch();
  }

  return (
    <>
      <h1>Break the service. The shop keeps selling.</h1>
      <p className="lead">
        This page calls an Express API, which calls a product service over HTTP. The failures are real, and the code
        below is the code that runs.
      </p>
      <FaultSwitch fault={activity.data?.fault} onChanged={onFaultChanged} />
      {activity.isError && (
        <p className="notice bad" role="alert">
          The demo’s server does not answer. Is <code>npm start</code> still running?
        </p>
      )}

      <div className="parts">
        <Part title="Products" lesson="The page knows which try it is on and when the next is due.">
          <ProductsPanel autoRefresh={autoRefresh} buy={buy} onBuy={order} />
          <div className="shelf-tools">
            <label className="auto-refresh">
              <input type="checkbox" checked={autoRefresh} onChange={() => setAutoRefresh(!autoRefresh)} />
              Reload every 2 s
            </label>
            {startAfresh.isError && <span role="alert">The caches could not be emptied.</span>}
            <button type="button" onClick={() => startAfresh.mutate()}>
              Empty the caches
            </button>
          </div>
        </Part>

        <Part
          title="Orders"
          lesson="Every try of one order carries the same key. The API does the work once, and replays its answer to the rest."
        >
          <Orders
            buy={buy}
            clicks={clicks}
            requests={page.requests.buy ?? 0}
            made={activity.data?.orders}
            latest={activity.data?.latestOrders ?? []}
          />
        </Part>

        <Part
          title="Traffic"
          lesson={
            <>
              The latest calls of all visitors, with each tier’s tries and waits. More is at{' '}
              <a href="/metrics">/metrics</a>.
            </>
          }
        >
          <Tiers page={page} activity={activity.data} />
          <Timeline rows={timelineRows(page.traces, activity.data?.traces ?? [], now)} />
        </Part>
      </div>
      <Sources />
    </>
  );
}
