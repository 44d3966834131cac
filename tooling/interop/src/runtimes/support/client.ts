import { randomUUID } from 'node:crypto';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { HOST } from '../../errors/support/loopback.ts';
import type { subjects } from '../app/subjects.ts';
import { eventually } from './upstream.ts';

function open(port: number, path: string) {
  const request = get({ host: HOST, port, path, agent: false });
  const answer = new Promise<string>((resolve) => {
    request.on('response', async (response) => resolve(`${response.statusCode} ${await text(response)}`));
    request.on('error', (error) => resolve(`no answer: ${error.message}`));
  });
  return { answer, hangUp: () => void request.socket?.resetAndDestroy() };
}

/** Sends requests, each on its own connection, that share one new instance of the subject and call `url` through it. */
export function clientOf(port: number, subject: keyof typeof subjects, url: string) {
  const instance = { subject, instance: randomUUID() };
  let sent = 0;

  function send(options = {}) {
    sent++;
    return open(port, `/call?${new URLSearchParams({ ...instance, url, ...options })}`);
  }

  return {
    ask: (options = {}) => send(options).answer,
    /** Resolves once the request has made its call, which then runs or waits. */
    async enter(options = {}) {
      const request = send(options);
      await eventually(async () => {
        const entered = await open(port, `/entered?${new URLSearchParams(instance)}`).answer;
        if (entered !== `200 ${sent}`) throw new Error(`${sent} were sent, and the app says ${entered}`);
      });
      return request;
    },
  };
}
