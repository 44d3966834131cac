// The three forms of RFC 9110, section 5.6.7. Date.parse takes almost anything, and reads the last as local time.
const IMF_OR_RFC_850 = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)\w*, (\d\d)[ -](\w{3})[ -](\d\d|\d{4}) (\S{8} GMT)$/;
const ASCTIME = /^(\w{3}) (\w{3}) ([ \d]\d) (\S{8}) (\d{4})$/;

/** The Unix milliseconds of an HTTP date. `now` settles the century of a year with two digits. */
export function parseHttpDate(text: string, now: number): number | undefined {
  const [, day, month, year, time] =
    IMF_OR_RFC_850.exec(text.replace(ASCTIME, '$1, $3 $2 $5 $4 GMT').replace(',  ', ', 0')) ?? [];
  if (!year) return;
  const latest = new Date(now).getUTCFullYear() + 50;
  const written = `${day} ${month} ${year.length > 2 ? year : latest - ((latest - Number(year)) % 100)} ${time}`;
  const date = new Date(written);
  // The round trip refuses 31 February and 24:00:00.
  return date.toUTCString().endsWith(written) ? date.getTime() : undefined;
}
