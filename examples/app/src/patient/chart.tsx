import { use } from 'react';
import type { TrendPointFragment } from '../../../../operations/generated/documents.js';
import { formatDay } from '../shared/day.js';
import { isWorrying } from '../shared/records.js';
import { LocaleContext } from '../shared/words.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [480, 190, 45, 435, 25, 155];
const MOST_LABELS = 10;

function scale(values: number[], from: number, to: number) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return (value: number) => from + (to - from) * (most === least ? 0.5 : (value - least) / (most - least));
}

/** `results` come newest first. The newest sets the unit and the normal range: other units cannot share its axis. */
export function Chart({ results, label }: { results: TrendPointFragment[]; label: string }) {
  const locale = use(LocaleContext);
  const measured = results.flatMap(({ date, value, ...result }) => {
    const { value: amount, unit } = value?.quantity ?? {};
    return date && typeof amount === 'number'
      ? [{ ...result, date, time: Date.parse(date), amount, unit, text: value?.text }]
      : [];
  });
  const [newest] = measured;
  if (!newest) return null;
  const points = measured.filter(({ unit }) => unit === newest.unit);
  const [low, high] = [newest.referenceRange?.low?.value ?? undefined, newest.referenceRange?.high?.value ?? undefined];
  const x = scale(
    points.map(({ time }) => time),
    LEFT,
    RIGHT,
  );
  const y = scale([...points.map(({ amount }) => amount), low ?? newest.amount, high ?? newest.amount], BOTTOM, TOP);
  const [bandTop, bandBottom] = [high === undefined ? 0 : y(high), low === undefined ? BOTTOM + 10 : y(low)];
  const oldest = points.at(-1) ?? newest;

  return (
    <svg
      className="trend"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${label}: ${oldest.text} → ${newest.text}`}
    >
      {(low ?? high) !== undefined && (
        <>
          <rect width={WIDTH} y={bandTop} height={Math.max(bandBottom - bandTop, 0)} />
          <text className="range" x={6} y={bandBottom - 6}>
            {newest.referenceRange?.text}
          </text>
        </>
      )}
      <line x2={WIDTH} y1={BOTTOM + 10} y2={BOTTOM + 10} />
      <polyline points={points.map(({ time, amount }) => `${x(time)},${y(amount)}`).join(' ')} />
      {points.map(({ id, date, time, amount, text, flags }, index) => (
        <g key={id} transform={`translate(${x(time)} ${y(amount)})`}>
          <title>{`${formatDay(date, locale)}: ${text}`}</title>
          <circle r={4} className={flags.some(isWorrying) ? 'flagged' : undefined} />
          {(index === 0 || points.length <= MOST_LABELS) && (
            <text className="value" y={-10}>
              {text}
            </text>
          )}
        </g>
      ))}
      {[...new Set([oldest, newest])].map(({ id, date, time }) => (
        <text key={id} x={x(time)} y={HEIGHT - 6}>
          {formatDay(date, locale)}
        </text>
      ))}
    </svg>
  );
}
