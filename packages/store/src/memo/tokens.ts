import { getClock } from '@retry/core';
import { LONGEST } from '@retry/two-tier';
import type { TagToken } from '../format/entry.ts';
import { TAG_SLOTS } from '../format/keys.ts';
import { expiryOf, isToken, newToken } from '../format/token.ts';
import type { Records } from './records.ts';

// Long enough that one token serves entries of very different lifetimes, and short enough that unused ones go.
const SHORTEST_TAG_LIFE = 7 * 86_400_000;

interface Slot {
  index: number;
  token: string;
}

/**
 * An entry counts only while the store has the token of its generation, and that of each of its tags. So deleting a
 * token forgets entries without listing them, and a token that the store loses can only cause misses.
 *
 * A token is never written twice: renewing it could undo another process's delete. So that a tag's entries need not
 * end with its token, a tag has two slots, and new entries move to the other while the old token runs out.
 */
export class Tokens {
  /** By the key of the first slot. Loads that end together must agree on one new token. */
  private readonly lookups = new Map<string, Promise<Slot>>();

  constructor(private readonly records: Records) {}

  /** The present generation. It begins one if there is none. */
  async generation(): Promise<string> {
    return (await this.ensure([this.records.keys.generation], 0, LONGEST)).token;
  }

  /** A token of the tag that outlasts an entry with this much life. */
  async tag(tagId: string, life: number): Promise<TagToken> {
    const tokenLife = Math.max(2 * life, SHORTEST_TAG_LIFE);
    const { index, token } = await this.ensure(this.slotsOf(tagId), getClock().date() + life, tokenLife);
    return [tagId, index, token];
  }

  async areCurrent(tags: TagToken[]): Promise<boolean> {
    const texts = await this.records.get(tags.map(([tagId, slot]) => this.records.keys.tag(tagId, slot)));
    return tags.every(([, , token], n) => texts[n] === token);
  }

  endGeneration(): Promise<void> {
    this.lookups.delete(this.records.keys.generation);
    return this.records.endGeneration();
  }

  async endTag(tagId: string): Promise<void> {
    const slots = this.slotsOf(tagId);
    this.lookups.delete(slots[0] as string);
    await Promise.all(slots.map((key) => this.records.delete(key)));
  }

  private slotsOf(tagId: string): string[] {
    return TAG_SLOTS.map((slot) => this.records.keys.tag(tagId, slot));
  }

  private async ensure(slots: string[], neededUntil: number, life: number): Promise<Slot> {
    const id = slots[0] as string;
    while (this.lookups.has(id)) {
      const slot = await (this.lookups.get(id) as Promise<Slot>);
      if (expiryOf(slot.token) >= neededUntil) return slot;
    }
    const lookup = this.findOrMake(slots, neededUntil, life).finally(() => {
      if (this.lookups.get(id) === lookup) this.lookups.delete(id);
    });
    this.lookups.set(id, lookup);
    return lookup;
  }

  private async findOrMake(slots: string[], neededUntil: number, life: number): Promise<Slot> {
    const texts = await this.records.get(slots);
    const expiries = texts.map((text) => (isToken(text) ? expiryOf(text) : -1));
    const latest = expiries.indexOf(Math.max(...expiries));
    if ((expiries[latest] as number) >= neededUntil) return { index: latest, token: texts[latest] as string };

    const soonest = expiries.indexOf(Math.min(...expiries));
    const token = newToken(getClock().date() + life);
    await this.records.set(slots[soonest] as string, token, life);
    return { index: soonest, token };
  }
}
