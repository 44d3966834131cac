import { getClock } from '../time/clock.ts';
import { type AbortListener, AbortListeners } from './abort-listeners.ts';
import type { Call } from './call.ts';
import type { Attempt, ChildContext, Context } from './context.ts';
import { emit, isObserved, nameOf, notify, type PolicyEvent, type PolicyEventInit } from './events.ts';

const stopNothing = () => {};

type Follow = (source: AbortSignal, controller: AbortController) => void;

let follow: Follow;

/**
 * Says how a child's signal follows its parent's. Whatever may lead to `child()` calls this first. `retry` alone never
 * does, and so a bundle with nothing else leaves that code out.
 */
export function allowChildren(how: Follow): void {
  follow = how;
}

/** A part of a call that can be aborted: the whole of it, or what runs inside a timeout or one branch of a hedge. */
export class Scope implements ChildContext {
  declare readonly call: Call;
  declare private readonly parent: Scope | undefined;
  declare private readonly deadline: number | undefined;
  declare private ended: { reason: unknown } | undefined;
  declare private listeners: AbortListeners | undefined;
  declare private controller: AbortController | undefined;

  constructor(call: Call, parent?: Scope, deadline?: number) {
    this.call = call;
    this.parent = parent;
    this.deadline = deadline;
    this.ended = undefined;
    this.listeners = undefined;
    this.controller = undefined;
  }

  get attempt(): number {
    return this.call.starts;
  }

  get args(): readonly unknown[] {
    return this.call.args ?? this.call.options?.args ?? [];
  }

  get timeLeft(): number {
    return this.deadline === undefined ? Infinity : this.deadline - getClock().now();
  }

  get aborted(): boolean {
    return this.ended !== undefined || !!this.parent?.aborted;
  }

  get reason(): unknown {
    return this.ended ? this.ended.reason : this.parent?.reason;
  }

  get repeatable(): boolean {
    return !this.call.isFinal && this.call.options?.repeatable !== false;
  }

  get isFinal(): boolean {
    return this.call.isFinal;
  }

  get beforeRetry(): (() => unknown) | undefined {
    return this.call.options?.beforeRetry;
  }

  get signal(): AbortSignal {
    // The outermost scope aborts only with the caller's signal, so it needs none of its own.
    const callers = this.call.options?.signal;
    if (callers && !this.parent) return callers;
    // Made on first read: an AbortController costs more than the rest of the call.
    if (!this.controller) {
      this.controller = new AbortController();
      const source = this.parent?.parent ? this.parent.signal : callers;
      if (this.aborted) this.controller.abort(this.reason);
      else if (source?.aborted) this.controller.abort(source.reason);
      else if (source) follow(source, this.controller);
    }
    return this.controller.signal;
  }

  final(): void {
    this.call.isFinal = true;
  }

  once(key: object): boolean {
    const { seen } = this.call;
    if (seen?.includes(key)) return false;
    this.call.seen = seen ? [...seen, key] : [key];
    return true;
  }

  emit(init: PolicyEventInit): void {
    const { options } = this.call;
    if (!options?.onEvent && !isObserved()) return;
    const event = { ...init, name: init.name ?? functionName(this) } as PolicyEvent;
    if (options?.onEvent) notify(options.onEvent, event);
    emit(event);
  }

  onAbort(listener: AbortListener): () => void {
    if (this.aborted) {
      notify(listener, this.reason);
      return stopNothing;
    }
    // Nothing can abort a whole call but its caller's signal.
    if (!this.parent && !this.call.options?.signal) return stopNothing;

    const stopParent = this.parent?.onAbort((reason) => {
      stop();
      listener(reason);
    });
    this.listeners ??= new AbortListeners();
    const stop = this.listeners.listen(listener, stopParent);
    return stop;
  }

  child(timeLeft = Infinity): Scope {
    const deadline = timeLeft < Infinity && timeLeft < this.timeLeft ? getClock().now() + timeLeft : this.deadline;
    return new Scope(this.call, this, deadline);
  }

  abort(reason: unknown): void {
    if (this.aborted) return;
    this.ended = { reason };
    this.listeners?.fire(reason);
    this.controller?.abort(reason);
  }
}

/** The name of the function or task that a call runs. */
export function functionName(context: Context): string {
  return nameOf((context as Scope).call.fn);
}

/** A task's view of its scope. It keeps its own number while other attempts start. */
export class TaskAttempt implements Attempt {
  declare readonly attempt: number;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.attempt = scope.attempt;
    this.#scope = scope;
  }

  get signal(): AbortSignal {
    return this.#scope.signal;
  }

  // A getter, so that `({ final }) => ...` works.
  get final(): () => void {
    return () => this.#scope.final();
  }
}
