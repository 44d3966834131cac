import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { installClock } from '@retry/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeWithServer } from '../setup.ts';
import { stopAll } from '../topologies.ts';
import { deployments } from './deployments.ts';
import { type Fault, faultsOf } from './faults.ts';
import { Fleet, LIMIT, ROWS } from './fleet.ts';
import { Traffic } from './traffic.ts';

// `SEED=7 RUNS=10` tries ten other orders of the faults.
const firstSeed = Number(process.env.SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.RUNS ?? 1) }, (_, n) => firstSeed + n);
// These are in running time. The first is the manual's 3 s until a process gives up a silent connection, and a margin.
const NEWS_TAKES = 5000;
// A payment is claimed a moment before it runs, and a write reaches the replica a moment after its answer.
const A_MOMENT = 2000;
// Of each kind of call, so that a run proves something.
const FEWEST_CALLS = 10;
// Only a hang should reach this, on however slow a machine.
const HANGS = { timeout: 180_000 };

type Strike = Fault & { from: number; to: number };

function seeded(seed: number): () => number {
  using clock = installClock({ seed });
  return clock.random;
}

const busiest = (starts: number[], window: number) =>
  Math.max(0, ...starts.map((from) => starts.filter((at) => at >= from && at < from + window).length));

/** Keys that ran again, though Redis lost nothing and the process lived to store the response. */
function ranTwice({ payments }: Fleet, strikes: Strike[]): string[] {
  const isExcused = (first, second) =>
    (first.by.diedAt ?? Infinity) < first.at + 2 * A_MOMENT ||
    strikes.some(({ loses, from, to }) => {
      const lost = loses === 'keys' || (loses === 'last writes' && first.at > from - A_MOMENT);
      return lost && first.at < to + A_MOMENT && second.at > from;
    });
  const isWrong = (runs) => runs.slice(1).some((second, n) => !isExcused(runs[n], second));
  return [...payments].flatMap(([key, runs]) => (isWrong(runs) ? [key] : []));
}

/** Reads of a version that had been forgotten, unless a failover lost that forget or its news was on the way. */
function cameBack({ reads, forgets }: Traffic, strikes: Strike[]) {
  const failover = strikes.find(({ loses }) => loses === 'last writes');
  const kept = forgets.filter(({ began, at }) => !failover || at < failover.from - A_MOMENT || began > failover.to);
  return reads.flatMap(({ id, version, began, by, mayUseCopy }) =>
    kept
      .filter((forget) => forget.id === id && forget.version > version)
      .filter((forget) => began > forget.at + (mayUseCopy && by !== forget.by ? NEWS_TAKES : 0))
      .map((forget) => ({ id, version, mayUseCopy, after: began - forget.at, at: forget.at })),
  );
}

async function expectSharing(fleet: Fleet, story = 'before any fault') {
  const id = randomUUID();
  const values = await fleet.each('get', id);
  expect(await fleet.each('peek', id), story).toEqual(Array(3).fill(values[0]));
  await fleet.members[0].call('forget', id);
  const forgottenAt = fleet.time.now();
  const peekAll = () => fleet.each('peek', id);
  const hasHeard = async () => (await peekAll()).every((value) => value === undefined);
  await vi.waitUntil(async () => (await hasHeard()) || fleet.time.now() > forgottenAt + A_MOMENT, HANGS);
  expect(await peekAll(), story).toEqual(Array(3).fill(undefined));
  for (const member of fleet.members) expect(await fleet.pay(member, randomUUID())).toBe(201);
}

/** The limit is a promise in real time. The processes can only be asked to use it while they get to run. */
function expectToUseTheLimit({ everyone, time }: Fleet, story: string) {
  const starts = everyone.flatMap((member) => member.starts);
  const now = time.now();
  const recent = starts.filter(({ at }) => at > now - 3000);
  expect(recent.length, story).toBeGreaterThanOrEqual(3 * LIMIT - 3);
  const seconds = (Date.now() - Math.min(...recent.map(({ date }) => date))) / 1000;
  expect(recent.length, story).toBeLessThanOrEqual(seconds * LIMIT + 3);
}

describeWithServer.each(Object.keys(deployments))('three processes on %s, under faults in random order', (kind) => {
  it.each(seeds)('keep the promises of the manual, with seed %i', { timeout: 600_000 }, async (seed) => {
    const deployment = await deployments[kind]();
    const fleet = new Fleet(deployment, seeded(seed));
    onTestFinished(async () => {
      fleet.stop();
      await stopAll(deployment.servers);
    });
    await Promise.all([0, 1, 2].map((place) => fleet.start(place)));
    await vi.waitFor(() => expectSharing(fleet), HANGS);

    const traffic = new Traffic(fleet);
    onTestFinished(() => traffic.stop());
    // A stream of its own, so that the order of the faults does not depend on the timing of the traffic.
    const random = seeded(seed);
    const strikes: Strike[] = [];
    for (const faults = faultsOf(deployment); faults.length; await sleep(200 + random() * 800)) {
      const [fault] = faults.splice(random() * faults.length, 1);
      const from = fleet.time.now();
      await fault.strike(deployment.masters[Math.floor(random() * deployment.masters.length)], fleet);
      strikes.push({ ...fault, from, to: fleet.time.now() });
    }
    const fewestCalls = () => Math.min(fleet.payments.size, traffic.forgets.length, traffic.reads.length);
    await expect.poll(fewestCalls, HANGS).toBeGreaterThan(FEWEST_CALLS);
    traffic.stop();
    const story = strikes.map(({ name, from }) => `${name} at ${Math.round(from)}`).join(', ');

    await expect.poll(() => [...traffic.pending], { ...HANGS, message: `no call hangs: ${story}` }).toEqual([]);
    await vi.waitFor(() => expectSharing(fleet, story), HANGS);
    await fleet.members[0].call('openBreaker');
    await expect.poll(() => fleet.each('breakerState'), HANGS).toEqual(Array(3).fill('open'));

    // A response that was never stored shows only when the lease ends, so each key is tried until it is answered.
    for (const [key, runs] of fleet.payments) {
      if (runs.at(-1)?.by.diedAt) continue;
      await vi.waitUntil(async () => (await fleet.pay(fleet.pick(fleet.members), key)) === 201, HANGS);
    }
    for (const member of fleet.members) for (let id = 0; id < ROWS; id++) await traffic.read(member, id, true);
    expect(traffic.surprises, story).toEqual([]);
    expect(ranTwice(fleet, strikes), story).toEqual([]);
    expect(cameBack(traffic, strikes), story).toEqual([]);

    // Each process kept to the limit throughout, and in the end all keep to it together, and use it.
    for (const { starts } of fleet.everyone) {
      const dates = starts.map(({ date }) => date);
      expect(busiest(dates, 1000), story).toBeLessThanOrEqual(LIMIT + 2);
    }
    await vi.waitFor(() => expectToUseTheLimit(fleet, story), HANGS);
  });
});
