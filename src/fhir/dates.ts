/** The first and last millisecond that a date of any precision covers. */
export interface Span {
  start: number;
  end: number;
}

const DATE_TIME = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?)?)?$/;

/** Undefined for what is not a real date. A date with no zone is read as UTC. */
export function spanOf(text: string | undefined): Span | undefined {
  const [, year, month, day, time] = DATE_TIME.exec(text ?? '') ?? [];
  if (!year) return undefined;
  const date = `${year}-${month ?? '01'}-${day ?? '01'}`;
  const midnight = new Date(date);
  if (Number.isNaN(midnight.getTime()) || midnight.getUTCDate() !== Number(day ?? 1)) return undefined;
  if (time) {
    const zone = /[Z+-]/.test(time) ? '' : 'Z';
    const start = Date.parse(date + time.replace(/(?<=T\d\d:\d\d):60/, ':59') + zone);
    return Number.isNaN(start) ? undefined : { start, end: start + (time.includes('.') ? 0 : 999) };
  }
  const next = new Date(midnight);
  if (day) next.setUTCDate(next.getUTCDate() + 1);
  else if (month) next.setUTCMonth(next.getUTCMonth() + 1);
  else next.setUTCFullYear(next.getUTCFullYear() + 1);
  return { start: midnight.getTime(), end: next.getTime() - 1 };
}
