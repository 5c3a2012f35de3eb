import type { ReportInput } from '../../../../operations/generated/documents.js';
import type { Word } from '../shared/words.js';

/** A field is named by its path in the input, which is how an issue points at it. */
export const FIELDS = [
  { group: 'patient', label: 'firstName', path: 'report.patient.names[0].firstNames[0]' },
  { group: 'patient', label: 'lastName', path: 'report.patient.names[0].lastName' },
  { group: 'patient', label: 'ssin', path: 'report.patient.ssin' },
  { group: 'patient', label: 'birthDate', path: 'report.patient.birthDate', hint: '1972-03-05' },
  { group: 'author', label: 'lastName', path: 'report.author.names[0].lastName' },
  { group: 'author', label: 'nihdi', path: 'report.author.nihdi' },
  { group: 'laboratory', label: 'test', path: 'report.labResults[0].code.text' },
  { group: 'laboratory', label: 'loinc', path: 'report.labResults[0].code.loinc', hint: '2823-3' },
  { group: 'laboratory', label: 'result', path: 'report.labResults[0].value.quantity.value', hint: '4.10' },
  { group: 'laboratory', label: 'unit', path: 'report.labResults[0].value.quantity.unit', hint: 'mmol/L' },
  { group: 'laboratory', label: 'date', path: 'report.labResults[0].date', hint: '2025-05-05' },
  { group: 'goal', label: 'description', path: 'report.goals[0].description' },
  { group: 'goal', label: 'due', path: 'report.goals[0].dueDate', hint: '2025-09-01' },
] as const satisfies { group: Word; label: Word; path: string; hint?: string }[];

export type Path = (typeof FIELDS)[number]['path'];

/** An issue about a part of the report, such as a missing author, goes to the first field of that part. */
export function fieldOf(issuePath: string | null): Path | undefined {
  if (!issuePath?.includes('.')) return undefined;
  return FIELDS.find(({ path }) => path.startsWith(issuePath) && !/^\w/.test(path.slice(issuePath.length)))?.path;
}

/** The text goes as it was typed: the server does all the checking. */
export function reportFrom(form: FormData): ReportInput {
  const text = (path: Path) => (form.get(path) as string).trim() || undefined;
  const isUsed = (group: Word) => FIELDS.some((field) => field.group === group && text(field.path));
  const firstName = text('report.patient.names[0].firstNames[0]');
  const labResult = {
    code: { text: text('report.labResults[0].code.text'), loinc: text('report.labResults[0].code.loinc') },
    value: {
      quantity: {
        value: text('report.labResults[0].value.quantity.value'),
        unit: text('report.labResults[0].value.quantity.unit'),
      },
    },
    date: text('report.labResults[0].date'),
  };
  return {
    patient: {
      names: [{ firstNames: firstName ? [firstName] : [], lastName: text('report.patient.names[0].lastName') }],
      ssin: text('report.patient.ssin'),
      birthDate: text('report.patient.birthDate'),
    },
    author: { names: [{ lastName: text('report.author.names[0].lastName') }], nihdi: text('report.author.nihdi') },
    labResults: isUsed('laboratory') ? [labResult] : [],
    goals: isUsed('goal')
      ? [{ description: text('report.goals[0].description'), dueDate: text('report.goals[0].dueDate') }]
      : [],
  };
}
