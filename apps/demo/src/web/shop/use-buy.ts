import { compose, isTransient, retry, timeout } from '@retry/core';
import { useRetryMutation } from '@retry/react';
import { useEffect } from 'react';
import { postOrder } from './api.ts';
import {
  confirmPurchase,
  type Purchase,
  runningPurchase,
  suspendPurchase,
} from './purchases.ts';

let interrupted = runningPurchase();

export function useBuy() {
  // #region shown
  // The key is in sessionStorage until the order is
  // confirmed, so a reload goes on with the same one.
  const buy = useRetryMutation({
    mutationFn: ({ product, key }: Purchase, { signal }) =>
      postOrder(product.id, { 'Idempotency-Key': key }, signal),
    retry: compose(
      retry({
        name: 'buy',
        tries: 5,
        delay: '1s',
        on: [isTransient, 502, 503, 504],
      }),
      timeout('5s'),
    ),
    onSuccess: (_order, purchase) => confirmPurchase(purchase),
    onError: (_error, purchase) => suspendPurchase(purchase),
  });
  // #endregion

  const { mutate } = buy;
  useEffect(() => {
    if (interrupted) mutate(interrupted);
    interrupted = undefined;
  }, [mutate]);

  return buy;
}

export type BuyMutation = ReturnType<typeof useBuy>;
