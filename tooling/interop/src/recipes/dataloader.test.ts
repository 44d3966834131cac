import { expect, test } from 'vitest';
import { start } from './support/program.ts';
import { scripted } from './support/servers.ts';

const ann = { id: 1, name: 'Ann', team: 'sales' };
const bo = { id: 2, name: 'Bo', team: 'support' };
const cy = { id: 3, name: 'Cy', team: 'sales' };
const replies = [{ body: [bo, ann] }, { body: [cy] }, { body: [cy, { ...ann, name: 'Anna' }] }];

const load = (api, change?) => start('dataloader', { env: { API_URL: api.url }, change }).ended;

test('batches what the memo lacks, and retries a batch as one', async () => {
  const api = await scripted(503, ...replies);

  expect(await load(api)).toMatchObject({ code: 0, stdout: 'Ann, Bo, Ann\nBo, Cy\nAnna, Bo, Cy\n' });
  expect(api.requests.map(({ url }) => url)).toEqual(['1,2', '1,2', '3', '1,3'].map((ids) => `/users?ids=${ids}`));
});

test('rejects for a user who is missing from the reply', async () => {
  const { code, stderr } = await load(await scripted({ body: [ann] }));

  expect([code, stderr]).toEqual([1, expect.stringContaining('Error: No user 2')]);
});

test("DataLoader's own cache would undo forgetTag", async () => {
  const { stdout } = await load(await scripted(...replies), ['cache: false, ', '']);

  expect(stdout).toBe('Ann, Bo, Ann\nBo, Cy\nAnn, Bo, Cy\n');
});
