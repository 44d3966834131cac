import 'reflect-metadata';
import { flaky } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import { down } from '../../test-support/index.ts';
import { compose, memoize, retry, retrySync, timeout } from '../index.ts';

const ROLES = Symbol('roles');
const markDescriptor = (_target, _key, { value }) => Reflect.defineMetadata(ROLES, ['admin'], value);
const markTarget = (target, key) => Reflect.defineMetadata(ROLES, ['admin'], target[key]);

describe.each([
  ['a policy', retry()],
  ['a stack', compose(retry(), timeout('1s'))],
  ['retrySync', retrySync()],
  ['memoize', memoize()],
])('%s', (_name, ours) => {
  it('keeps the metadata of a function that it wraps, and leaves the function alone', () => {
    const fn = () => {};
    Reflect.defineMetadata(ROLES, ['admin'], fn);
    const wrapper = ours(fn);
    Reflect.defineMetadata('path', '/', wrapper);
    expect([Reflect.getOwnMetadata(ROLES, timeout('1s')(wrapper)), Reflect.getMetadataKeys(fn)]).toEqual([
      ['admin'],
      [ROLES],
    ]);
  });

  it.each([markDescriptor, markTarget])('keeps what %o writes, above or below it', (mark) => {
    class Routes {
      @ours @mark below() {}
      @mark @ours above() {}
    }
    const { below, above } = Routes.prototype;
    expect([below, above].map((method) => Reflect.getMetadata(ROLES, method))).toEqual([['admin'], ['admin']]);
  });
});

it('works inside a decorator that ignores what it returns', async () => {
  const combined = (target, key, descriptor) => void retry({ delay: 0 })(target, key, descriptor);
  const load = flaky([down, 'ok']);
  class Api {
    @combined async get() {
      return load();
    }
  }
  expect(await new Api().get()).toBe('ok');
});
