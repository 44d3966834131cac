import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { resilient, retry, retryFetch, timeout } from '../index.ts';

async function sentTimes(policy, options, headers) {
  using clock = installClock();
  const sent = [];
  async function fetch(_url, init) {
    await clock.sleep(sent.push(init.headers.get('x-time-left')) && 700.5);
    return new Response(null, { status: 500 });
  }
  await clock.run(retryFetch(policy, { fetch, ...options })('http://127.0.0.1/', { headers })).catch(() => {});
  return sent;
}

const deadlineHeader = 'X-Time-Left';

it("sends each attempt's time, in whole milliseconds", async () => {
  const api = resilient({ timeout: '1s', deadline: '2s', retry: { delay: 0 } });
  expect(await sentTimes(api, { deadlineHeader })).toEqual(['1000', '1000', '599']);
});

it('sends none by default, nor where there is no limit', async () => {
  expect(await sentTimes(timeout('1s'))).toEqual([null]);
  expect(await sentTimes(retry({ tries: 1 }), { deadlineHeader })).toEqual([null]);
});

it("keeps the caller's own value only if that is shorter", async () => {
  expect(await sentTimes(timeout('1s'), { deadlineHeader }, { 'x-time-left': '300' })).toEqual(['300']);
  expect(await sentTimes(timeout('1s'), { deadlineHeader }, { 'x-time-left': '3000' })).toEqual(['1000']);
});

it.each([['time left'], [''], [5]])('refuses the name %j', (name) => {
  expect(() => retryFetch({}, { deadlineHeader: name })).toThrow('retryFetch: deadlineHeader is');
});
