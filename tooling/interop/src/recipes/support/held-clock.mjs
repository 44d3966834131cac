// Loaded before a recipe. Time moves only when a timer fires or the test says so, and a long timer waits for the test.
import { getClock, setClock } from '@retry/core';

const LONG = 2000;
const FOR_EVER = 0x7fffffff;

const startedOn = Date.now();
const held = new Set();
const toEnd = [];
let now = 0;

function endThoseAsked() {
  const timer = [...held].find(({ ms }) => ms === toEnd[0]);
  if (!timer) return;
  toEnd.shift();
  timer.fire();
  process.send({ done: true });
}

function timer(callback, ms) {
  const dueAt = now + ms;
  const entry = { ms, fire };
  const handle = setTimeout(fire, ms < LONG ? ms : FOR_EVER);
  function cancel() {
    held.delete(entry);
    clearTimeout(handle);
  }
  function fire() {
    cancel();
    now = Math.max(now, dueAt);
    process.send({ waited: ms });
    callback();
  }
  if (ms >= LONG) {
    held.add(entry);
    setImmediate(endThoseAsked);
  }
  return cancel;
}

setClock({ ...getClock(), now: () => now, date: () => startedOn + now, random: () => 0.5, timer });

process.on('message', ({ endWait, skip }) => {
  if (endWait) {
    toEnd.push(endWait);
    endThoseAsked();
  } else {
    now += skip;
    process.send({ done: true });
  }
});
// The recipe must end by itself.
process.channel.unref();
