// An Express app behind one guard. It sends its port.
import type { AddressInfo } from 'node:net';
import express, { type RequestHandler } from 'express';
import { guards } from '../guards.ts';
import { workerFor } from '../work.ts';

const { guard, work } = JSON.parse(process.argv[2] as string);
const doWork = workerFor(work);
const handler: RequestHandler = async (_request, response) => {
  await doWork();
  response.send('done');
};

const server = express()
  .get('/unguarded', handler)
  .get('/work', ...((await guards.find(({ name }) => name === guard)?.load()) ?? []), handler)
  .listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
process.on('disconnect', () => process.exit());
