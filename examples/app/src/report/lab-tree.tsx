import type { LabRowFragment } from '../../../../operations/generated/documents.js';
import { Day } from '../shared/day.js';
import { Measurement, Standing } from '../shared/records.js';
import { useWords } from '../shared/words.js';

interface Props {
  roots: LabRowFragment[];
  panels: { id: string; members: LabRowFragment[] }[];
}

interface Row {
  result: LabRowFragment;
  depth: number;
  panel?: LabRowFragment;
}

export function LabTree({ roots, panels }: Props) {
  const words = useWords();
  const unopened = new Map(panels.map(({ id, members }) => [id, members]));

  /** Each panel is opened once, since panels from other systems may contain each other. */
  function rowsOf(result: LabRowFragment, depth: number, panel?: LabRowFragment): Row[] {
    const members = unopened.get(result.id) ?? [];
    unopened.delete(result.id);
    return [{ result, depth, panel }, ...members.flatMap((member) => rowsOf(member, depth + 1, result))];
  }

  return (
    <div className="scroll">
      <table>
        <thead>
          <tr>
            <th>{words.test}</th>
            <th>{words.result}</th>
            <th>{words.range}</th>
            <th>{words.date}</th>
          </tr>
        </thead>
        <tbody>
          {roots
            .flatMap((root) => rowsOf(root, 0))
            .map(({ result, depth, panel }, index) => (
              <tr key={index} className={result.isPanel ? 'panel' : undefined}>
                <th scope="row" style={{ paddingLeft: `${1.25 * depth}rem` }}>
                  {result.label}
                  <Standing of={result} />
                  <small>{[result.interpretation, result.comment].filter(Boolean).join(' ')}</small>
                </th>
                <td>
                  <Measurement of={result} />
                </td>
                <td className="muted">{result.referenceRange?.text}</td>
                <td>{result.date !== panel?.date && <Day date={result.date} />}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}
