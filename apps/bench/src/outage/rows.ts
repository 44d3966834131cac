import type { Row } from '../harness/row.ts';
import { attemptsEach, percentSucceeded } from '../harness/units.ts';
import { type ClientMaker, clients } from './clients.ts';
import { type Counts, drive } from './drive.ts';
import { type Trouble, traffic, times as usualTimes } from './troubles.ts';

const figuresOf = ({ calls, succeeded, attempts }: Counts) => [(100 * succeeded) / calls, attempts / calls] as const;

export const outage = (trouble: Trouble, times = usualTimes): Row<ClientMaker> => ({
  name: `outage-${trouble.name}`,
  title: `${trouble.title}, on real sockets`,
  unit: percentSucceeded,
  beside: [
    attemptsEach,
    { ...percentSucceeded, label: 'Simulated: %' },
    { ...attemptsEach, label: 'Simulated: attempts' },
  ],
  method: ({ outageSeconds }) =>
    `${traffic.clients} clients make ${traffic.callsPerSecond} calls a second in all, for ${outageSeconds} s. ` +
    `An attempt has ${times.attempt / 1000} s, and a call ${times.call / 1000} s.`,
  maxRounds: 1,
  contestants: clients,
  async measure({ client, policy }, { outageSeconds }) {
    // Imported here, or the process of every other row's contestant would hold core too.
    const { simulated } = await import('./simulated.ts');
    const { arrivalsIn } = await import('./arrivals.ts');
    const duration = outageSeconds * 1000;
    const service = trouble.service(duration);
    const { patience } = trouble;

    const modelled = policy && (await simulated({ service, duration, patience, policy: () => policy(times) }));
    const real = await drive({
      service,
      arrivals: await arrivalsIn(duration),
      clients: Array.from({ length: traffic.clients }, () => client(times)),
      deadline: times.call,
      patience,
    });
    return [...figuresOf(real), ...(modelled ? figuresOf(modelled) : [])];
  },
});
