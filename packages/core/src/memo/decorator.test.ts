import { expect, it } from 'vitest';
import { collectGarbage } from '../../test-support/index.ts';
import { memoize, memoOf, retry } from '../index.ts';

const foreign = (method) =>
  function (...args) {
    return method.apply(this, args);
  };

class Counter {
  count = 0;
  @memoize() next(_key) {
    return { owner: this, count: ++this.count };
  }
  @memoize() get first() {
    return ++this.count;
  }
  @foreign
  @retry()
  @memoize()
  @retry()
  async buried() {
    return ++this.count;
  }
  @memoize() #hidden() {
    return ++this.count;
  }
  viaHidden() {
    return this.#hidden();
  }
  @memoize() static create() {
    return new Counter();
  }
}

it('keeps one cache for each instance, on methods, getters, private and static methods', () => {
  const [a, b] = [new Counter(), new Counter()];
  expect([a.next(1).count, a.next(1).count, a.next(2).count, b.next(1).count]).toEqual([1, 1, 2, 1]);
  expect([a.first, a.first, b.first, a.viaHidden(), a.viaHidden()]).toEqual([3, 3, 2, 4, 4]);
  expect(Counter.create()).toBe(memoOf(Counter, 'create').peek());
  expect(Object.keys(a)).toEqual(['count']);
});

it('gives the controls of one instance, before any call and wherever it stands in a stack', async () => {
  const [a, b] = [new Counter(), new Counter()];
  memoOf(a, 'first').prime([], 9);
  expect([a.first, await a.buried(), await b.buried()]).toEqual([9, 1, 1]);
  expect(await memoOf(a, 'buried').refresh()).toBe(2);
  expect([await a.buried(), await b.buried()]).toEqual([2, 1]);
});

it('finds an inherited member, and prefers an override', () => {
  class Special extends Counter {
    @memoize() override next(key) {
      return `special ${super.next(key).count}`;
    }
  }
  const [special, plain] = [new Special(), new Counter()];
  expect([special.next(1), special.first, plain.next(1).count]).toEqual(['special 1', 2, 1]);
  expect([memoOf(special, 'next').peek(1), memoOf(special, 'first').peek()]).toEqual(['special 1', 2]);
  expect(memoOf(plain, 'next').peek(1).count).toBe(1);
});

it('lets an instance be collected, though its results point at it', async () => {
  const instance = new WeakRef(new Counter());
  instance.deref().next(1);
  await collectGarbage();
  expect(instance.deref()).toBeUndefined();
});

it('explains each misuse', () => {
  const { next } = new Counter();
  expect(() => next(1)).toThrow('memoize: this in next is undefined; call it on its object');
  expect(() => memoOf(new Counter(), 'viaHidden')).toThrow(/"viaHidden"; name a method or getter .* @memoize\(\)/);
  expect(() => {
    return class {
      @memoize get() {}
    };
  }).toThrow('write @memoize()');
  expect(() => {
    return class {
      @memoize() field = 1;
    };
  }).toThrow('field is no method or getter');
});

it.each([
  ['forget', (memo) => memo.forget(7)],
  ['forgetTag', (memo) => memo.forgetTag('names')],
  ['clear', (memo) => memo.clear()],
  ['refresh', (memo) => memo.refresh(7)],
])('lets %s reach the memo of a method that is called through super', (_, control) => {
  const names = { 7: 'old' };
  class Users {
    @memoize({ tags: () => ['names'] }) get(id) {
      return names[id];
    }
  }
  class LoudUsers extends Users {
    @memoize({ tags: () => ['names'] }) get(id) {
      return super.get(id).toUpperCase();
    }
  }
  const users = new LoudUsers();
  expect([users.get(7), memoOf(users, 'get').peek(7)]).toEqual(['OLD', 'OLD']);
  names[7] = 'new';
  control(memoOf(users, 'get'));
  expect(users.get(7)).toBe('NEW');
});
