import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { runDemo } from '../harness/demo-process.ts';
import { listen } from '../shared/listen.ts';

describe('the running demo', () => {
  let demo;
  let url;
  beforeAll(async () => {
    demo = runDemo();
    url = await demo.untilOpen();
  });
  afterAll(() => demo.stop());

  function counted(label) {
    const [, successes, requests] = new RegExp(`${label} +(\\d+)/120 +(\\d+) +\\d+ ms`).exec(demo.printed.stdout);
    return { successes: Number(successes), requests: Number(requests) };
  }

  it('prints that plain lookups each cost a request, and that some failed', () => {
    const { successes, requests } = counted('plain fetch');
    expect(requests).toBe(120);
    expect(successes).toBeLessThan(120);
    // Twelve products are asked for ten times each, and at most three of the ten go wrong.
    expect(successes).toBeGreaterThanOrEqual(120 - 12 * 3);
  });

  it('prints that with the library every lookup succeeded, on far fewer requests', () => {
    const { successes, requests } = counted('memoize over retry');
    expect(successes).toBe(120);
    expect(requests).toBeGreaterThanOrEqual(12);
    expect(requests).toBeLessThanOrEqual(12 * 4);
  });

  it('serves products 1 to 12 on loopback, though the service is flaky', async () => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    for (let id = 1; id <= 12; id++) {
      const response = await fetch(`${url}/api/products/${id}`);
      expect(await response.json()).toMatchObject({ id, name: expect.any(String) });
    }
    expect((await fetch(`${url}/api/products/13`)).status).toBe(404);
    expect(demo.printed.stderr).toBe('');
  });

  it.each([
    ['/', 'Shop'],
    ['/lab', 'Outage lab'],
    ['/lab/', 'Outage lab'],
  ])('serves the page at %s, and its script', async (path, title) => {
    const html = await (await fetch(url + path)).text();
    expect(html).toContain(`<title>${title} `);
    expect((await fetch(url + /src="(.+?\.js)"/.exec(html)[1])).status).toBe(200);
  });
});

it.each([
  ['during the comparison', /shoppers/],
  ['while it serves', /Ctrl-C/],
])('leaves no process after Ctrl-C %s', async (_when, line) => {
  // A terminal gives each command a process group, and sends Ctrl-C to all of it.
  const demo = runDemo({}, { detached: true });
  onTestFinished(demo.stop);
  await demo.untilPrinted(line);
  process.kill(-demo.pid, 'SIGINT');
  await demo.ended;
  expect(() => process.kill(-demo.pid, 0)).toThrow('ESRCH');
  expect(demo.printed.stderr).toBe('');
});

it('says plainly that its port is in use', async () => {
  const other = await listen(createServer(), 0);
  onTestFinished(other.close);
  const { port } = new URL(other.url);
  const demo = runDemo({ PORT: port });
  expect((await demo.ended).code).toBe(1);
  expect(demo.printed).toEqual({ stdout: '', stderr: expect.stringMatching(`^Port ${port} is in use\\. .*\n$`) });
});

it('says plainly that PORT is wrong', async () => {
  const demo = runDemo({ PORT: 'eighty' });
  expect((await demo.ended).code).toBe(1);
  expect(demo.printed.stderr).toBe('PORT is "eighty"; write a whole number up to 65535, or 0 for any free port.\n');
});
