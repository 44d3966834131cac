import { expect, it } from 'vitest';
import { bundle } from './bundle.ts';

const load = (code) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

it('makes a bundle that runs with nothing else', async () => {
  const exported = await load(await bundle('{ memoize }'));
  let loads = 0;
  const next = exported.memoize(() => ++loads);

  expect(Object.keys(exported)).toEqual(['memoize']);
  expect([next('a'), next('a'), next('b')]).toEqual([1, 1, 2]);
});

it('holds only the error classes that are used', async () => {
  expect((await bundle('{ timeout }')).match(/(?<=,")\w+Error(?="\))/g)).toEqual(['PolicyError', 'TimeoutError']);
});

it("keeps errors' names, and `instanceof` between two minified copies", async () => {
  const [all, few] = await Promise.all([load(await bundle('*')), load(await bundle('{ TimeoutError }'))]);
  const error = new few.TimeoutError(5);

  expect(few.TimeoutError.name).not.toBe('TimeoutError');
  expect(error.stack).toMatch(/^TimeoutError: Timed out after 5 ms/);
  expect([all.TimeoutError, all.PolicyError, all.RateLimitError].map((type) => error instanceof type)).toEqual([
    true,
    true,
    false,
  ]);
});

it('refuses a name that core does not export', async () => {
  await expect(bundle('{ nothing }')).rejects.toThrow('No matching export');
});
