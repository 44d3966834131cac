import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Fault } from '../../shared/fault.ts';
import { Choices } from '../page/choices.tsx';
import { setFault } from './controls.ts';

const positions: Record<Fault, { name: string; hint: string }> = {
  healthy: { name: 'Healthy', hint: 'Nothing fails. The API asks the service only when its cached list is 3 s old.' },
  flaky: { name: 'Flaky', hint: 'One request in four is reset, refused or slow. The API retries before you notice.' },
  slow: { name: 'Slow', hint: 'Two requests in three take 1.5 s. A timeout ends each after 1 s, and the API retries.' },
  'rate-limited': { name: 'Rate limited', hint: 'Every other request gets a 429. The API waits as Retry-After asks.' },
  down: {
    name: 'Down',
    hint: 'Every request gets a 503. The breaker opens and the list goes stale. Empty the caches to see the page retry.',
  },
  'replies-lost': {
    name: 'Replies lost',
    hint: 'The API does the work, but two replies in three never reach the page. Buy something: you pay once.',
  },
};

interface Props {
  fault: Fault | undefined;
  /** Resolves once `fault` is up to date. */
  onChanged(): Promise<unknown>;
}

export function FaultSwitch({ fault, onChanged }: Props) {
  const [chosen, setChosen] = useState<Fault>();
  const change = useMutation({
    mutationFn: setFault,
    onSuccess: onChanged,
    // Arrow keys choose in quick succession, and the last choice must arrive last.
    scope: { id: 'fault' },
  });
  const shown = chosen ?? fault;

  function choose(next: Fault) {
    setChosen(next);
    change.mutate(next, { onSettled: () => setChosen(undefined) });
  }

  return (
    <div className="fault-switch card">
      <Choices legend="What goes wrong" options={positions} value={shown} onChange={choose} />
      <p>{shown && positions[shown].hint}</p>
    </div>
  );
}
