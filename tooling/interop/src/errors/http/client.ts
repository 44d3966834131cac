import { createServer } from 'node:http';
import { closedPort, HOST, holdPort, ignore, listen } from '../support/loopback.ts';
import type { Reading } from '../support/readings.ts';
import { type Row, testErrors } from '../support/table.ts';
import type { Fault } from './faults.ts';

export interface Call {
  url: string;
  port: number;
  signal: AbortSignal;
  timeout: number | undefined;
  /** How often the client itself may retry. */
  retries: number;
}

export interface Client<Name extends string> {
  /** Sends one request, and reads the whole reply. */
  send(call: Call): PromiseLike<unknown>;
  faults: Record<Name, Fault>;
  /** Where this client's error tells more or less than the usual one. `null` if the fault does not apply. */
  except?: Partial<Record<NoInfer<Name>, Partial<Reading> | null>>;
  /** For a client with retries of its own: the faults on which `isTransient` disagrees with them, and why. */
  differs?: Partial<Record<NoInfer<Name>, string>>;
}

/** Sets a fault up on a server of its own. */
async function stage({ serve, timeout, signalTimeout, retries = 0 }: Fault) {
  const caller = new AbortController();
  const seen = { requests: 0 };
  const server = createServer((request, response) => {
    seen.requests++;
    request.resume().on('end', () => serve?.({ request, response, server, caller }));
  });
  const port = await (serve ? listen(server) : closedPort());
  if (serve) await holdPort(server);
  const signal = signalTimeout ? AbortSignal.timeout(signalTimeout) : caller.signal;
  const call: Call = { url: `http://${HOST}:${port}`, port, signal, timeout, retries };
  return { call, seen };
}

/** The same exception or reason for each of the faults. */
export function each<Name extends string, Value>(faults: Record<Name, Fault>, value: Value): Record<Name, Value> {
  return Object.fromEntries(namesOf(faults).map((name) => [name, value])) as Record<Name, Value>;
}

const namesOf = <Name extends string>(faults: Record<Name, Fault>) => Object.keys(faults) as Name[];

export function testHttpClient<Name extends string>(client: string, { send, faults, except, differs }: Client<Name>) {
  async function sendsAgain(fault: Fault): Promise<boolean> {
    const { call, seen } = await stage({ ...fault, retries: 1 });
    await send(call).then(ignore, ignore);
    return seen.requests > 1;
  }

  function rowFor(name: Name): Row {
    const fault = faults[name];
    return {
      fail: async () => send((await stage(fault)).call),
      reads: { ...fault.reads, ...except?.[name] },
      clientRetries: differs && fault.countable !== false ? () => sendsAgain(fault) : undefined,
      differs: differs?.[name],
    };
  }

  const names = namesOf(faults).filter((name) => except?.[name] !== null);
  testErrors(client, Object.fromEntries(names.map((name) => [name, rowFor(name)])));
}
