import { hl7 } from '../../fhir/systems.js';
import { extension, from, is, like, profile, slicedBy, type Table } from './facts.js';
import { BY_OR_TO, PREFIXES_HAVE_NAMES } from './invariants.js';

const addressPart = (name: string) => ['..1' as const, extension(hl7(`iso21090-ADXP-${name}`))];

export const TELECOM = like('ContactPoint', 'HdBe-ContactInformation');
export const ADDRESS = like('Address', 'HdBe-AddressInformation');
export const NAME = like('HumanName', 'HdBe-NameInformation');
export const DOSAGE = like('Dosage', 'HdBe-InstructionsForUse.DosageInstructions');

/** What patients, contact persons and health professionals have in common. */
export const PERSON: Table = {
  name: slicedBy('value', 'use'),
  'name:nameInformation': ['..2', NAME],
  'name:nameInformation-GivenName': like('HumanName', 'HdBe-NameInformation.GivenName'),
  telecom: TELECOM,
  address: ADDRESS,
};

export const DATA_TYPES = [
  profile('HdBe-AddressInformation', 'Address', {
    'extension:language': ['1..1', extension(hl7('language'))],
    'line.extension:streetName': addressPart('streetName'),
    'line.extension:houseNumber': addressPart('houseNumber'),
    'line.extension:houseNumberLetter-houseNumberAddition': addressPart('buildingNumberSuffix'),
    'line.extension:houseNumberIndication': addressPart('additionalLocator'),
    'line.extension:houseNumberIndication.value': BY_OR_TO,
    'line.extension:additionalInformation': addressPart('unitID'),
    country: from('CountryISO'),
  }),
  profile('HdBe-NameInformation', 'HumanName', {
    '': PREFIXES_HAVE_NAMES,
    'extension:nameUsage': extension(hl7('humanname-assembly-order')),
    use: ['1..', is('official')],
    'family.extension:prefix': extension(hl7('humanname-own-prefix')),
    'family.extension:lastName': extension(hl7('humanname-own-name')),
    'family.extension:partnerPrefix': extension(hl7('humanname-partner-prefix')),
    'family.extension:partnerLastName': extension(hl7('humanname-partner-name')),
    'given.extension:givenOrInitial': ['1..', extension(hl7('iso21090-EN-qualifier'))],
  }),
  profile('HdBe-NameInformation.GivenName', 'HumanName', {
    use: ['1..', is('usual')],
    given: '1..',
    family: '..0',
    prefix: '..0',
    suffix: '..0',
  }),
  profile('HdBe-ContactInformation', 'ContactPoint', {
    'extension:comment': ['..1', extension('ext-Comment')],
    value: '1..',
  }),
  profile('HdBe-AnatomicalLocation', 'CodeableConcept', {
    'extension:laterality': ['..1', extension('ext-AnatomicalLocation.Laterality')],
  }),
  profile('HdBe-TimeInterval', 'Period', { 'extension:duration': ['..1', extension('ext-TimeInterval.Duration')] }),
  profile('HdBe-InstructionsForUse.DosageInstructions', 'Dosage', {
    'timing.repeat.extension:timingExact': extension(hl7('timing-exact')),
    'asNeeded:asNeededCodeableConcept': from('AsNeededCriterium'),
    route: from('RouteOfMedicationAdministration'),
  }),
  profile('pattern-HealthProfessionalReference', 'Reference'),
];
