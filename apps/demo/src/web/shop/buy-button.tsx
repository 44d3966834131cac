import { type MouseEvent, useRef } from 'react';

// The usual double-click time. Some phones, and all keyboards, do not count their presses as a mouse does.
const DOUBLE_PRESS_MS = 500;

interface Props {
  name: string;
  isBusy: boolean;
  onBuy(): void;
}

/** Buys once for each gesture. A healthy order is done before the second half of a double-click arrives. */
export function BuyButton({ name, isBusy, onBuy }: Props) {
  const lastPress = useRef(Number.NEGATIVE_INFINITY);

  function press({ detail: clickCount }: MouseEvent) {
    const isRepeat = clickCount > 1 || Math.abs(Date.now() - lastPress.current) < DOUBLE_PRESS_MS;
    lastPress.current = Date.now();
    if (!isRepeat) onBuy();
  }

  return (
    <button
      type="button"
      aria-label={`Buy ${name}`}
      // Not `disabled`, which would drop the keyboard's focus.
      aria-disabled={isBusy}
      onClick={press}
      onKeyDown={(event) => event.key === 'Enter' && event.repeat && event.preventDefault()}
    >
      Buy
    </button>
  );
}
