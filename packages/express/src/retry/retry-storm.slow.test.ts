import { ensureOk, retryBudget, retryFetch } from '@retry/core';
import { installClock } from '@retry/testing';
import { flakyServer } from '@retry/testing/http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serve, versions } from '../app.test-support.ts';
import { policyErrors } from '../policy-errors.ts';
import { retryRoute } from './retry-route.ts';

describe.each(versions)('a client and two tiers of %s before a dead service', (_, express) => {
  /** A proxy that does not know our header. */
  const stripHeader = (error, _req, res, next) => {
    res.removeHeader('X-Should-Retry');
    next(error);
  };

  /** The requests that reach the service for each call, when every tier makes three tries. */
  async function amplification({ calls, stripped = false, budgeted = false }) {
    const clock = installClock();
    const service = await flakyServer([503]);
    onTestFinished(() => service.close().finally(clock.restore));
    const options = () => ({ tries: 3, delay: 0, budget: budgeted ? retryBudget() : undefined });

    function tierBefore({ url }) {
      const forward = async (_req, res) => {
        const response = await fetch(url);
        const body = await response.text();
        ensureOk(response);
        res.send(body);
      };
      const lastly = stripped ? [stripHeader, policyErrors()] : [policyErrors()];
      return serve(express, (app) => app.get('/', retryRoute(forward, options())).use(lastly));
    }

    const edge = await tierBefore(await tierBefore(service));
    const client = retryFetch(options());
    for (let call = 0; call < calls; call++) {
      expect(await (await client(edge.url)).json()).toMatchObject({ status: 502 });
    }
    return service.requests.length / calls;
  }

  it('send it 27 requests a call when the header is stripped', async () => {
    expect(await amplification({ calls: 3, stripped: true })).toBe(27);
  });

  it('send it 3 with the header', async () => {
    expect(await amplification({ calls: 10 })).toBe(3);
  });

  // The budget's first 20 retries and a tenth of the calls come to at most 1.15 from 400 calls on.
  it('send it at most 1.15 with a budget', { timeout: 180_000 }, async () => {
    expect(await amplification({ calls: 400, budgeted: true })).toBe(459 / 400);
  });
});
