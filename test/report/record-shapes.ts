import fc from 'fast-check';
import { LAB_RESULT } from './lab-shapes.js';
import { MEDICATION } from './medication-shapes.js';
import { PEOPLE } from './people-shapes.js';
import * as s from './shapes.js';
import {
  among,
  anyConcept,
  author,
  comment,
  early,
  finding,
  flag,
  from,
  late,
  link,
  list,
  names,
  object,
  oneOf,
  performerKey,
  snomed,
  text,
  word,
} from './shapes.js';

export { PATIENT, PROVIDERS } from './people-shapes.js';

const deviceFields = {
  comment,
  status: names('ACTIVE COMPLETED INTENDED STOPPED'),
  startDate: early,
  endDate: late,
  indicationKeys: list(link('indications', 'problems'), 1),
  providerKey: author('provider'),
  locationKey: link('location', 'locations'),
};
const deviceProduct = object(
  { type: anyConcept },
  {
    name: text,
    comment,
    udi: among('udis', word),
    identifiers: list(object({ system: oneOf('urn:oid:1.2.3'), value: word }), 1),
  },
);
const device = object({ product: deviceProduct }, { ...deviceFields, bodySite: s.bodySite });
const aids = list(object({ product: deviceProduct }, { comment, startDate: early }), 1);

const intervention = {
  comment,
  methods: list(snomed()),
  startDate: early,
  endDate: late,
  bodySite: s.bodySite,
  indicationKeys: list(link('indications', 'problems'), 1),
  performerKeys: list(author('performers'), 1),
  locationKey: link('location', 'locations'),
  deviceKeys: list(
    {
      ...oneOf('medicalDevices'),
      from: 'products',
      select: '{ __typename }',
      expected: () => ({ __typename: 'DeviceProduct' }),
    },
    1,
  ),
};
const requestedDevice = {
  ...oneOf('medicalDevices'),
  from: 'supportingInformation',
  select: '{ target { __typename } }',
  expected: () => ({ target: { __typename: 'MedicalDevice' } }),
};
const condition = {
  comment,
  verificationStatus: names('UNCONFIRMED PROVISIONAL DIFFERENTIAL CONFIRMED REFUTED'),
  startDate: early,
  bodySite: s.bodySite,
  status: names('INACTIVE REMISSION RESOLVED'),
  endDate: late,
};
const answer = (concept) => object({ concept });

const image = object(
  {
    attachment: object(
      { data: oneOf('AAEC', 'aGk='), contentType: oneOf('image/png') },
      { url: oneOf('https://example.org/1.png'), title: text, date: early },
    ),
  },
  { description: text },
);
const assessment = object(
  { date: early },
  {
    ...finding,
    tissue: s.coded('urn:oid:2.16.840.1.113883.2.4.3.11.60.40.4.7.2', 'ROOD', 'GEEL'),
    moisture: s.coded('urn:oid:2.16.840.1.113883.2.4.3.11.60.40.4.7.3', 'DROOG', 'NAT'),
    edge: anyConcept,
    isInfected: flag,
    length: s.inUnit('cm'),
    width: s.inUnit('mm'),
    depth: s.inUnit('cm'),
    lastDressingChange: late,
    images: list(image, 1),
  },
);

