// On an idle machine every process answers well within this, so running time is then the same as real time.
const LONGEST_ROUND = 100;
const BETWEEN_ROUNDS = 20;
// Readings are all different, so that they tell the order of events also while time stands still.
const TICK = 0.001;

/**
 * A clock that stands still while any process is kept from running. A promise such as "within 3 s" is about the time
 * that a process gets, so on this clock it holds on a machine of any speed.
 */
export class RunningTime {
  private counted = 0;
  private roundBegan = performance.now();
  private latest = 0;
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;

  /** `pingAll` resolves once each process has answered. */
  constructor(private readonly pingAll: () => Promise<unknown>) {
    this.nextRound();
  }

  now(): number {
    const time = this.counted + Math.min(performance.now() - this.roundBegan, LONGEST_ROUND);
    this.latest = Math.max(time, this.latest + TICK);
    return this.latest;
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private nextRound(): void {
    if (this.isStopped) return;
    this.counted = this.now();
    this.roundBegan = performance.now();
    this.timer = setTimeout(() => this.pingAll().then(() => this.nextRound()), BETWEEN_ROUNDS);
  }
}
