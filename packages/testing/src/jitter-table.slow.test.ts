import { retry } from '@retry/core';
import { expect, it } from 'vitest';
import { installClock } from './clock.ts';

// The model and the figures are those of the simulator behind Marc Brooker's "Exponential Backoff And Jitter",
// on the AWS Architecture Blog.
const TABLE = [
  { schedule: { jitter: 'none', delay: 10, backoff: 2 }, seeds: 8, time: 64_146, writes: 1852 },
  { schedule: { jitter: 'equal', delay: 10, backoff: 2 }, seeds: 20, time: 6595, writes: 810 },
  { schedule: { jitter: 'full', delay: 10, backoff: 2 }, seeds: 20, time: 4986, writes: 795 },
  { schedule: { jitter: 'decorrelated', delay: 5 }, seeds: 40, time: 4509, writes: 1002 },
];

const conflict = new Error('the row has changed');

/** 100 clients each read one row, and write it if its version is unchanged, until they succeed. */
async function contend(schedule, seed) {
  using clock = installClock({ seed });
  const normal = () => Math.sqrt(-2 * Math.log(1 - clock.random())) * Math.cos(2 * Math.PI * clock.random());
  const hop = () => clock.sleep(Math.abs(10 + 2 * normal()));
  let version = 0;
  let writes = 0;

  async function remote(work) {
    await hop();
    const answer = work();
    await hop();
    return answer;
  }

  const update = retry({ ...schedule, tries: Infinity, maxDelay: 2000 })(async () => {
    const read = await remote(() => version);
    const written = await remote(() => {
      writes++;
      return version === read && ++version;
    });
    if (!written) throw conflict;
  });

  await clock.run(Promise.all(Array.from({ length: 100 }, () => update())), { maxTimers: 20_000 });
  return { time: clock.now(), writes };
}

it.each(TABLE)('comes within 12% of the AWS figures with jitter $schedule.jitter', async (row) => {
  const runs = [];
  for (let seed = 1; seed <= row.seeds; seed++) runs.push(await contend(row.schedule, seed));
  for (const figure of ['time', 'writes']) {
    const mean = runs.reduce((sum, run) => sum + run[figure], 0) / runs.length;
    expect(Math.abs(mean / row[figure] - 1), `the mean ${figure} is ${mean}`).toBeLessThan(0.12);
  }
});
