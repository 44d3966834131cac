import * as core from '@retry/core';
import * as kit from '@retry/core/kit';
import { callTwice } from './call.mjs';
import compareEntries from './compare-entries.cjs';

console.log(await callTwice());
console.log(compareEntries(core, kit));
