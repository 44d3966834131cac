import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted, serving } from './support/servers.ts';

const ids = Array.from({ length: 30 }, (_, index) => `hat-${index}`);
const lines = (items) => items.map((item) => `${item}\n`).join('');
const reindex = (api, text = lines(ids)) =>
  start('bulk-job', { args: ['todo.txt'], env: { API_URL: api.url }, files: { 'todo.txt': text } });

test('does every item through passing faults, and shows its progress', async () => {
  const api = await scripted(200, 500, 200, 'reset', 200);

  expect(await reindex(api).ended).toMatchObject({
    code: 0,
    stdout: '',
    stderr: lines(ids.map((_, index) => `${29 - index} of 30 left`)),
  });
  expect(api.requests).toHaveLength(32);
  expect(new Set(api.requests.map(({ method, url }) => `${method} ${url}`))).toEqual(
    new Set(ids.map((id) => `PUT /index/${id}`)),
  );
});

test('goes on after an item that fails, and leaves it for the next run', async () => {
  const api = await serving((response) => response.writeHead(response.req.url === '/index/a%2Fb' ? 404 : 200).end());

  expect(await reindex(api, `a/b\r\n\r\n${lines(ids)}`).ended).toMatchObject({
    code: 1,
    stdout: 'a/b\n',
    stderr: expect.stringContaining('a/b failed: HttpError'),
  });
  expect(api.responses).toHaveLength(31);
});

test('in an outage, leaves every item and sends few retries', async () => {
  const api = await scripted(500);

  expect(await reindex(api).ended).toMatchObject({ code: 1, stdout: lines(ids) });
  // The budget's burst of 10, and about a fifth of a retry for each item.
  expect(api.requests.length).toBeLessThanOrEqual(30 + 10 + 7);
});

test.each(['SIGINT', 'SIGTERM'])('at %s, finishes the eight that run and prints the rest', async (signal) => {
  const api = await serving();
  const { ended, kill, prints } = reindex(api);

  await eventually(() => expect(api.responses).toHaveLength(8));
  kill(signal);
  await prints('stderr', /Finishing/);
  for (const response of api.responses) response.end();

  expect(await ended).toMatchObject({ code: 1, stdout: lines(ids.slice(8)) });
  expect(api.responses).toHaveLength(8);
});
