import { getClock } from '@retry/core';
import { refuse } from '@retry/core/kit';
import type { KeyValueStore } from './key-value-store.ts';

const TABLE = 'entries';
const BY_EXPIRY = 'expiresAt';
// Each write adds one entry, so removing up to this many keeps ahead, and holds no write up for long.
const SWEPT_PER_WRITE = 100;

interface Row {
  text: string;
  expiresAt: number;
}

/**
 * A store in IndexedDB, which all tabs and workers of an origin share. The browser's quota is its only limit.
 *
 * @example
 * import { withStore } from '@retry/store';
 *
 * const saved = withStore(browserStore('shop'));
 */
export function browserStore(name: string): KeyValueStore {
  if (typeof name !== 'string' || !name) refuse('browserStore: the name', name, 'write a string, such as "shop"');
  let opening: Promise<IDBDatabase> | undefined;

  /** Resolves with the request's result once the transaction has committed. */
  async function transact<T>(mode: IDBTransactionMode, use: (table: IDBObjectStore) => IDBRequest<T>): Promise<T> {
    // At first use, so that a page that is also rendered on a server can make the store there.
    opening ??= open(`retry:${name}`, () => {
      opening = undefined;
    });
    const database = opening;
    try {
      const transaction = (await database).transaction(TABLE, mode);
      const request = use(transaction.objectStore(TABLE));
      return await new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error ?? new Error('browserStore: the transaction was aborted'));
      });
    } catch (error) {
      // A browser may drop a connection without a word, so the next request opens its own.
      if (opening === database) opening = undefined;
      database.then((connection) => connection.close()).catch(() => {});
      throw error;
    }
  }

  return {
    async get(key) {
      const row: Row | undefined = await transact('readonly', (table) => table.get(key));
      return row && getClock().date() < row.expiresAt ? row.text : undefined;
    },
    async set(key, text, ttlMs) {
      const row: Row = { text, expiresAt: getClock().date() + ttlMs };
      // In a transaction of its own, which a write that passes the quota cannot take back.
      await Promise.all([transact('readwrite', deleteExpired), transact('readwrite', (table) => table.put(row, key))]);
    },
    delete: (key) => transact('readwrite', (table) => table.delete(key)),
  };
}

async function open(name: string, onClose: () => void): Promise<IDBDatabase> {
  const request = indexedDB.open(name, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(TABLE).createIndex(BY_EXPIRY, BY_EXPIRY);
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  database.onclose = onClose;
  // Another tab is deleting the database, and would wait for this one.
  database.onversionchange = () => {
    database.close();
    onClose();
  };
  return database;
}

function deleteExpired(table: IDBObjectStore): IDBRequest {
  const request = table.index(BY_EXPIRY).getAllKeys(IDBKeyRange.upperBound(getClock().date()), SWEPT_PER_WRITE);
  request.onsuccess = () => {
    for (const key of request.result) table.delete(key);
  };
  return request;
}
