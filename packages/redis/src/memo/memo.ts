import { emit, getClock, isObservingCalls, type Memoized, memoize, signalIn } from '@retry/core';
import type { Link } from '../connection/link.ts';
import type { Listener } from '../connection/listeners.ts';
import type { Command } from '../connection/script.ts';
import { tagList } from '../format/keys.ts';
import { LONGEST_IN_MESSAGE, type Message, writeMessage } from '../format/messages.ts';
import { newToken } from '../format/tokens.ts';
import * as scripts from './forget-scripts.ts';
import { CallKey } from './key.ts';
import { Lease } from './lease.ts';
import { Load } from './load.ts';
import { type Copies, Lookups } from './lookups.ts';
import { isTagList, type Settings } from './options.ts';
import { Waiters } from './waiters.ts';

export type Source = (this: unknown, ...args: unknown[]) => unknown;

/** Keeps core's memo of local copies in step with Redis. */
export class SharedMemo implements Listener {
  /** Core's memo, whose controls touch this process alone. */
  readonly copies: Copies;
  /** Missing if the memo is `silent`. */
  readonly lookups: Lookups | undefined;
  private readonly waiters = new Waiters();
  /** The ids whose load has just failed. Core's own `cooldown` misses a failure that Redis's stale value answered. */
  private readonly cooling: Memoized<(id: string) => boolean> | undefined;
  /** Marks messages that this memo has acted on already. It changes after a failure, whose message may come late. */
  private sender = newToken();
  /** Set while `replace` starts a load: where that load gets its value. */
  private replacement: Source | undefined;
  /** How long the value that core is about to keep stays fresh. */
  private arriving = 0;

  constructor(
    private readonly link: Link,
    private readonly name: string,
    private readonly fn: Source,
    private readonly settings: Settings,
  ) {
    const { key } = settings;
    const memo = this;
    // Core knows by its syntax that it is async, and so turns each failure into a rejection.
    async function load(this: unknown, ...args: unknown[]) {
      const callKey = memo.keyOf(args);
      const { value, staleAt, isAlone } = await memo.run(memo.loadOf(callKey, this, args), callKey);
      // A process that reaches Redis but hears no messages would never learn that its copy is outdated.
      const freshFor = isAlone || link.isSubscribed ? staleAt - getClock().date() : -1;
      // Core would count the stale options from now, and the copy would outlive the shared entry.
      if (freshFor < 0) memo.dropCopy(callKey);
      // Core asks for the ttl in the microtask that returning queues. This one runs just before, with none between.
      void Promise.resolve().then(() => {
        memo.arriving = Math.max(0, freshFor);
      });
      return value;
    }

    this.copies = memoize(load, {
      ...settings.local,
      ttl: () => this.arriving,
      key: key && ((...args) => (args[0] instanceof CallKey ? args[0].parts[0] : key(...args))),
    });
    this.lookups = settings.silent ? undefined : new Lookups(settings.name, this.copies, (args) => this.keyOf(args).id);
    const { cooldown } = settings;
    this.cooling = cooldown
      ? memoize((_id: string): boolean => true, { ttl: Math.min(cooldown, settings.grace) })
      : undefined;
    link.subscribe(name, this);
  }

  onMessage(message: Message): void {
    if (message.type === 'release') {
      this.waiters.wake(message.id);
    } else if (message.type === 'forget') {
      if (message.from !== this.sender) this.dropCopy(CallKey.from(message.key, message.id));
      this.waiters.wake(message.id);
    } else if (message.type === 'clear') {
      if (message.from !== this.sender) this.dropTagged(message.tags);
      this.waiters.wakeAll();
    }
  }

  onGap(): void {
    this.copies.clear();
    this.waiters.wakeAll();
  }

  async forget(args: unknown[]): Promise<void> {
    const key = this.keyOf(args);
    const { keys } = this.link;
    const command = scripts.forget(keys.memo(this.name, key.id), keys.channel, this.forgetMessage(key));
    await this.remove([command], () => this.dropCopy(key));
  }

