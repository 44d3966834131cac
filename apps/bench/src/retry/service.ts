// Made once: a new stack trace for each failure would cost more than any contestant's own work.
// With a status, so that a policy which retries only transient errors retries it.
const outage = Object.assign(new Error('down'), { status: 500 });

/** What the contestants call. It counts attempts, and fails as often as it is told to. */
export class Service {
  attempts = 0;
  failuresLeft = 0;

  readonly lookup = async (id: number): Promise<number> => {
    this.attempts++;
    if (this.failuresLeft === 0) return id;
    this.failuresLeft--;
    throw outage;
  };

  /** Answers with the number of attempts so far. */
  readonly task = (): Promise<number> => this.lookup(this.attempts + 1);
}
