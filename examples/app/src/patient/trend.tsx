import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { RecentTestsDocument, TrendDocument, type CodeFilter } from '../../../../operations/generated/documents.js';
import { Day } from '../shared/day.js';
import { Card, NoAnswer, Notice } from '../shared/marks.js';
import { Paged } from '../shared/paged.js';
import { useWords } from '../shared/words.js';
import { Chart } from './chart.js';

export function Trend({ id }: { id: string }) {
  const words = useWords();
  const [chosen, choose] = useState<string>();
  const query = useQuery(RecentTestsDocument, { variables: { id } });
  const recent = query.data?.patient?.recent.nodes;

  const byCode = new Map<string, { key: string; code: CodeFilter; label: string; count: number }>();
  for (const result of recent ?? []) {
    const { system, code } = result.code?.codings[0] ?? {};
    if (!code || !result.value?.quantity) continue;
    const key = `${system}|${code}`;
    byCode.set(key, {
      key,
      code: { system, code },
      label: result.label ?? code,
      count: (byCode.get(key)?.count ?? 0) + 1,
    });
  }
  const tests = [...byCode.values()].sort((a, b) => b.count - a.count);
  const test = tests.find(({ key }) => key === chosen) ?? tests[0];

  return (
    <Card title={words.trend}>
      {!recent && <NoAnswer query={query} />}
      {recent && !test && <Notice tone="unknown">{words.nothingRecorded}</Notice>}
      {test && (
        <>
          <select aria-label={words.test} value={test.key} onChange={({ target }) => choose(target.value)}>
            {tests.map(({ key, label }) => (
              <option key={key} value={key}>
                {label}
              </option>
            ))}
          </select>
          <History key={test.key} id={id} code={test.code} label={test.label} />
        </>
      )}
    </Card>
  );
}

function History({ id, code, label }: { id: string; code: CodeFilter; label: string }) {
  const words = useWords();
  const query = useQuery(TrendDocument, { variables: { id, code } });
  return (
    <Paged query={query} list={query.data?.patient?.list}>
      {(results) => (
        <>
          <Chart results={results} label={label} />
          <details open={!results.some(({ date }) => date)}>
            <summary>
              {words.allValues} ({results.length})
            </summary>
            <table>
              <tbody>
                {results.map(({ id, date, value }) => (
                  <tr key={id}>
                    <th scope="row">
                      <Day date={date} />
                    </th>
                    <td>{value?.text}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </details>
        </>
      )}
    </Paged>
  );
}
