import type { SharedStore } from '@retry/two-tier';
import { Access } from './access.ts';
import type { Namespace } from './namespace.ts';
import type { StoredSettings } from './options.ts';

/** A plain store as the second tier of a memo. */
export function sharedStoreOf(namespace: Namespace, settings: StoredSettings): SharedStore {
  return {
    label: 'the store',
    allowsCopies: settings.memory,
    open: (key) => new Access(namespace, key.text, settings),
    failsReplace: () => true,
    forget: (key) => namespace.forget(key.text),
    forgetTags: (tags) => namespace.forgetTags(tags),
    clear: () => namespace.clear(),
  };
}
