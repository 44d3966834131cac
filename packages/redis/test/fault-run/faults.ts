import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from '../server.ts';
import type { Deployment } from './deployments.ts';
import type { Fleet } from './fleet.ts';

export interface Fault {
  name: string;
  /** Which of the manual's stated losses it may cause. */
  loses?: 'keys' | 'last writes';
  strike(master: Server, fleet: Fleet): Promise<unknown>;
}

const LASTS = 1200;

export function faultsOf({ failOver }: Deployment): Fault[] {
  const faults: Fault[] = [
    {
      name: 'full',
      async strike(master) {
        await master.fill();
        await sleep(LASTS);
        await master.makeRoom();
      },
    },
    {
      name: 'eviction',
      loses: 'keys',
      async strike({ admin }, fleet) {
        for (const key of await admin.keys('*')) if (fleet.pick([true, false])) await admin.del(key);
      },
    },
    { name: 'lost scripts', strike: ({ admin }) => admin.script('FLUSH') },
    {
      name: 'silence',
      async strike(master) {
        master.pause();
        await sleep(LASTS);
        master.resume();
      },
    },
    {
      name: 'restart',
      async strike(master) {
        await master.kill();
        await sleep(LASTS / 2);
        await master.boot();
      },
    },
    { name: 'cut commands', strike: ({ admin }) => admin.client('KILL', 'TYPE', 'normal') },
    { name: 'cut messages', strike: ({ admin }) => admin.client('KILL', 'TYPE', 'pubsub') },
    { name: 'stall', strike: (_master, fleet) => fleet.pick(fleet.members).call('stall', 600) },
    { name: 'flood', strike: (_master, fleet) => fleet.pick(fleet.members).call('flood', 3000) },
    { name: 'death of a process', strike: (_master, fleet) => fleet.start(fleet.pick([0, 1, 2])) },
  ];
  return failOver ? [...faults, { name: 'failover', loses: 'last writes', strike: failOver }] : faults;
}