  clear(): Promise<void> {
    const message = writeMessage({ type: 'clear', name: this.name, from: this.sender });
    return this.remove(this.forEachShard(scripts.clear, message), this.copies.clear);
  }

  async forgetTag(tags: string[]): Promise<void> {
    const dropCopies = () => this.copies.forgetTag(...tags);
    // Core checks them.
    dropCopies();
    if (!tags.length) return;
    const fits = JSON.stringify(tags).length <= LONGEST_IN_MESSAGE;
    const message = writeMessage({ type: 'clear', name: this.name, from: this.sender, tags: fits ? tags : undefined });
    await this.remove(this.forEachShard(scripts.forgetTags, message, tagList(tags)), dropCopies);
  }

  refresh(args: unknown[]): Promise<unknown> {
    return this.replace(args, this.fn);
  }

  async prime(args: unknown[], result: unknown): Promise<void> {
    const value = Promise.resolve(result);
    // It is awaited only after a round trip, and must not count as unhandled until then.
    value.catch(() => {});
    this.copies.forget(...args);
    await this.replace(args, () => value);
  }

  private async replace(args: unknown[], source: Source): Promise<unknown> {
    this.replacement = source;
    const loading = this.copies.refresh(...args);
    this.replacement = undefined;
    try {
      const value = await loading;
      // If the load was overtaken here, a miss may have copied the old value meanwhile.
      if (!Object.is(this.copies.peek(...args), value)) this.copies.forget(...args);
      return value;
    } catch (error) {
      this.sender = newToken();
      throw error;
    }
  }

  private forEachShard(script: typeof scripts.clear, ...args: string[]): Command[] {
    const { keys } = this.link;
    return keys.generations(this.name).map((shard) => script([shard], keys.channel, ...args));
  }

  private async remove(commands: Command[], dropCopies: () => void): Promise<void> {
    const finish = async (command: Command) => {
      while ((await this.link.sendWithRetry(command))[0] === 'more');
    };
    dropCopies();
    try {
      await Promise.all(commands.map(finish));
    } catch (error) {
      this.sender = newToken();
      emit({ type: 'storeFailed', name: this.settings.name, error });
      throw error;
    } finally {
      // A call made meanwhile may have reached Redis first.
      dropCopies();
    }
  }

  private run(load: Load, { id }: CallKey): ReturnType<Load['run']> {
    return this.lookups && isObservingCalls() ? this.lookups.during(id, (tell) => load.run(tell)) : load.run();
  }

  private loadOf(key: CallKey, self: unknown, args: unknown[]): Load {
    const { replacement, settings } = this;
    const task = {
      args,
      signal: signalIn(args),
      announcement: replacement && this.forgetMessage(key),
      run: () => {
        key.assertUnchanged();
        return (replacement ?? this.fn).apply(self, args);
      },
      remember: (error: unknown) => this.copies.prime(this.localArgs(key), Promise.reject(error)),
      isCoolingDown: !!this.cooling?.peek(key.id),
      coolDown: () => this.cooling?.refresh(key.id),
    };
    return new Load(task, new Lease(this.link, this.name, key.id, settings), this.waiters, settings);
  }

  private keyOf(args: unknown[]): CallKey {
    const { key } = this.settings;
    return new CallKey(key ? [key(...args)] : args);
  }

  /** Arguments by which core finds a key's copy. */
  private localArgs(key: CallKey): unknown[] {
    return this.settings.key ? [key] : key.parts;
  }

  /** Without a key to go by, the only safe thing is to drop all. */
  private dropCopy(key: CallKey | undefined): void {
    if (key) this.copies.forget(...this.localArgs(key));
    else this.copies.clear();
  }

  /** A process without the option `tags` cannot tell which of its copies have them. */
  private dropTagged(tags: unknown): void {
    if (isTagList(tags) && this.settings.tags) this.copies.forgetTag(...tags);
    else this.copies.clear();
  }

  private forgetMessage(key: CallKey): string {
    return writeMessage({ type: 'forget', name: this.name, from: this.sender, id: key.id, key: key.toText() });
  }
}
