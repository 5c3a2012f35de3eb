import { Card } from '../shared/marks.js';
import { useWords } from '../shared/words.js';
import { DropZone } from './drop-zone.js';
import { ReportForm } from './report-form.js';

export function SendPage() {
  const words = useWords();
  return (
    <>
      <h1>{words.sendReport}</h1>
      <Card title={words.writeReport}>
        <ReportForm />
      </Card>
      <Card title={words.sendFile}>
        <DropZone />
      </Card>
    </>
  );
}
