import { Buffer } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { promises as fs } from 'node:fs';
import { join } from 'node:path';
import { getClock } from '@retry/core';
import { type FileContent, isEntryName, readContent, writeContent } from './entry-file.ts';
import { OWNER_ONLY, unlessMissing } from './files.ts';

/** Sizes count in whole units of this many bytes. */
export const UNIT = 256;
const TEMPORARY = /^[0-9a-f-]{36}\.tmp$/;
// No live write takes this long, so its process was killed. If one does, it only fails.
const LONGEST_WRITE = 60_000;

const unitsOf = (bytes: number) => Math.ceil(bytes / UNIT);

/** An entry as a sweep found it. */
export interface Listed {
  shard: Shard;
  name: string;
  size: number;
  usedAt: number;
}

/**
 * One subfolder. A sweep need not open its files: an entry's `mtime` is its expiry, and its `atime` its last use.
 *
 * Each write appends a byte for each of its units to the file `usage`. Appending needs no lock, so the length of that
 * file tells any process how full the shard is at most. A sweep makes it exact again.
 */
export class Shard {
  private readonly usagePath: string;

  constructor(private readonly path: string) {
    this.usagePath = join(path, 'usage');
  }

  /** Reads a live entry, and deletes one that has expired. */
  async read(name: string, usedAt: number): Promise<string | undefined> {
    const content = await this.contentOf(name);
    if (!content) return undefined;
    if (content.expiresAt <= getClock().date()) {
      await this.delete(name).catch(() => {});
      return undefined;
    }
    await this.stamp(name, usedAt, content.expiresAt);
    return content.text;
  }

  /** The file gets its name only when it is whole, so nobody ever reads a part of it. Gives its size. */
  async write(name: string, content: FileContent, usedAt: number): Promise<number> {
    const data = Buffer.from(writeContent(name, content));
    const units = unitsOf(data.length);
    const temporary = join(this.path, `${randomUUID()}.tmp`);
    await fs.mkdir(this.path, { recursive: true, mode: OWNER_ONLY.folder });
    try {
      await fs.writeFile(temporary, data, { flag: 'wx', mode: OWNER_ONLY.file });
      await fs.appendFile(this.usagePath, new Uint8Array(units), { mode: OWNER_ONLY.file });
      await fs.rename(temporary, join(this.path, name));
    } catch (error) {
      await fs.unlink(temporary).catch(() => {});
      throw error;
    }
    await this.stamp(name, usedAt, content.expiresAt);
    return units * UNIT;
  }

  delete(name: string): Promise<void> {
    return fs.unlink(join(this.path, name)).catch(unlessMissing);
  }

  /** In bytes. */
  async usage(): Promise<number> {
    return ((await fs.stat(this.usagePath).catch(unlessMissing))?.size ?? 0) * UNIT;
  }

  /** Deletes what has expired or was left by a killed process, and lists the rest. It touches no foreign file. */
  async sweep(): Promise<Listed[]> {
    const before = await this.usage();
    const names = (await fs.readdir(this.path).catch(unlessMissing)) ?? [];
    await Promise.all(names.filter((name) => TEMPORARY.test(name)).map((name) => this.deleteIfAbandoned(name)));
    const entries: Listed[] = [];
    const unsure: Listed[] = [];
    await Promise.all(
      names.filter(isEntryName).map(async (name) => {
        const stats = await fs.lstat(join(this.path, name)).catch(unlessMissing);
        if (!stats?.isFile()) return;
        const listed = { shard: this, name, size: unitsOf(stats.size) * UNIT, usedAt: stats.atimeMs };
        (stats.mtimeMs > getClock().date() ? entries : unsure).push(listed);
      }),
    );
    // Copying a folder changes its dates, so the file has the last word. One at a time, to keep few files open.
    for (const listed of unsure) {
      if ((await this.read(listed.name, listed.usedAt)) === undefined) await this.delete(listed.name);
      else entries.push(listed);
    }
    // What others have appended meanwhile still counts.
    const sizeOfAll = (usage: number) => sizeOf(entries) + Math.max(0, usage - before);
    if (sizeOf(entries) !== before) await this.correctUsage(sizeOfAll);
    return entries;
  }

  async evict(entries: Listed[]): Promise<void> {
    // Only what this process deletes, since another that has chosen the same files counts its own.
    const evict = ({ name, size }: Listed) => fs.unlink(join(this.path, name)).then(() => size, unlessMissing);
    const sizes = await Promise.all(entries.map(evict));
    const freed = sizes.reduce((sum: number, size = 0) => sum + size, 0);
    if (freed) await this.correctUsage((usage) => Math.max(0, usage - freed));
  }

  private async correctUsage(correct: (usage: number) => number): Promise<void> {
    const { O_WRONLY, O_CREAT } = fs.constants;
    const file = await fs.open(this.usagePath, O_WRONLY | O_CREAT, OWNER_ONLY.file).catch(unlessMissing);
    try {
      await file?.truncate(correct((await file.stat()).size * UNIT) / UNIT);
    } finally {
      await file?.close();
    }
  }

  private async contentOf(name: string): Promise<FileContent | undefined> {
    const content = await fs.readFile(join(this.path, name), 'utf8').catch(unlessMissing);
    return content === undefined ? undefined : readContent(name, content);
  }

  /** The dates are only hints for a sweep, so a folder that cannot be written is still read. */
  private stamp(name: string, usedAt: number, expiresAt: number): Promise<void> {
    return fs.utimes(join(this.path, name), usedAt / 1000, expiresAt / 1000).catch(() => {});
  }

  private async deleteIfAbandoned(name: string): Promise<void> {
    const stats = await fs.lstat(join(this.path, name)).catch(unlessMissing);
    if (stats && stats.mtimeMs + LONGEST_WRITE < getClock().date()) await this.delete(name);
  }
}

export const sizeOf = (entries: Listed[]): number => entries.reduce((sum, { size }) => sum + size, 0);
