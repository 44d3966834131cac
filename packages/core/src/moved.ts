import { isObservingCalls as isObserving } from './engine/call-watch.ts';
import { emit as emitEvent } from './engine/events.ts';
import { signalIn as findSignal } from './engine/signal-argument.ts';
import { keyText as spellKey } from './memo/keys/key-text.ts';
import { type OptionReader as Reader, readOptions as readAll } from './options/read-options.ts';
import { callback as readCallback, countFrom as readCount, flag as readFlag } from './options/readers.ts';
import { refuse as refuseValue } from './options/refuse.ts';

// What the main entry has always offered to authors of policies. Aliases, since a mark on a re-export is lost.

/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const callback: typeof readCallback = readCallback;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const countFrom: typeof readCount = readCount;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const emit: typeof emitEvent = emitEvent;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const flag: typeof readFlag = readFlag;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const isObservingCalls: typeof isObserving = isObserving;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const keyText: typeof spellKey = spellKey;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const readOptions: typeof readAll = readAll;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const refuse: typeof refuseValue = refuseValue;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export const signalIn: typeof findSignal = findSignal;
/** @deprecated Moved: import it from `@retry/core/kit`. It goes on working here. */
export type OptionReader<T> = Reader<T>;
