import { type Message, Notice, progressOf } from './notice.tsx';
import { useTimedOut } from './page-calls.ts';
import type { ProductsStatus } from './products.ts';

function outcomeOf({ data, isError, isFetching, attempt }: ProductsStatus, timedOut: boolean): Message {
  if (isError && !isFetching) {
    const left = data ? 'This is the last list that arrived.' : 'The products cannot be loaded.';
    return { tone: 'bad', text: `Gave up after try ${attempt}${timedOut ? ', which timed out' : ''}. ${left}` };
  }
  if (!data) return { tone: 'quiet', text: 'Loading products…' };
  if (data.staleFor === undefined) return { tone: 'good', text: 'Up to date.' };
  return { tone: 'warning', text: `The service is failing. This is a stale list, ${data.staleFor} s old.` };
}

export function ProductsNotice({ products }: { products: ProductsStatus }) {
  const { nextRetryAt, retryNow, refetch, isFetching } = products;
  const reload = () => refetch({ cancelRefetch: false });
  const timedOut = useTimedOut('products');
  const message = progressOf(products, isFetching, timedOut) ?? outcomeOf(products, timedOut);
  return (
    <Notice message={message} nextRetryAt={nextRetryAt}>
      {/* One button for both, so that it keeps the keyboard's focus. */}
      <button type="button" onClick={nextRetryAt ? retryNow : reload}>
        {nextRetryAt ? 'Retry now' : 'Reload'}
      </button>
    </Notice>
  );
}
