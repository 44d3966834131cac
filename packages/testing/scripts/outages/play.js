import { installClock } from '@retry/testing';
import { chance } from './chance.js';
import { troubledService } from './service.js';

const HUNG_UP = new Error('the caller hung up');

/** Starts calls at random times, whatever became of the earlier ones. */
async function sendTraffic({ seed, rate, duration, timeoutMs }, clock, call) {
  const { exponential } = chance(seed, 'arrivals');
  const calls = [];
  while (clock.now() < duration * timeoutMs) {
    calls.push(call());
    await clock.sleep((exponential() / rate) * timeoutMs);
  }
  await Promise.all(calls);
}

/** Starts each call as another ends. */
function runJob({ calls, concurrency }, call) {
  let left = calls;
  const work = async () => {
    while (left-- > 0) await call();
  };
  return Promise.all(Array.from({ length: concurrency }, work));
}

/**
 * Runs a scenario on the fake clock, with a policy for each client. `simulate` has no bulk jobs, and no callers who leave.
 * Gives the percentages of calls that succeed and that go to no broken endpoint, the attempts for each call, and the
 * median time of a success in timeouts.
 */
export async function play(scenario, makePolicy) {
  const { seed, timeoutMs, job, leavers, brokenEndpoint } = scenario;
  const { happens, oneOf } = chance(seed, 'callers');
  const clock = installClock({ seed });
  const serve = troubledService(scenario, clock);
  const times = { timeout: timeoutMs, deadline: scenario.deadline * timeoutMs };
  const clients = Array.from({ length: scenario.clients }, () => makePolicy(times));
  const successTimes = [];
  let calls = 0;
  let soundCalls = 0;
  let attempts = 0;

  function signalToLeave() {
    const caller = new AbortController();
    clock.timer(() => caller.abort(HUNG_UP), leavers.after * timeoutMs);
    return caller.signal;
  }

  function call() {
    const startedAt = clock.now();
    const endpoint = happens(brokenEndpoint?.share) ? brokenEndpoint.is : 'sound';
    const signal = happens(leavers?.share) ? signalToLeave() : undefined;
    const attempt = () => {
      attempts++;
      return serve(endpoint);
    };
    const noteSuccess = () => successTimes.push((clock.now() - startedAt) / timeoutMs);
    calls++;
    if (endpoint === 'sound') soundCalls++;
    return oneOf(clients)
      .run(attempt, { signal })
      .then(noteSuccess, () => {});
  }

  // The stack traces of timeouts would take most of the run.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    await clock.run(job ? runJob(job, call) : sendTraffic(scenario, clock, call), { maxTimers: Infinity });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    clock.restore();
  }

  const median = Float64Array.from(successTimes).sort()[successTimes.length >> 1] ?? 0;
  const percent = (count) => (100 * count) / calls;
  return { succeeded: percent(successTimes.length), possible: percent(soundCalls), attempts: attempts / calls, median };
}
