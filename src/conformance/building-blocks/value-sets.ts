import { hdbeCodes, SNOMED, UCUM } from '../../fhir/systems.js';
import { words } from '../../fhir/text.js';
import { type CodeGroup, COUNTRIES, type ValueSet } from '../terminology.js';

export const valueSetUrl = (name: string): string => `https://fhir.healthdata.be/ValueSet/${name}`;

/** Most of these number their codes: CL0001, CL0002 and so on. */
function numbered(prefix: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => prefix + String(first + index).padStart(4, '0'));
}

const OWN_CODES = {
  AsNeededCriterium: numbered('NC', 1, 12),
  Clothing: numbered('CL', 1, 4),
  ContactType: numbered('CT', 1, 9),
  MedicationAdministrationReasonForDeviation: numbered('MD', 1, 4),
  MedicationAgreementAdditionalInformation: numbered('MA', 1, 6),
  MedicationReason: numbered('MR', 1, 5),
  NullFlavor: ['999', '9999'],
  OrganizationType: numbered('HO', 1, 198),
  Relationship: numbered('RS', 9, 12),
  ResultFlags: numbered('RF', 1, 3),
  Role: numbered('RO', 4, 10),
  SpecimenMaterial: numbered('SMC', 1, 2),
};

const listed = (system: string, codes: string): CodeGroup => ({ system, codes: new Set(words(codes)) });
const sct = (codes: string) => listed(SNOMED, codes);
const own = (name: keyof typeof OWN_CODES): CodeGroup => ({ system: hdbeCodes(name) });

const UNKNOWN = '261665006';
const UNKNOWN_OR_OTHER = `${UNKNOWN} 74964007`;
/** A hierarchy or a reference set. We can tell only that a code of another system is not in it. */
const PART_OF_SNOMED: CodeGroup = { system: SNOMED, filtered: true };

/** Those that the building blocks require. */
const GROUPS: Record<string, CodeGroup[]> = {
  AllergyCategory: [sct(`418471000 419511003 426232007 419199007 ${UNKNOWN_OR_OTHER}`)],
  AsNeededCriterium: [own('AsNeededCriterium'), sct(UNKNOWN_OR_OTHER)],
  BodyWeightUnits: [listed(UCUM, 'kg g')],
  CausativeAgent: [PART_OF_SNOMED],
  Clothing: [own('Clothing'), sct(`248160001 ${UNKNOWN_OR_OTHER}`)],
  CollectionMethod: [PART_OF_SNOMED],
  CountryISO: [{ system: COUNTRIES }, own('NullFlavor')],
  CriticalExtent: [sct('255604002 6736007 24484000 399166001')],
  CuffType: [PART_OF_SNOMED, sct(UNKNOWN_OR_OTHER)],
  DepartmentSpecialty: [
    sct(`33022008 224890005 225728007 309901009 309902002 309903007 309904001 309905000 309906004 309907008 309909006
      309910001 309912009 309915006 309918008 309919000 309923008 309924002 309925001 309926000 309927009 309933000
      309934006 309936008 309937004 309938009 309939001 309940004 309941000 309942007 309943002 309944008 309945009
      309946005 309948006 309949003 309958005 309959002 309961006 309964003 309966001 309967005 309969008 309970009
      309971008 309972001 309974000 309978002 309980008 309984004 309986002 309987006 309988001 309989009 309990000
      309991001 309992008 309993003 309994009 309995005 309996006 309998007 310203004 397771005 397784001 398161000
      405269005 405606005 418433008 418518002 420223003 441548002 441662001 441994008 ${UNKNOWN_OR_OTHER}`),
  ],
  DeviceAnatomicalLocation: [sct('89644007 25577004 34338003')],
  DiastolicEndpoint: [sct('255271000 255272007')],
  Gender: [sct(`248153007 248152002 32570681000036106 ${UNKNOWN}`)],
  HearingFunction: [sct('162339002 15188001 8531006')],
  Laterality: [sct('7771000 24028007 51440002')],
  Location: [PART_OF_SNOMED],
  MedicationAdministrationReasonForDeviation: [
    own('MedicationAdministrationReasonForDeviation'),
    sct(`705046008 274512008 408366001 406149000 ${UNKNOWN_OR_OTHER}`),
  ],
  MedicationAgreementAdditionalInformation: [
    own('MedicationAgreementAdditionalInformation'),
    sct(`360271000 ${UNKNOWN_OR_OTHER}`),
  ],
  MedicationReason: [
    own('MedicationReason'),
    sct(`266709005 438833006 79899007 473010000 58848006 704417003 183966005 305335007 184003006 405613005
      ${UNKNOWN_OR_OTHER}`),
  ],
  MedicationStopType: [sct('14803004 255545003')],
  Morphology: [PART_OF_SNOMED],
  OrganizationType: [own('OrganizationType')],
  ProblemType: [sct('282291009 418799008 404684003 409586006 248536006 263718001')],
  ProcedureMethod: [PART_OF_SNOMED],
  Relationship: [own('Relationship'), PART_OF_SNOMED],
  ResultType: [sct('252275004 275711006 68793005 395124008 314076009 19851009 405825005')],
  Role: [own('Role'), PART_OF_SNOMED],
  RouteOfExposure: [PART_OF_SNOMED],
  RouteOfMedicationAdministration: [PART_OF_SNOMED],
  TemperatureType: [
    sct(
      `307047009 415945006 415882003 415929009 415974002 415922000 364246006 698832009 276885007 ${UNKNOWN_OR_OTHER}`,
    ),
  ],
  TestMethod: [PART_OF_SNOMED],
  TestResultStatus: [
    listed('http://hl7.org/fhir/observation-status', 'registered preliminary final amended corrected'),
  ],
  VerificationStatus: [sct(`415684004 410590009 410605003 410516002 ${UNKNOWN}`)],
  VisualFunction: [sct(`45089002 397540003 267727004 ${UNKNOWN}`)],
};

export const VALUE_SETS: ReadonlyMap<string, ValueSet> = new Map(
  Object.entries(GROUPS).map(([name, include]) => [valueSetUrl(name), { include }]),
);

export const CODE_SYSTEMS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries(OWN_CODES).map(([name, codes]) => [hdbeCodes(name), new Set(codes)]),
);
