import { Server } from '../server.ts';
import { startCluster, startSentinel, until, untilReplicating } from '../topologies.ts';

/** Redis as a fleet uses it. */
export interface Deployment {
  servers: Server[];
  masters: Server[];
  /** What `connect` takes. */
  ports: number[] | { sentinel: number };
  /** Kills a master, and resolves when its replica has taken over. */
  failOver?(): Promise<void>;
}

// A killed server loses nothing that it has answered, since the system still writes its file out.
const settings = { appendonly: 'yes', appendfsync: 'no' };

async function replace(masters: Server[], master: Server, replica: Server, promote: () => Promise<unknown>) {
  await untilReplicating(replica);
  await master.kill();
  await promote();
  masters[masters.indexOf(master)] = replica;
}

export const deployments: Record<string, () => Promise<Deployment>> = {
  async 'one node'() {
    const servers = [await Server.start(settings)];
    return { servers, masters: servers, ports: [servers[0].port] };
  },

  async Sentinel() {
    // It must not take a pause or a restart for a death.
    const servers = await startSentinel({ downAfter: 60_000, settings });
    const [master, replica, { admin, port }] = servers;
    const masters = [master];
    async function promote() {
      await admin.call('SENTINEL', 'SET', 'main', 'down-after-milliseconds', 1500);
      await until(async () => (await replica.admin.info('replication')).includes('role:master'));
    }
    return { servers, masters, ports: { sentinel: port }, failOver: () => replace(masters, master, replica, promote) };
  },

  async 'a cluster'() {
    const servers = await startCluster({ replica: true, settings });
    const masters = servers.slice(0, 3);
    const promote = () => servers[3].admin.call('CLUSTER', 'FAILOVER', 'TAKEOVER');
    const failOver = () => replace(masters, servers[2], servers[3], promote);
    return { servers, masters, ports: masters.map(({ port }) => port), failOver };
  },
};
