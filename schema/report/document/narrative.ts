import { escapeXhtml } from '../../../src/fhir/narrative.js';
import { dateOf, statusesOf } from '../../../src/fhir/record-facts.js';
import { joined } from '../../core/element.js';
import { labelIn } from '../../core/enumeration.js';
import type { Language } from '../../core/language.js';
import { conceptLabel } from '../../datatypes/concept.js';
import { valueText } from '../../datatypes/value.js';
import { VerificationStatus } from '../../enums/clinical.js';
import { ResultFlag } from '../../enums/results.js';
import { AbsentReason, Status } from '../../enums/status.js';
import { flagsIn } from '../../findings/flags.js';
import { dosageSentence } from '../../medication/sentence/sentence.js';
import { type Lookup, nameOf } from './names.js';
import { EmptyReason } from './sections.js';

/** These go without saying. Any other status changes what a line means. */
const USUAL_STATUSES = new Set<string>([Status.ACTIVE, Status.FINAL, Status.CURRENT, Status.UNKNOWN]);

const div = (content: string) => `<div xmlns="http://www.w3.org/1999/xhtml">${content}</div>`;
const lines = (text: string) =>
  text
    .split(/\r\n?|\n/)
    .map(escapeXhtml)
    .join('<br/>');
const paragraph = (text: string | undefined) => (text ? `<p>${lines(text)}</p>` : '');

/** Gives a finished Composition and its sections the text that a receiver shows if it reads nothing else. */
export function narrate(composition: fhir4.Composition, find: Lookup, language: Language): void {
  const name = (reference: fhir4.Reference | undefined) => nameOf(find(reference), find, language);
  const patient = find(composition.subject) as fhir4.Patient | undefined;
  const heading = `<h1>${escapeXhtml(composition.title)}</h1>`;
  const about = paragraph(joined([name(composition.subject), patient?.birthDate], ', '));
  const authors = (composition.author as fhir4.Reference[] | undefined)?.map(name) ?? [];
  const by = paragraph(joined([...authors, composition.date, labelIn(Status, composition.status, language)], ', '));
  composition.text = { status: 'generated', div: div(heading + about + by) };
  for (const section of composition.section ?? []) narrateSection(section, find, language);
}

function narrateSection(section: fhir4.CompositionSection, find: Lookup, language: Language): void {
  const words = section.text?.div;
  const reason = labelIn(EmptyReason, section.emptyReason?.coding?.[0]?.code, language);
  const content = paragraph(words) + paragraph(reason) + list(section.entry, find, language);
  if (content) section.text = { status: words ? 'additional' : 'generated', div: div(content) };
  for (const inner of section.section ?? []) narrateSection(inner, find, language);
}

function list(references: fhir4.Reference[] | undefined, find: Lookup, language: Language): string {
  const items = (references ?? []).flatMap((reference) => {
    const resource = find(reference);
    // A professional is told once, by their role.
    if (!resource || resource.resourceType === 'Practitioner') return [];
    return `<li>${lines(summary(resource, find, language))}${list(partsOf(resource), find, language)}</li>`;
  });
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

function partsOf(resource: fhir4.FhirResource): fhir4.Reference[] | undefined {
  if (resource.resourceType === 'Condition') return resource.evidence?.[0]?.detail;
  return resource.resourceType === 'Observation' ? resource.hasMember : undefined;
}

function summary(resource: fhir4.FhirResource, find: Lookup, language: Language): string {
  const statuses = statusesOf(resource)
    .filter((status) => !USUAL_STATUSES.has(status))
    .map((status) => labelIn(Status, status, language) ?? labelIn(VerificationStatus, status, language));
  const asides = joined([dateOf(resource), ...statuses], ', ');
  const main = joined([nameOf(resource, find, language) ?? resource.resourceType, detailOf(resource, language)], ': ');
  const note = (resource as fhir4.Observation).note?.[0]?.text;
  return joined([joined([main, asides && `(${asides})`]), note], ' – ') ?? '';
}

function detailOf(resource: fhir4.FhirResource, language: Language): string | undefined {
  switch (resource.resourceType) {
    case 'MedicationRequest':
    case 'MedicationStatement':
    case 'MedicationAdministration':
      return dosageSentence(resource, language);
    case 'Observation': {
      const pressures = resource.component?.slice(0, 2).map((component) => valueText(component, language));
      const value = valueText(resource, language) ?? joined(pressures, ' / ');
      const flags = flagsIn(resource.interpretation).map((flag) => labelIn(ResultFlag, flag, language));
      return joined(
        [value, labelIn(AbsentReason, resource.dataAbsentReason?.coding?.[0]?.code, language), ...flags],
        ', ',
      );
    }
    case 'Condition':
    case 'Procedure':
    case 'ServiceRequest':
      return conceptLabel(resource.bodySite?.[0], language);
    default:
      return undefined;
  }
}
