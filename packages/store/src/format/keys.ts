import { hash } from './hash.ts';

const GENERATION = ':generation';

/**
 * Names what one memo stores. Keys are short and hold only lower-case letters, digits, `:` and `-`, since stores limit
 * their length, ignore case, or make paths of them. They have no version, so that each release's controls reach all.
 */
export class Keys {
  readonly generation: string;
  private readonly start: string;

  constructor(name: string) {
    this.start = `retry:${hash(name)}`;
    this.generation = this.start + GENERATION;
  }

  entry(keyText: string): string {
    return `${this.start}:entry-${hash(keyText)}`;
  }

  /** A tag has two slots for its token. */
  tag(tagId: string, slot: number): string {
    return `${this.start}:tag-${tagId}-${slot}`;
  }
}

export const TAG_SLOTS = [0, 1];

export const tagIdOf = hash;

export const isGenerationKey = (key: string): boolean => key.endsWith(GENERATION);
