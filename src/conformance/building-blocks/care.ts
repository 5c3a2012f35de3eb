import { hl7Codes } from '../../fhir/systems.js';
import { BODY_SITE, BY_TARGET, coded, extension, from, inUnit, profile, refersTo, slicedBy } from './facts.js';

const ADMINISTERING_PROVIDER = { system: hl7Codes('v2-0443'), code: 'AP' };

const product = profile('HdBe-MedicalDevice.Product', 'Device', { udiCarrier: '..1', note: '..1' });
const device = profile('HdBe-MedicalDevice', 'DeviceUseStatement', {
  'extension:healthProfessional': extension('deviceProfessional'),
  'extension:location': extension('deviceLocation'),
  reasonReference: BY_TARGET,
  bodySite: BODY_SITE,
  note: '..1',
});

export const CARE = [
  profile('HdBe-AllergyIntolerance', 'AllergyIntolerance', {
    category: '..1',
    'category.extension:allergyCategoryCodelist': ['..1', extension('codeSpecification')],
    'category.extension:allergyCategoryCodelist.value': from('AllergyCategory'),
    'criticality.extension:criticalExtentCodelist': ['..1', extension('codeSpecification')],
    'criticality.extension:criticalExtentCodelist.value': from('CriticalExtent'),
    code: from('CausativeAgent'),
    note: '..1',
    'reaction.substance': from('CausativeAgent'),
    'reaction.exposureRoute': from('RouteOfExposure'),
  }),
  profile('HdBe-Problem', 'Condition', {
    'verificationStatus.coding:verificationStatusCodelist': ['1..1', from('VerificationStatus')],
    'category:problemType': ['..1', from('ProblemType')],
    'code.extension:furtherSpecificationProblemName': ['..1', extension('problemSpecification')],
    bodySite: ['..1', ...BODY_SITE],
    note: '..1',
  }),
  profile('HdBe-Procedure-event', 'Procedure', { bodySite: ['..1', ...BODY_SITE] }),
  profile('HdBe-Procedure-request', 'ServiceRequest', {
    'orderDetail:procedureMethod': from('ProcedureMethod'),
    locationReference: '..1',
    bodySite: ['..1', ...BODY_SITE],
  }),
  profile('HdBe-Vaccination-event', 'Immunization', {
    location: refersTo('HdBe-HealthcareOrganization'),
    doseQuantity: inUnit(),
    performer: slicedBy('value', 'function'),
    'performer:administrator': '..1',
    'performer:administrator.function': ['1..', coded(ADMINISTERING_PROVIDER)],
    note: '..1',
  }),
  profile('HdBe-Encounter', 'Encounter', {
    participant: slicedBy('profile', 'individual.resolve()'),
    'participant:healthProfessional.type': '..1',
    'participant:healthProfessional.individual': refersTo('Practitioner', 'PractitionerRole', 'RelatedPerson'),
    reasonReference: BY_TARGET,
    'reasonReference.extension:commentContactReason': ['..1', extension('comment')],
    location: '..1',
  }),
  profile('HdBe-TreatmentObjective', 'Goal', { target: '..1', addresses: '..1', note: '..1' }),
  product,
  device,
  profile('HdBe-HearingFunction.HearingAid.Product', product),
  profile('HdBe-HearingFunction.HearingAid', device, { bodySite: from('DeviceAnatomicalLocation') }),
  profile('HdBe-VisualFunction.VisualAid.Product', product),
  profile('HdBe-VisualFunction.VisualAid', device),
];
