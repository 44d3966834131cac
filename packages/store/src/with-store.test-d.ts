import Keyv from 'keyv';
import { expectTypeOf, it } from 'vitest';
import { withStore } from './index.ts';

it('takes a Map and a Keyv as they are', () => {
  withStore(new Map<string, string>());
  withStore(new Keyv<string>());
  // @ts-expect-error: it has no get
  withStore(new Set<string>());
});

it("gives a promise of the function's value, and needs a ttl", () => {
  const saved = withStore(new Map());
  const getLength = saved.memoize('length', (text: string) => text.length, { ttl: (length) => length, memory: false });
  expectTypeOf(getLength('tea')).toEqualTypeOf<Promise<number>>();
  expectTypeOf(getLength.forget).toEqualTypeOf<(text: string) => Promise<void>>();
  // @ts-expect-error: no ttl
  saved.memoize('length', (text: string) => text.length, {});
});
