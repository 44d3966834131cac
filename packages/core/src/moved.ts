import { isObservingCalls as isObserving } from './engine/call-watch.ts';
import { emit as emitEvent } from './engine/events.ts';
import { signalIn as findSignal } from './engine/signal-argument.ts';
import { keyText as spellKey } from './memo/keys/key-text.ts';
import { type OptionReader as Reader, readOptions as readAll } from './options/read-options.ts';
import { callback as readCallback, countFrom as readCount, flag as readFlag } from './options/readers.ts';
import { refuse as refuseValue } from './options/refuse.ts';

// What the main entry has always offered to authors of policies. Aliases, since a mark on a re-export is lost.

/** Reads an option that is a function. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const callback: typeof readCallback = readCallback;
/** Reads an option that counts things. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const countFrom: typeof readCount = readCount;
/** Sends an event that belongs to no call. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const emit: typeof emitEvent = emitEvent;
/** Reads an option that is true or false. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const flag: typeof readFlag = readFlag;
/** Whether any observer asked for calls, hits and misses. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const isObservingCalls: typeof isObserving = isObserving;
/** Spells a memo's key as text. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const keyText: typeof spellKey = spellKey;
/** Checks options as the built-in policies do. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const readOptions: typeof readAll = readAll;
/** Throws the error for a wrong option. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const refuse: typeof refuseValue = refuseValue;
/** The caller's signal among a function's arguments. @deprecated Moved to `@retry/core/kit`, and kept here. */
export const signalIn: typeof findSignal = findSignal;
/** Checks one option. @deprecated Moved to `@retry/core/kit`, and kept here. */
export type OptionReader<T> = Reader<T>;
