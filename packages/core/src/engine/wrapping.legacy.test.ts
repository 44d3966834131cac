import { flaky, installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { down } from '../../test-support/index.ts';
import { memoize, memoOf, retry, retrySync, TimeoutError, timeout } from '../index.ts';

it('runs under experimentalDecorators', () => {
  let seen = [];
  const spy = (...args) => {
    seen = args;
  };
  class Probe {
    @spy method() {}
  }
  expect(seen.slice(0, 2)).toEqual([Probe.prototype, 'method']);
});

it('stacks policies, top outermost', async () => {
  using clock = installClock();
  class Api {
    load = flaky([down]);
    @timeout('1500ms')
    @retry({ tries: 9, delay: '1s' })
    async get() {
      return this.load();
    }
  }
  const api = new Api();
  await expect(clock.run(api.get())).rejects.toBeInstanceOf(TimeoutError);
  expect([api.load.calls.length, clock.pending]).toEqual([2, 0]);
});

it('memoizes methods, getters and static methods, and finds their controls', async () => {
  let loads = 0;
  class Api {
    @retry()
    @memoize()
    async get(id) {
      return `${id} ${++loads}`;
    }
    @memoize() get token() {
      return ++loads;
    }
    @memoize() static version() {
      return ++loads;
    }
  }
  const api = new Api();
  expect([await api.get('a'), await api.get('a'), await new Api().get('a')]).toEqual(['a 1', 'a 1', 'a 2']);
  expect([api.token, api.token, Api.version(), Api.version()]).toEqual([3, 3, 4, 4]);
  expect([memoOf(api, 'get').peek('a'), memoOf(api, 'token').peek(), memoOf(Api, 'version').peek()]).toEqual([
    'a 1',
    3,
    4,
  ]);
});

it('retries a synchronous method', () => {
  class Counter {
    count = 0;
    @retrySync({ delay: 0, until: (n) => n === 3 }) next() {
      return ++this.count;
    }
  }
  expect(new Counter().next()).toBe(3);
});

it('refuses a field, and a factory without its brackets', () => {
  expect(() => {
    class Api {
      @retry() get = async () => {};
    }
    return Api;
  }).toThrow('get is no method or getter');
  for (const factory of [retry, retrySync, memoize]) {
    expect(() => {
      class Api {
        @factory async get() {}
      }
      return Api;
    }).toThrow(`@${factory.name}()`);
  }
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
