import type { Context } from '../engine/context.ts';
import type { Health } from '../engine/events.ts';
import { FailureStreak } from './failure-streak.ts';
import type { Sample } from './sample.ts';

// A change of health may page someone, so it takes more than a cut of the limit does: this many calls that fail in a
// row, and a streak that chance would give less than once in this many.
const CALLS_TO_BE_SURE = 8;
const BY_CHANCE = 1e-6;
// An overloaded service may take several timeouts to work off its queue. One that is silent for this many is down.
const TIMEOUTS_UNTIL_DOWN = 10;
// An overload is over after this many answers in a row, with no call waiting.
const ANSWERS_TO_RECOVER = 10;

/** How a service is doing, as far as the latest calls have shown. */
export class HealthMonitor {
  health: Health = 'up';
  readonly #failures = new FailureStreak();
  readonly #downAfter: number;
  readonly #onChange: (health: Health, context?: Context) => void;
  #calmAnswers = 0;

  constructor(timeout: number, onChange: (health: Health, context?: Context) => void) {
    this.#downAfter = TIMEOUTS_UNTIL_DOWN * timeout;
    this.#onChange = onChange;
  }

  record({ outcome, serial, sentAt, now, isRepeat, hasBacklog }: Sample, context: Context): void {
    const failures = this.#failures;
    if (outcome === 'answered') {
      failures.answer();
      this.#calmAnswers = hasBacklog ? 0 : this.#calmAnswers + 1;
      if (this.health === 'down' || this.#calmAnswers >= ANSWERS_TO_RECOVER) this.#become('up', context);
      return;
    }
    // A caller who left is no failure, but no gap in a streak of them either.
    failures.fail(serial, sentAt, !isRepeat && outcome !== 'abandoned');
    if (outcome === 'abandoned') return;
    this.#calmAnswers = 0;
    if (failures.length < CALLS_TO_BE_SURE || failures.chance > BY_CHANCE || this.health === 'down') return;
    const isSilent = outcome !== 'throttled' && now - failures.since > this.#downAfter;
    this.#become(outcome === 'unreachable' || outcome === 'failed' || isSilent ? 'down' : 'overloaded', context);
  }

  /** A call was held back for the service's sake, until it could no longer be sent. */
  shed(): void {
    this.#calmAnswers = 0;
    if (this.health === 'up') this.#become('overloaded');
  }

  /** Nothing changes it afterwards. */
  drain(): void {
    this.#become('draining');
  }

  #become(health: Health, context?: Context): void {
    if (this.health === health || this.health === 'draining') return;
    this.health = health;
    this.#onChange(health, context);
  }
}
