// As in the memo: past this many, a run is taken to have lost all its tags, so that one which hangs holds no more.
const MOST_NOTED = 10_000;

/** Notes the tags that are forgotten while runs are in flight, and nothing when there are none. */
export class TagWatch {
  private readonly notes = new Set<Set<string>>();

  note(tags: readonly string[]): void {
    for (const noted of this.notes) for (const tag of tags) if (noted.size < MOST_NOTED) noted.add(tag);
  }

  /** Does some work, and says whether a tag of its result was forgotten meanwhile. */
  async during<Result extends { tags: readonly string[] }>(work: () => Promise<Result>) {
    const noted = new Set<string>();
    this.notes.add(noted);
    const result = await work().finally(() => this.notes.delete(noted));
    return { ...result, isForgotten: result.tags.some((tag) => noted.has(tag) || noted.size >= MOST_NOTED) };
  }
}
