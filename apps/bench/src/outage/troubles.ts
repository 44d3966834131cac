/** Workers behind one queue with no limit. Times are in milliseconds. */
export interface Service {
  workers: number;
  latency: number;
  /** From when to when the workers stall. */
  outage?: [from: number, to: number];
  /** One request in this many is never answered, as when requests go to that many replicas in turn and one hangs. */
  hangsEvery?: number;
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
  /** Callers hang up after this many milliseconds, which no client is told beforehand. */
  patience?: number;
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

export const replica: Trouble = {
  name: 'replica',
  title: 'one of two replicas hangs',
  service: () => ({ workers: 8, latency: 50, hangsEvery: 2 }),
};

export const hangUps: Trouble = {
  ...overload,
  name: 'hang-ups',
  title: 'twice the load, and callers hang up after 2 s',
  patience: 2000,
};
