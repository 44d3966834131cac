import type { Activity } from '../../shared/activity.ts';
import { Stat } from '../page/stat.tsx';
import type { PageCalls } from './page-calls.ts';

const breakerTones = { closed: 'good', 'half-open': 'warning', open: 'bad' };

export function Tiers({ page, activity }: { page: PageCalls; activity: Activity | undefined }) {
  return (
    <ol className="tiers">
      <li>
        <h3>This page</h3>
        <dl className="stats">
          <Stat label="Calls">{page.calls}</Stat>
          <Stat label="Requests sent">{Object.values(page.requests).reduce((sum, count) => sum + count, 0)}</Stat>
        </dl>
      </li>
      <li>
        <h3>
          API <small>all visitors{activity && `, state in ${activity.store}`}</small>
        </h3>
        <dl className="stats">
          <Stat label="Requests">{activity?.apiRequests}</Stat>
          <Stat label="Cache hits">{activity?.cacheHits}</Stat>
          <Stat label="Memo hits">{activity?.memoHits}</Stat>
          <Stat label="Breaker">
            {activity && <span className={`badge ${breakerTones[activity.breaker]}`}>{activity.breaker}</span>}
          </Stat>
        </dl>
      </li>
      <li>
        <h3>
          Service <small>all visitors</small>
        </h3>
        <dl className="stats">
          <Stat label="Requests">{activity?.serviceRequests}</Stat>
        </dl>
      </li>
    </ol>
  );
}
