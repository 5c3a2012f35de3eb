import { type ExtensionName, EXTENSIONS } from '../../fhir/extension-urls.js';
import type { Rules } from '../profiles/profile.js';
import { conceptFrom, like, only, profile, refersTo, type Table } from './facts.js';

const ONCE: Rules = { max: 1 };
const MODIFIER: Rules = { max: 1, modifier: true };
const PROFESSIONAL = refersTo('HdBe-HealthProfessional-PractitionerRole', 'HdBe-HealthProfessional-Practitioner');

const ext = (name: ExtensionName, value: Table[string], whole: Rules = {}) =>
  profile(EXTENSIONS[name][0], 'Extension', { '': whole, value });

export const EXTENSION_DEFINITIONS = [
  ext('laterality', conceptFrom('Laterality')),
  ext('codeSpecification', only('CodeableConcept')),
  ext('comment', only('string')),
  ext('cyclicalSchedule', only('Duration'), MODIFIER),
  ext('morphology', conceptFrom('Morphology')),
  ext('deviceProfessional', PROFESSIONAL, ONCE),
  ext('deviceLocation', refersTo('HdBe-HealthcareOrganization'), ONCE),
  ext('rateRange', only('Range')),
  ext('agreedDate', only('dateTime'), ONCE),
  ext('deviating', only('boolean'), ONCE),
  ext('doubleChecked', only('boolean'), ONCE),
  ext('deviationReason', conceptFrom('MedicationAdministrationReasonForDeviation'), ONCE),
  ext('agreementInformation', conceptFrom('MedicationAgreementAdditionalInformation')),
  ext('asAgreed', only('boolean')),
  ext('prescriber', PROFESSIONAL),
  ext('productDescription', only('string'), ONCE),
  ext('problemSpecification', only('string')),
  ext('procedureMethod', ['1..', only('CodeableConcept')]),
  ext('dosageDescription', only('string'), ONCE),
  ext('smokingFrequency', only('CodeableConcept'), ONCE),
  ext('stopType', conceptFrom('MedicationStopType'), MODIFIER),
  ext('duration', only('Duration')),
  ext('periodOfUse', like('Period', 'HdBe-TimeInterval')),
  ext('goalDevice', refersTo('HdBe-MedicalDevice')),
];
