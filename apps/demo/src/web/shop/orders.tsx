import { statusOf } from '@retry/core';
import type { Order } from '../../shared/order.ts';
import { formatPrice } from '../page/format.ts';
import { Stat } from '../page/stat.tsx';
import { type Message, Notice, progressOf } from './notice.tsx';
import { useTimedOut } from './page-calls.ts';
import type { BuyMutation } from './use-buy.ts';

function outcomeOf(buy: BuyMutation, timedOut: boolean, hasOrders: boolean): Message {
  switch (buy.status) {
    case 'idle':
      return { tone: 'quiet', text: `${hasOrders ? '' : 'No order yet. '}Choose “Replies lost”, then buy something.` };
    case 'pending':
      return { tone: 'quiet', text: `Ordering ${buy.variables.product.name}…` };
    case 'success': {
      const { number, product } = buy.data;
      return { tone: 'good', text: `Order ${number}: ${product.name}, ${formatPrice(product.cents)}. Thank you!` };
    }
    case 'error': {
      const status = statusOf(buy.error);
      if (status) return { tone: 'bad', text: `The order failed with a ${status}.` };
      // With no reply, the page cannot know whether the order was made.
      const cause = timedOut ? 'The last try timed out' : 'No reply came';
      return { tone: 'bad', text: `${cause}, so the order is not confirmed. Buy it again: you pay once.` };
    }
  }
}

interface Props {
  buy: BuyMutation;
  clicks: number;
  requests: number;
  made: number | undefined;
  latest: Order[];
}

export function Orders({ buy, clicks, requests, made, latest }: Props) {
  const timedOut = useTimedOut('buy');
  const progress = progressOf(buy, buy.isPending, timedOut);
  return (
    <>
      <div className={progress ? 'order-notice retrying' : 'order-notice'}>
        <Notice message={progress ?? outcomeOf(buy, timedOut, latest.length > 0)} nextRetryAt={buy.nextRetryAt}>
          <button type="button" aria-disabled={!buy.nextRetryAt} onClick={buy.retryNow}>
            Retry now
          </button>
        </Notice>
      </div>
      <dl className="stats boxed">
        <Stat label="Clicks">{clicks}</Stat>
        <Stat label="Requests">{requests}</Stat>
        <Stat label="Orders made">{made}</Stat>
      </dl>
      <small>These are yours alone. A reload keeps the orders, and counts clicks and requests afresh.</small>
      <ol className="past-orders" aria-label="Your latest orders">
        {latest.map(({ number, product }) => (
          <li key={number}>
            <code>{number}</code> {product.name}, {formatPrice(product.cents)}
          </li>
        ))}
      </ol>
    </>
  );
}
