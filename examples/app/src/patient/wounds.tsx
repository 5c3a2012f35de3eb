import { useQuery } from '@apollo/client/react';
import { WoundsDocument } from '../../../../operations/generated/documents.js';
import { Day } from '../shared/day.js';
import { Card, Tag } from '../shared/marks.js';
import { Paged } from '../shared/paged.js';
import { Records } from '../shared/records.js';
import { useWords } from '../shared/words.js';

export function Wounds({ id }: { id: string }) {
  const words = useWords();
  const query = useQuery(WoundsDocument, { variables: { id } });
  return (
    <Card title={words.wounds}>
      <Paged query={query} list={query.data?.patient?.list}>
        {(wounds) => (
          <Records
            items={wounds}
            more={({ assessments }) =>
              Boolean(assessments?.length) && (
                <table>
                  <thead>
                    <tr>
                      <th>{words.date}</th>
                      <th>{words.size}</th>
                      <th>{words.tissue}</th>
                    </tr>
                  </thead>
                  <tbody>
                    {assessments?.map(({ id, date, length, width, depth, tissue, isInfected }) => (
                      <tr key={id}>
                        <td>
                          <Day date={date} />
                        </td>
                        <td>{[length, width, depth].map((size) => size?.text ?? '?').join(' × ')}</td>
                        <td>
                          {tissue?.label}
                          {isInfected && <Tag tone="bad">{words.infected}</Tag>}
                        </td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              )
            }
          />
        )}
      </Paged>
    </Card>
  );
}
