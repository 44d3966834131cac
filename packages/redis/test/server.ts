import { type ChildProcess, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { retryCall } from '@retry/core';
import { Redis } from 'ioredis';

export const host = '127.0.0.1';

/** Below the ports that systems hand out, so that nobody is given it while a test has its server down. */
export function freePort(): Promise<number> {
  return retryCall(
    async () => {
      const port = randomInt(20_000, 32_000);
      const probe = createServer().listen(port, host);
      await once(probe, 'listening');
      await once(probe.close(), 'close');
      return port;
    },
    { tries: 50, delay: 0 },
  );
}

export type Settings = Record<string, string | number>;

/** A `redis-server` of a test's own, which keeps nothing when it stops. */
export class Server {
  /** A connection for looking at and changing what is stored. */
  readonly admin: Redis;
  private readonly folder = mkdtempSync(join(tmpdir(), 'retry-redis-'));
  private child: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    private readonly settings: Settings,
    private readonly sentinel: string[] | undefined,
  ) {
    this.admin = new Redis({ host, port, lazyConnect: true, retryStrategy: () => 20, maxRetriesPerRequest: null });
    this.admin.on('error', () => {});
  }

  /** With `sentinel`, the lines of its configuration, it is a Sentinel. */
  static async start(settings: Settings = {}, sentinel?: string[]): Promise<Server> {
    const server = new Server(await freePort(), settings, sentinel);
    await server.boot();
    return server;
  }

  async boot(): Promise<void> {
    const settings = { bind: host, port: this.port, dir: this.folder, save: '', ...this.settings };
    const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
    if (this.sentinel) {
      const file = join(this.folder, 'sentinel.conf');
      writeFileSync(file, this.sentinel.map((line) => `sentinel ${line}\n`).join(''));
      args.unshift(file, '--sentinel');
    }
    const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
    this.child = child;
    await new Promise<void>((resolve, reject) => {
      let log = '';
      child.stdout.on('data', (chunk) => {
        log += chunk;
        if (/Ready to accept connections|\+monitor/.test(log)) resolve();
      });
      child.once('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  }

  pause(): void {
    this.child?.kill('SIGSTOP');
  }

  resume(): void {
    this.child?.kill('SIGCONT');
  }

  async kill(): Promise<void> {
    if (this.child?.kill('SIGKILL')) await once(this.child, 'exit');
    this.child = undefined;
  }

  async stop(): Promise<void> {
    this.admin.disconnect();
    await this.kill();
    rmSync(this.folder, { recursive: true });
  }

  /** Makes it refuse what would take more memory. */
  async fill(): Promise<void> {
    await this.admin.config('SET', 'maxmemory', 1);
  }

  async makeRoom(): Promise<void> {
    await this.admin.config('SET', 'maxmemory', 0);
  }

  /** How often the server has run a command, also from a script. */
  async calls(command: string): Promise<number> {
    const stats = await this.admin.info('commandstats');
    return Number(new RegExp(`cmdstat_${command}:calls=(\\d+)`).exec(stats)?.[1] ?? 0);
  }

  /** The scripts that clients send while `work` runs. */
  async roundTrips(work: () => unknown): Promise<number> {
    const count = async () => (await this.calls('evalsha')) + (await this.calls('eval'));
    const before = await count();
    await work();
    return (await count()) - before;
  }

  async subscribers(prefix: string): Promise<number> {
    const [, count] = await this.admin.pubsub('NUMSUB', `${prefix}:v1:messages`);
    return Number(count);
  }
}
