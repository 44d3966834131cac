/** Workers behind one queue with no limit. Times are in milliseconds. `simulate` takes the same fields. */
export interface Service {
  workers: number;
  latency: number;
  /** From when to when the workers stall. */
  outage?: [from: number, to: number];
}

/** What every contestant gets, in milliseconds. */
export interface Times {
  attempt: number;
  call: number;
}

export const times: Times = { attempt: 1000, call: 5000 };

export const traffic = { callsPerSecond: 100, clients: 10, seed: 1 };

export interface Trouble {
  name: string;
  title: string;
  /** The service, for a run of this many milliseconds. */
  service(duration: number): Service;
}

export const overload: Trouble = {
  name: 'overload',
  title: 'twice the load that the server can take',
  service: () => ({ workers: 5, latency: 100 }),
};

export const stall: Trouble = {
  name: 'stall',
  title: 'a server with room to spare stalls for 5 s',
  service: (duration) => ({ workers: 8, latency: 50, outage: [duration / 4, duration / 4 + 5000] }),
};