/** The lists of a report that a document gives back under the same name. */
export const RECORDS = {
  ...PEOPLE,
  ...MEDICATION,
  allergies: object(
    { code: snomed() },
    {
      comment,
      status: names('ACTIVE INACTIVE RESOLVED'),
      verificationStatus: names('UNCONFIRMED CONFIRMED REFUTED'),
      allergyType: names('ALLERGY INTOLERANCE'),
      allergyCategory: among('allergyCategories', names('FOOD MEDICATION ENVIRONMENT BIOLOGIC')),
      criticality: names('LOW HIGH UNABLE_TO_ASSESS'),
      startDate: early,
      lastReactionDate: late,
      reactions: list(
        object(
          { symptoms: list(anyConcept) },
          { substance: snomed(), description: text, date: early, severity: names('MILD SEVERE'), route: snomed() },
        ),
      ),
    },
  ),
  problems: object(
    { code: anyConcept },
    { ...condition, specification: text, category: among('categories', snomed('282291009', '409586006')) },
  ),
  procedures: object(
    { code: anyConcept },
    {
      ...intervention,
      status: names('COMPLETED IN_PROGRESS NOT_DONE'),
      requestKey: among('requests', link('requests', 'procedureRequests')),
    },
  ),
  procedureRequests: object(
    { code: anyConcept },
    {
      ...intervention,
      deviceKeys: list(requestedDevice, 1),
      status: names('ACTIVE DRAFT REVOKED'),
      requesterKey: author('requester'),
    },
  ),
  vaccinations: object(
    { code: anyConcept, date: early },
    {
      comment,
      performerKey,
      status: names('COMPLETED NOT_DONE'),
      dose: s.quantity,
      lotNumber: text,
      locationKey: link('location', 'locations'),
    },
  ),
  medicalDevices: device,
  bloodPressures: object(
    { date: s.exactDate, systolic: s.inUnit('mmHg'), diastolic: s.inUnit('mmHg') },
    {
      ...finding,
      mean: s.inUnit('mmHg'),
      position: anyConcept,
      bodySite: s.bodySite,
      method: anyConcept,
      cuffType: snomed(),
      diastolicEndpoint: snomed('255271000', '255272007'),
    },
  ),
  bodyHeights: object({ date: s.exactDate, quantity: s.inUnit('cm') }, { ...finding, position: anyConcept }),
  bodyWeights: object({ date: s.exactDate, quantity: s.inUnit('kg') }, { ...finding, clothing: snomed('248160001') }),
  bodyTemperatures: object(
    { date: s.exactDate, quantity: s.inUnit('°C') },
    { ...finding, type: { ...snomed(), arbitrary: fc.constant({ snomed: '415974002' }) } },
  ),
  functionalStatuses: object(
    { code: anyConcept },
    { ...finding, date: early, aids, value: answer(anyConcept), isMental: flag },
  ),
  hearingFunctions: object({ value: answer(snomed('15188001', '162339002')) }, { ...finding, date: early, aids }),
  visualFunctions: object({ value: answer(snomed('397540003', '45089002')) }, { ...finding, date: early, aids }),
  smokingStatuses: object(
    { value: answer(anyConcept) },
    {
      ...finding,
      period: s.period,
      tobaccoType: anyConcept,
      frequency: anyConcept,
      amount: s.inUnit('/d'),
      packYears: s.count(0, 60),
    },
  ),
  encounters: object(
    { setting: names('AMBULATORY EMERGENCY INPATIENT VIRTUAL') },
    {
      status: names('FINISHED PLANNED IN_PROGRESS'),
      startDate: early,
      endDate: late,
      participants: list(object({ partyKey: author('party') }, { role: among('roles', anyConcept) })),
      contactReasons: list(
        object(
          {},
          {
            problemKey: link('problem', 'problems'),
            procedureKey: link('procedure', 'procedures'),
            text: from('label', text),
            comment,
          },
          { either: [['problemKey', 'procedureKey', 'text']], needs: { comment: 'problemKey' } },
        ),
        1,
      ),
      origin: anyConcept,
      destination: anyConcept,
      locationKey: among('locations', link('locations', 'locations')),
    },
  ),
  labResults: LAB_RESULT,
  goals: object(
    { description: text },
    {
      comment,
      status: names('ACTIVE PROPOSED COMPLETED CANCELLED'),
      startDate: s.day,
      dueDate: s.day,
      target: object(
        { measure: anyConcept },
        { value: s.goalValue, deviceKeys: list(link('devices', 'medicalDevices'), 1) },
      ),
      addressedProblemKey: among('addressedProblems', link('addressedProblems', 'problems')),
    },
  ),
  wounds: object({ code: anyConcept }, { ...condition, assessments: list(assessment, 1), drains: aids }),
};
