export type { SharedMemoControls, SharedMemoized } from '@retry/two-tier';
export type { KeyValueStore } from './key-value-store.ts';
export type { StoredMemoizeOptions } from './memo/options.ts';
export { type Saved, type WithStoreOptions, withStore } from './with-store.ts';
