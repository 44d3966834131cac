import { expectTypeOf, it } from 'vitest';
import { memoize, memoOf, retry } from '../index.ts';

declare function first<T>(items: T[]): Promise<T>;
declare function parse(text: string): number;
declare function parse(text: string, big: true): bigint;
declare function read(path: string): Promise<Uint8Array>;
declare function read(path: string, encoding: 'utf8'): Promise<string>;
declare function getToken(user: string): Promise<{ seconds: number }>;

it('keeps generics and overloads', () => {
  expectTypeOf(memoize(retry()(first))([1])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(memoize(retry()(read))('a')).toEqualTypeOf<Promise<Uint8Array>>();
  expectTypeOf(memoize(parse)('1')).toEqualTypeOf<number>();
  expectTypeOf(memoize(parse)('1', true)).toEqualTypeOf<bigint>();
});

it('keeps the controls through a policy', () => {
  expectTypeOf(retry()(memoize(getToken)).peek('a')).toEqualTypeOf<{ seconds: number } | undefined>();
});

it('types the options and controls from the function', () => {
  const token = memoize(retry()(getToken), { ttl: (value) => value.seconds * 1000, key: (user) => user.length });
  expectTypeOf(token.peek('a')).toEqualTypeOf<{ seconds: number } | undefined>();
  token.prime(['a'], Promise.resolve({ seconds: 1 }));
  // @ts-expect-error: an async function returns a promise
  token.prime(['a'], { seconds: 1 });
  // @ts-expect-error: the argument is a string
  token.forget(1);
  // @ts-expect-error: no such option
  memoize(getToken, { maxAge: 1 });
});

it('decorates methods and getters, and types their controls', () => {
  class Users {
    @memoize({ ttl: '1m', rememberErrors: 404, key: (id: string) => id.toLowerCase() })
    @retry({ tries: 4 })
    async get(id: string) {
      return { id };
    }
    @memoize({ ttl: (token: { seconds: number }) => token.seconds }) async token(_user: string) {
      return { seconds: 1 };
    }
    // @ts-expect-error: the argument is no number
    @memoize({ key: (id: number) => id }) find(id: string) {
      return id;
    }
    @memoize() get count() {
      return 1;
    }
    // @ts-expect-error: a field
    @memoize() field = () => 1;
  }
  expectTypeOf(memoOf(new Users(), 'get').peek('a')).toEqualTypeOf<{ id: string } | undefined>();
  expectTypeOf(memoOf(new Users(), 'count').peek()).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: no such member
  memoOf(new Users(), 'put');
});

it('types tags and sizes from the function', () => {
  const token = memoize(getToken, {
    tags: ({ seconds }, user) => [user, `${seconds}`],
    maxSize: 1000,
    sizeOf: (_value, user) => user.length,
  });
  token.forgetTag('a', 'b');
  // @ts-expect-error: a tag is text
  memoize(getToken, { tags: ({ seconds }) => [seconds] });
});

it('gives the controls of private members', () => {
  class Users {
    @memoize() private async load(id: string) {
      return { id };
    }
    @memoize() protected get count() {
      return 1;
    }
    @memoize() #find(id: string) {
      return id;
    }
    changed(id: string) {
      memoOf(this, 'load').forget(id);
      memoOf(this, 'count').clear();
      memoOf(this, '#find').forget(id);
      return [this.load(id), this.#find(id)];
    }
  }
  expectTypeOf(memoOf(new Users(), 'load').peek('a')).toEqualTypeOf<{ id: string } | undefined>();
  // @ts-expect-error: the argument is a string
  memoOf(new Users(), 'load').forget(1);
});
