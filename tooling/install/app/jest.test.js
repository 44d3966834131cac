const { memoize, retry } = require('@retry/core');
const compareEntries = require('./compare-entries.cjs');

it.each(process.env.SPECIFIERS.split(' '))('loads %s', (specifier) => {
  expect(Object.keys(require(specifier))).not.toEqual([]);
});

it('gets one copy of core from its two entries', () => {
  const found = compareEntries(require('@retry/core'), require('@retry/core/kit'));
  expect(JSON.parse(found)).toEqual({ isOneCopy: true, heard: ['rejected'] });
});

it('waits and forgets on fake timers', async () => {
  jest.useFakeTimers();
  const load = jest.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('Ada');
  const getUser = memoize(retry({ delay: '1h' })(load), { ttl: '1d' });
  const hours = (count) => jest.advanceTimersByTimeAsync(count * 3_600_000);

  const first = getUser(7);
  await hours(0.5);
  expect(load).toHaveBeenCalledTimes(1);
  await hours(0.5);
  expect([await first, await getUser(7)]).toEqual(['Ada', 'Ada']);
  expect(load).toHaveBeenCalledTimes(2);

  await hours(25);
  await getUser(7);
  expect(load).toHaveBeenCalledTimes(3);
});
