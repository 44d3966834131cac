import { expectTypeOf, it } from 'vitest';
import { definePolicy, observe, type Policy, type Rule, retryFetch } from './index.ts';

it('lets ReturnType name what retryFetch makes', () => {
  const send: ReturnType<typeof retryFetch> = retryFetch();
  expectTypeOf(send('/prices')).toEqualTypeOf<Promise<Response>>();
});

it('takes observe and definePolicy as callbacks of map', () => {
  expectTypeOf([() => {}].map(observe)).toEqualTypeOf<(() => void)[]>();
  const rules: Rule[] = [];
  expectTypeOf(rules.map(definePolicy)).toEqualTypeOf<Policy[]>();
});
