import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted } from './support/servers.ts';

const job = (state) => ({ body: { state } });
const poll = (api) => start('polling', { args: ['7'], env: { API_URL: api.url } });

test('polls past three tries, and through a 503 and a request that hangs', async () => {
  const api = await scripted(job('running'), 503, 'hang', job('running'), job('running'), job('done'));
  const { ended, endWait } = poll(api);

  for (const wait of ['2s', '4s']) await endWait(wait);
  await eventually(() => expect(api.requests).toHaveLength(3));
  for (const wait of ['10s', '8s', '16s', '30s']) await endWait(wait);

  expect(await ended).toMatchObject({ code: 0, stdout: 'The job ended: done\n' });
  expect(api.requests.map(({ url }) => url)).toEqual(Array(6).fill('/jobs/7'));
});

test('stops at a job that failed', async () => {
  const { ended } = poll(await scripted(job('failed')));

  expect(await ended).toMatchObject({ code: 0, stdout: 'The job ended: failed\n', waits: [] });
});

test('stops at a job that does not exist', async () => {
  const { ended } = poll(await scripted(404));

  expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining('status: 404'), waits: [] });
});

test('gives up after ten minutes', async () => {
  const { ended, endWait } = poll(await scripted(job('running')));

  for (const wait of ['2s', '4s', '8s', '16s', ...Array(19).fill('30s')]) await endWait(wait);

  expect(await ended).toMatchObject({ code: 0, stdout: 'The job is still running\n' });
});
