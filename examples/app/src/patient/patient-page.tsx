import { useQuery } from '@apollo/client/react';
import {
  AllergiesDocument,
  DocumentsDocument,
  GoalsDocument,
  MedicationsDocument,
  PatientDocument,
  type RecordFragment,
} from '../../../../operations/generated/documents.js';
import { Day } from '../shared/day.js';
import { Card, NoAnswer, Tag } from '../shared/marks.js';
import { Paged } from '../shared/paged.js';
import { Records } from '../shared/records.js';
import { linkTo } from '../shared/route.js';
import { useWords } from '../shared/words.js';
import { Trend } from './trend.js';
import { Wounds } from './wounds.js';

export function PatientPage({ id }: { id: string }) {
  const words = useWords();
  const query = useQuery(PatientDocument, { variables: { id } });
  const variables = { id };
  const lists = {
    allergies: useQuery(AllergiesDocument, { variables }),
    medication: useQuery(MedicationsDocument, { variables }),
    goals: useQuery(GoalsDocument, { variables }),
  };
  const patient = query.data?.patient;
  if (!patient) return <NoAnswer query={query} />;

  const card = (name: keyof typeof lists) => (
    <Card title={words[name]}>
      <Paged<RecordFragment> query={lists[name]} list={lists[name].data?.patient?.list}>
        {(items) => <Records items={items} />}
      </Paged>
    </Card>
  );
  return (
    <>
      <header>
        <h1>{patient.name}</h1>
        <p className="muted">
          <Day date={patient.birthDate} />
          {[patient.genderLabel, patient.ssin, patient.address?.label].map((fact) => fact && ` · ${fact}`)}
        </p>
      </header>
      <div className="columns">
        <Reports id={id} />
        {card('allergies')}
        {card('medication')}
        <Trend id={id} />
        {card('goals')}
        <Wounds id={id} />
      </div>
    </>
  );
}

function Reports({ id }: { id: string }) {
  const words = useWords();
  const query = useQuery(DocumentsDocument, { variables: { id } });
  return (
    <Card title={words.reports}>
      <Paged query={query} list={query.data?.patient?.list}>
        {(documents) => (
          <ul className="records">
            {documents.map((document) => (
              <li key={document.id}>
                <Day date={document.date} />
                <a href={linkTo({ patient: id, document: document.id })}>{document.title ?? words.openReport}</a>
                {document.status !== 'CURRENT' && <Tag tone="bad">{document.statusLabel}</Tag>}
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}
