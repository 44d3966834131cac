import { expect, it } from 'vitest';
import { counter, eventsOf } from '../test/setup.ts';
import { browserStore } from './browser.ts';
import { withStore } from './index.ts';

it('costs a memo only an event where there is no IndexedDB, as on a server', async () => {
  const failures = eventsOf('storeFailed');
  const get = withStore(browserStore('shop')).memoize('user', counter(), { ttl: '1h' });
  expect([await get(), await get()]).toEqual(['v1', 'v1']);
  expect(failures).toMatchObject([{ error: { message: 'indexedDB is not defined' } }]);
});

it('refuses a name that is no text', () => {
  expect(() => browserStore()).toThrow('browserStore: the name is undefined; write a string');
});
