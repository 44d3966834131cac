import { describe, expect, it } from 'vitest';
import { expectText, stat, withBrowser } from '../../harness/browser.ts';
import { openShop } from '../../harness/open-shop.ts';
import { findChromium } from '../../harness/programs.ts';
import { guardedRetries, plainRetries, resilientPolicy, toCode } from './policy.ts';
import { run } from './run.ts';
import { firstScenario, presetFor } from './scenario.ts';

const chromium = findChromium('the browser tests of the outage lab');

/** Runs in the page, which then hears nothing after a worker's first progress, however fast the run is. */
function freezeProgress() {
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      let frozen = false;
      this.addEventListener('message', (event) => {
        if (frozen) event.stopImmediatePropagation();
        frozen ||= event.data.progress > 0;
      });
    }
  };
}

describe.skipIf(!chromium)('the outage lab in Chromium', () => {
  const newPage = withBrowser(chromium);

  async function visit({ script, path = '/lab', ...options } = {}) {
    const shop = await openShop('healthy');
    const page = await newPage(options);
    if (script) await page.addInitScript(script);
    await page.goto(shop.url + path);
    const [a, b] = ['Policy A', 'Policy B'].map((name) => page.getByRole('region', { name }));
    return { page, a, b };
  }

  it('first shows plain retries that never recover beside a policy that does, from workers', async () => {
    const { page, a, b } = await visit({ viewport: { width: 320, height: 640 } });
    await expectText(a.locator('.badge')).toBe('Never recovers');
    await expectText(b.locator('.badge')).toMatch(/^Recovers \d+ s after the outage$/);
    await expect.poll(() => page.locator('.recharts-area-curve').count()).toBe(4);

    expect(page.workers()).toHaveLength(2);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  it('opens at /lab/ too, on retry() beside resilient(), whose limit it draws', async () => {
    const { a, b } = await visit({ path: '/lab/' });
    await expectText(a.getByRole('heading')).toBe('Policy A retry()');
    await expectText(b.getByRole('heading')).toBe('Policy B resilient()');
    await a.locator('.recharts-area-curve').first().waitFor();
    await b.locator('.recharts-line-curve').waitFor();
    expect(await a.locator('.recharts-line-curve').count()).toBe(0);
  });

  it('runs the trouble that the user chooses, with either kind of policy', async () => {
    const { page, b } = await visit();
    await page.getByRole('radio', { name: 'Twice the load' }).check();
    expect(await page.getByLabel('Workers').inputValue()).toBe('5');
    expect(await page.getByLabel('Lasts, s').count()).toBe(0);
    await page.getByLabel('Duration, s').fill('20');
    await b.getByLabel('Deadline, ms').fill('2000');

    const scenario = { ...presetFor('overload'), seconds: 20 };
    const attemptsOf = async (policy) => (await run({ scenario, policy })).totals.attempts.toLocaleString('en');
    await expectText(stat(b, 'Attempts')).toBe(await attemptsOf({ ...resilientPolicy, deadlineMs: 2000 }));
    expect(await b.locator('.badge').count()).toBe(0);

    await b.getByRole('radio', { name: 'retry()' }).check();
    await expectText(stat(b, 'Attempts')).toBe(await attemptsOf(guardedRetries));
    await expect.poll(() => b.locator('.recharts-line-curve').count()).toBe(0);
  });

  it('shows how far a run has come', async () => {
    const { a } = await visit({ script: freezeProgress });
    const share = () => a.getByRole('progressbar').evaluate((bar) => bar.position);
    await expect.poll(share).toBeGreaterThan(0);
    expect(await share()).toBeLessThan(1);
  });

  it('runs the settings that the user gives, and copies that policy as code', async () => {
    const { page, a } = await visit({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByLabel('Calls a second').fill('20');
    await page.getByLabel('Errors, %').clear();
    await page.getByLabel('Errors, %').pressSequentially('12,5');
    await page.getByLabel('Lasts, s').fill('4');
    await a.getByLabel('Tries', { exact: true }).fill('5');
    await a.getByLabel('Jitter').selectOption('equal');
    await a.getByLabel('Retry budget').check();

    const policy = { ...plainRetries, tries: 5, jitter: 'equal', budget: true };
    const scenario = { ...firstScenario, callsPerSecond: 20, failurePercent: 12.5, outageSeconds: 4 };
    const { calls, attempts } = (await run({ scenario, policy })).totals;
    await expectText(stat(a, 'Attempts')).toBe(attempts.toLocaleString('en'));
    await expectText(stat(a, 'Calls')).toBe(calls.toLocaleString('en'));

    await a.getByRole('button', { name: 'Copy' }).click();
    await expectText(a.locator('.copy').getByRole('status')).toBe('Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(toCode(policy));
  });

  const quiet = '/lab?callsPerSecond=20';

  it('keeps the comparison through a reload and Back, and in an address that is shared', async () => {
    const { page, a, b } = await visit({ path: quiet });
    await page.getByRole('radio', { name: 'A restart' }).check();
    await a.getByLabel('Tries', { exact: true }).fill('5');
    await b.getByRole('radio', { name: 'retry()' }).check();
    const scenario = { ...presetFor('restart'), callsPerSecond: 20 };
    const attemptsOf = async (policy) => (await run({ scenario, policy })).totals.attempts.toLocaleString('en');
    const expected = [await attemptsOf({ ...plainRetries, tries: 5 }), await attemptsOf(guardedRetries)];
    const expectSame = (shown) => expect.poll(() => stat(shown, 'Attempts').allTextContents()).toEqual(expected);

    await page.reload();
    await expectSame(page);
    await page.getByRole('link', { name: 'Shop' }).click();
    await page.getByRole('region', { name: 'Products' }).waitFor();
    await page.goBack();
    await expectSame(page);
    const friend = await newPage();
    await friend.goto(page.url());
    await expectSame(friend);
  });

  it('says what it left out of an address, and asks what "1,000" means', async () => {
    const { page } = await visit({ path: `${quiet}&workers=0` });
    await expectText(page.getByRole('alert')).toContain('a bad “workers”');
    expect(await page.getByLabel('Workers').inputValue()).toBe('15');

    await page.getByLabel('Queue').fill('1,000');
    await page.getByText('Is that 1000 or 1?').waitFor();
    await expectText(page.getByRole('alert')).toBe('Correct the marked setting.');
  });

  it('says when the figures overload the service, and when a run is too short to tell', async () => {
    const { page, a } = await visit({ path: `${quiet}&trouble=down&workers=2&latencyMs=500&a.breaker=true` });
    await expectText(page.getByRole('note')).toContain('overloaded before any trouble');
    await expectText(a.locator('.badge.bad')).toBe('Overloaded before the outage');

    await page.getByLabel('Latency, ms').fill('20');
    await page.getByLabel('Lasts, s').fill('10');
    await page.getByLabel('Duration, s').fill('50');
    await expectText(a.locator('.badge')).toBe('Not yet: too short to tell');
    expect(await page.getByRole('note').count()).toBe(0);
  });

  it('counts no more than half as succeeded under twice the load, whatever the deadline', async () => {
    const { b } = await visit({ path: '/lab?trouble=overload&seconds=30&b.deadlineMs=60000' });
    await expectText(stat(b, 'Succeeded')).toMatch(/^(4\d|50)%$/);
    await expectText(stat(b, 'p99 of successes')).toMatch(/\d m?s$/);
  });

  it('changes a figure only when the user does: not for a trouble, nor under the wheel', async () => {
    const { page } = await visit({ path: quiet });
    const workers = page.getByLabel('Workers');
    await workers.fill('7');
    await workers.press('ArrowUp');
    await workers.hover();
    await page.mouse.wheel(0, 100);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    for (const name of ['Twice the load', 'A hanging replica']) await page.getByRole('radio', { name }).check();
    expect([await workers.inputValue(), await page.getByLabel('Calls a second').inputValue()]).toEqual(['8', '20']);

    await page.getByRole('button', { name: 'Reset the figures' }).click();
    expect([await workers.inputValue(), new URL(page.url()).search]).toEqual(['15', '?trouble=replica']);
  });

  it('checks the cooldown only while the breaker is on', async () => {
    const { a } = await visit({ path: `${quiet}&a.breaker=true` });
    await a.getByLabel('Cooldown, s').fill('0');
    await a.getByText('Write a whole number from 1 to 600.').waitFor();
    await a.getByLabel('Circuit breaker').uncheck();
    await expectText(a.locator('.badge')).toMatch(/^Recovers/);
    expect(await a.getByLabel('Cooldown, s').count()).toBe(0);
  });

  it('says what is wrong with a setting, and runs nothing until it is right', async () => {
    const { page, a } = await visit();
    await page.getByLabel('Calls a second').fill('5000');
    await expectText(page.getByRole('alert')).toContain('That is 600,000 calls');
    await expect.poll(() => page.workers().length).toBe(0);

    await a.getByLabel('Tries', { exact: true }).fill('');
    await page.getByLabel('Calls a second').fill('10');
    await a.getByText('Write a whole number from 1 to 10.').waitFor();
    expect(await a.locator('.badge, progress, figure').count()).toBe(0);

    await a.getByLabel('Tries', { exact: true }).fill('2');
    await expectText(a.locator('.badge')).toMatch(/^Recovers/);
  });
});
