import { definePolicy } from '@retry/core';
import { countFrom, readOptions, untilAborted } from '@retry/core/kit';

// What a policy's author writes: the kit is given the context of the main entry.
export const gate = definePolicy((next, context) => untilAborted(context, next(context)));

// @ts-expect-error: the option is a number, where an entry without types would give `any`
export const text: string = readOptions('gate', { max: 1 }, { max: countFrom(1) }).max;
