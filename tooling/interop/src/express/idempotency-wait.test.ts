import { once } from 'node:events';
import { idempotency } from '@retry/express';
import axios from 'axios';
import express from 'express';
import got from 'got';
import { describe, expect, it } from 'vitest';
import { listen } from './server.test-support.ts';

const headers = { 'Idempotency-Key': 'order-1' };

/** Each sends a POST, and sends it again when the connection is lost. They resolve with the last status and body. */
const clients = {
  async got(url) {
    const retry = { methods: ['POST'], calculateDelay: ({ computedValue }) => Math.min(computedValue, 1) };
    const { statusCode, body } = await got.post(url, { headers, retry }).catch((error) => error.response);
    return [statusCode, body];
  },
  async axios(url) {
    const post = () => axios.post(url, undefined, { headers, proxy: false });
    const { status, data } = await post().catch(() => post().catch((error) => error.response));
    return [status, data];
  },
};

describe.each(Object.entries(clients))('%s, whose connection is lost while the order is being made,', (_, order) => {
  /** The order is ready only once its repeat has been turned away or made to wait. */
  async function shop(wait) {
    const app = express();
    const site = { runs: 0 };
    app.use((_req, _res, next) => {
      next();
      if (site.runs) setImmediate(() => app.emit('repeated'));
    });
    app.post('/', idempotency({ scope: () => 'ann', wait }), async (req, res) => {
      site.runs++;
      req.socket.destroy();
      await once(app, 'repeated');
      res.status(201).send('made');
    });
    return Object.assign(site, await listen(app));
  }

  it('gives up on the 409 without wait', async () => {
    expect((await order((await shop()).url))[0]).toBe(409);
  });

  it('gets the response with wait', async () => {
    const site = await shop('1m');
    expect([await order(site.url), site.runs]).toEqual([[201, 'made'], 1]);
  });
});
