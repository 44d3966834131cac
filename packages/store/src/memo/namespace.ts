import type { Connection } from '../connection/connection.ts';
import { Keys, tagIdOf } from '../format/keys.ts';
import { Loads } from './loads.ts';
import { Records } from './records.ts';
import { Tokens } from './tokens.ts';

/** All that is kept under one memo's name. Memos of the same name share it. */
export class Namespace {
  readonly keys: Keys;
  readonly records: Records;
  readonly tokens: Tokens;
  readonly loads = new Loads();

  constructor(connection: Connection, name: string) {
    this.keys = new Keys(name);
    this.records = new Records(connection, this.keys);
    this.tokens = new Tokens(this.records);
  }

  forget(keyText: string): Promise<void> {
    const key = this.keys.entry(keyText);
    const deleting = this.records.deleteForGood(key);
    this.loads.forget(key, deleting);
    return deleting;
  }

  async forgetTags(tags: readonly string[]): Promise<void> {
    const tagIds = [...new Set(tags)].map(tagIdOf);
    for (const tagId of tagIds) this.loads.forgetTag(tagId);
    await Promise.all(tagIds.map((tagId) => this.tokens.endTag(tagId)));
  }

  clear(): Promise<void> {
    const deleting = this.tokens.endGeneration();
    this.loads.clear(deleting);
    return deleting;
  }
}
