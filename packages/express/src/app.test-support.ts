import { once } from 'node:events';
import { createServer, IncomingMessage, request } from 'node:http';
import { observe } from '@retry/core';
import express5 from 'express';
import express4 from 'express4';
import { onTestFinished, vi } from 'vitest';

export const versions = [
  ['Express 4', express4],
  ['Express 5', express5],
];

/** Only a newer Node has `req.signal`. The interop suite runs these tests on the newest. */
export const hasRequestSignal = 'signal' in IncomingMessage.prototype;

/** A promise, with the function that resolves it. */
export function gate() {
  let open: (value?: unknown) => void;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

/** Waits for real I/O to make a condition true, however busy the machine is. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 50_000, interval: 2 });

/** The library's events of one type, from now to the end of the test. */
export function eventsOf(type) {
  const events = [];
  onTestFinished(observe((event) => event.type === type && events.push(event)));
  return events;
}

/** Sends one request on its own connection. Unlike `fetch`, this adds no header and decodes no body. */
function send(url, { method = 'GET', headers = {}, json, body = JSON.stringify(json), path } = {}) {
  const type = json === undefined ? {} : { 'content-type': 'application/json' };
  const outgoing = request(url, { method, headers: { ...type, ...headers }, agent: false, ...(path && { path }) });
  const chunks = [];
  const reply = new Promise((resolve, reject) => {
    outgoing.on('error', reject).on('response', (incoming) => {
      incoming.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
      incoming.on('end', () => {
        const bytes = Buffer.concat(chunks);
        const { statusCode: status, statusMessage, headers, trailers } = incoming;
        resolve({ status, statusMessage, headers, trailers, bytes, text: bytes.toString() });
      });
    });
  });
  outgoing.end(body);
  return Object.assign(reply, {
    soFar: () => Buffer.concat(chunks),
    hangUp() {
      reply.catch(() => {});
      outgoing.destroy();
    },
  });
}

/** Serves on loopback until the test ends. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, send: (path = '/', options = {}) => send(url + path, options) };
}

/**
 * Serves an app on loopback until the test ends. `errors` holds what reached its last error middleware, and `arrived`
 * and `closed` count its requests.
 */
export async function serve(express, addRoutes) {
  const app = express().set('env', 'test');
  const site = { errors: [], arrived: 0, closed: 0 };
  addRoutes(app);
  app.use((error, _req, res, next) => {
    site.errors.push(error);
    if (res.headersSent) next(error);
    else res.status(error.status ?? 500).send(`error: ${error.message}`);
  });

  const counting = (req, res) => {
    site.arrived++;
    res.on('close', () => site.closed++);
    app(req, res);
  };
  return Object.assign(site, await listen(counting));
}

/** Middleware that wraps `res.json`, in each of the ways that apps do. */
export const envelopes = [
  [
    'with this',
    (_req, res, next) => {
      const { json } = res;
      res.json = function (data) {
        return json.call(this, { data });
      };
      next();
    },
  ],
  [
    'bound to the response',
    (_req, res, next) => {
      const json = res.json.bind(res);
      res.json = (data) => json({ data });
      next();
    },
  ],
];

export const failWith = (status) => Object.assign(new Error(`status ${status}`), { status });

/** Middleware that adds each request to a list. */
export const noting = (requests) => (req, _res, next) => next(void requests.push(req));
