import { CODES, hasCode } from '../../../src/fhir/codes.js';
import { periodOf, statusesOf } from '../../../src/fhir/record-facts.js';
import { extension, joined } from '../../core/element.js';
import { codeIn, labelIn } from '../../core/enumeration.js';
import { type Language, say } from '../../core/language.js';
import { stopTypeIn } from '../../core/modifiers.js';
import { BodySite } from '../../datatypes/body-site.js';
import { conceptLabel } from '../../datatypes/concept.js';
import { valueText } from '../../datatypes/value.js';
import { VerificationStatus } from '../../enums/clinical.js';
import { StopType } from '../../enums/medication.js';
import { ResultFlag } from '../../enums/results.js';
import { AbsentReason, Status } from '../../enums/status.js';
import { flagsIn } from '../../findings/flags.js';
import { dosageSentence } from '../../medication/sentence/sentence.js';
import { type Lookup, nameOf } from './names.js';

/** These go without saying. Any other status changes what a line means. */
const USUAL_STATUSES = new Set<string>([Status.ACTIVE, Status.FINAL, Status.CURRENT, Status.UNKNOWN]);

/** One line on a record: `Potassium: 5.9 mmol/L, High (2024-03-18, Corrected) – Repeat tomorrow.` */
export function summary(resource: fhir4.FhirResource, date: string | undefined, find: Lookup, language: Language) {
  const statuses = statusesOf(resource)
    .filter((status) => !USUAL_STATUSES.has(status))
    .map((status) => labelIn(Status, status, language) ?? labelIn(VerificationStatus, status, language));
  // Among the procedures, a request would otherwise read as something that was done.
  const request = resource.resourceType === 'ServiceRequest' && say(['Requested', 'Aangevraagd', 'Demandé'], language);
  const asides = joined([request, date, ...statuses], ', ');
  const details = joined(detailsOf(resource, language), ', ');
  const main = joined([nameOf(resource, find, language) ?? resource.resourceType, details], ': ');
  const note = (resource as fhir4.Observation).note?.[0]?.text;
  return joined([joined([main, asides && `(${asides})`]), note], ' – ') ?? '';
}

export function whenOf(resource: fhir4.FhirResource): string | undefined {
  if (resource.resourceType === 'Goal') return resource.startDate;
  if (resource.resourceType === 'Condition' && resource.abatementDateTime) {
    return `${resource.onsetDateTime ?? '…'} – ${resource.abatementDateTime}`;
  }
  const { start, end } = periodOf(resource) ?? {};
  return end && end !== start ? `${start} – ${end}` : start;
}

function detailsOf(resource: fhir4.FhirResource, language: Language): (string | undefined)[] {
  const site = (concept: fhir4.CodeableConcept | undefined) => BodySite.of(concept)?.label({}, { language });
  switch (resource.resourceType) {
    case 'MedicationRequest':
    case 'MedicationStatement':
    case 'MedicationAdministration': {
      const description = extension(resource, 'dosageDescription')?.valueString;
      // The line gives the status itself.
      const sentence = description ? undefined : dosageSentence({ ...resource, status: 'unknown' }, language);
      return sentence
        ? [sentence]
        : [labelIn(StopType, stopTypeIn(extension(resource, 'stopType')), language), description];
    }
    case 'Observation': {
      const pressures = hasCode(resource.code, CODES.bloodPressure) ? (resource.component ?? []).slice(0, 2) : [];
      return [
        valueText(resource, language),
        joined(
          pressures.map((pressure) => valueText(pressure, language)),
          ' / ',
        ),
        labelIn(AbsentReason, codeIn(AbsentReason, resource.dataAbsentReason), language),
        ...flagsIn(resource.interpretation).map((flag) => labelIn(ResultFlag, flag, language)),
      ];
    }
    case 'AllergyIntolerance': {
      const symptoms = (resource.reaction ?? []).flatMap(({ manifestation }) => manifestation);
      return symptoms.map((symptom) => conceptLabel(symptom, language));
    }
    case 'Goal': {
      const due = resource.target?.[0]?.dueDate;
      return [due && `${say(['by', 'tegen', 'pour le'], language)} ${due}`];
    }
    case 'Condition':
    case 'Procedure':
    case 'ServiceRequest':
      return [site(resource.bodySite?.[0])];
    case 'DeviceUseStatement':
      return [site(resource.bodySite)];
    default:
      return [];
  }
}
