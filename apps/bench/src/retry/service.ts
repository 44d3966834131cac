// Made once: a new stack trace for each failure would cost more than any contestant's own work.
const outage = new Error('down');

/** What the contestants call. It counts attempts, and fails as often as it is told to. */
export class Service {
  attempts = 0;
  failuresLeft = 0;
  error = outage;

  readonly lookup = async (id: number): Promise<number> => {
    this.attempts++;
    if (this.failuresLeft === 0) return id;
    this.failuresLeft--;
    throw this.error;
  };

  /** Answers with the number of attempts so far. */
  readonly task = (): Promise<number> => this.lookup(this.attempts + 1);
}
