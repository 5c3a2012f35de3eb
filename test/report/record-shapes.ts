import fc from 'fast-check';
import * as s from './shapes.js';
import {
  among,
  anyConcept,
  author,
  early,
  flag,
  from,
  late,
  link,
  list,
  names,
  object,
  oneOf,
  snomed,
  text,
  word,
} from './shapes.js';

const HDBE = 'https://fhir.healthdata.be/CodeSystem';
const comment = text;

const name = object(
  { lastName: word },
  {
    use: names('OFFICIAL MAIDEN OLD'),
    firstNames: list(word),
    initials: list(oneOf('J.', 'K.')),
    lastNamePrefix: oneOf('van der', 'de'),
    partnerLastName: word,
    partnerLastNamePrefix: oneOf('van'),
    usage: names('OWN PARTNER PARTNER_THEN_OWN OWN_THEN_PARTNER'),
    titlesBefore: list(word, 1),
    titlesAfter: list(word, 1),
    text,
  },
  { needs: { partnerLastNamePrefix: 'partnerLastName' } },
);
const place = {
  postalCode: oneOf('3000', '5100'),
  city: text,
  municipality: text,
  country: oneOf('BE', 'LU'),
  language: oneOf('nl', 'fr-BE', 'de'),
  use: names('HOME WORK TEMPORARY'),
  type: names('POSTAL PHYSICAL BOTH'),
};
const parts = {
  street: text,
  houseNumber: oneOf('1', '240'),
  houseNumberLetter: oneOf('A', 'bis'),
  houseNumberAddition: oneOf('2', 'bus 3'),
  houseNumberIndication: names('NEAR OPPOSITE'),
  postBox: oneOf('4'),
  additionalInformation: text,
};
const address = object({}, { ...parts, ...place });
const foreignAddress = object({ lines: list(text) }, { city: text });
const contactPoints = list(
  object({ system: names('PHONE EMAIL'), value: text }, { use: names('WORK MOBILE'), comment }),
);
const reachable = { contactPoints, addresses: list(address) };
const gender = names('MALE FEMALE OTHER UNKNOWN');

export const PATIENT = object(
  { ssin: oneOf('57041214838'), names: list(name) },
  {
    ...reachable,
    gender,
    birthDate: s.day,
    isDeceased: flag,
    deathDate: late,
    isMultipleBirth: flag,
    birthOrder: s.count(1, 4),
    nationalities: list({
      ...oneOf('BE', 'MA'),
      select: '{ codings { code } }',
      expected: (code) => ({ codings: [{ code }] }),
    }),
    maritalStatus: s.coded('http://terminology.hl7.org/CodeSystem/v3-MaritalStatus', 'M', 'W'),
    generalPractitionerKeys: list(author('generalPractitioners'), 1),
  },
  {
    either: [
      ['isDeceased', 'deathDate'],
      ['isMultipleBirth', 'birthOrder'],
    ],
  },
);

const product = object(
  { code: anyConcept },
  { description: text, form: anyConcept, ingredients: list(object({ substance: anyConcept }, { strength: s.ratio })) },
);
const recurrence = object(
  { unit: names('HOUR DAY WEEK') },
  { times: s.count(1, 3), maxTimes: s.count(3, 6), per: s.float(1, 3), maxPer: s.float(4, 9) },
);
const schedule = object(
  {},
  {
    frequency: recurrence,
    interval: recurrence,
    count: s.count(1, 3),
    maxCount: s.count(3, 9),
    weekDays: list(names('MONDAY SUNDAY')),
    dayParts: list(names('MORNING BEDTIME WITH_LUNCH')),
    times: list(s.time),
    duration: s.duration,
    administrationDuration: object({ value: s.float(1, 90), unit: s.timeUnit }),
  },
  {
    either: [
      ['frequency', 'interval'],
      ['dayParts', 'times'],
    ],
    needs: { maxCount: 'count' },
  },
);
const rates = { rate: s.quantity, rateRange: s.range };
const dosage = object(
  {},
  {
    sequence: s.count(0, 3),
    dose: s.quantity,
    doseRange: s.range,
    ...rates,
    schedule,
    isAsNeeded: flag,
    asNeededCondition: s.coded(`${HDBE}/AsNeededCriterium`, 'NC0004', 'NC0008'),
    maxDosePerPeriod: s.ratio,
    additionalInstructions: list(anyConcept),
  },
  {
    either: [
      ['dose', 'doseRange'],
      ['rate', 'rateRange'],
      ['isAsNeeded', 'asNeededCondition'],
    ],
  },
);
const instructions = object(
  {},
  { description: text, route: snomed(), dosages: list(dosage), cycle: s.duration },
  { needs: { cycle: 'dosages' } },
);
const course = {
  instructions,
  comment,
  period: s.period,
  stopType: names('TEMPORARY PERMANENT'),
  prescriberKey: author('prescriber'),
  status: names('ACTIVE ON_HOLD STOPPED COMPLETED UNKNOWN'),
};
const medicationReason = snomed('266709005', '79899007');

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
const performerKey = among('performers', author('performers'));
const finding = { comment, status: names('FINAL PRELIMINARY AMENDED CORRECTED'), performerKey };
const answer = (concept) => object({ concept });

const specimen = object(
  { material: snomed('119364003', '122575003') },
  {
    comment,
    source: object({ type: anyConcept }, { name: text }),
    collectedDate: early,
    collectionPeriod: s.period,
    collectionDuration: s.inUnit('min'),
    volume: s.inUnit('mL'),
    method: snomed(),
    bodySite: s.bodySite,
    morphology: snomed(),
    receivedDate: late,
    containers: list(object({}, { type: anyConcept, number: s.count(1, 5) })),
  },
  { either: [['collectedDate', 'collectionPeriod']], needs: { morphology: 'bodySite' } },
);
const FLAGS = 'HIGH LOW NORMAL CRITICALLY_HIGH ABOVE_SCALE RESISTANT TRACE HIGHLY_POSITIVE';
const labFields = {
  ...finding,
  date: early,
  flags: list(names(FLAGS), 1),
  interpretation: text,
  referenceRanges: list(object({}, { ...s.limits, text })),
  method: snomed(),
  resultType: snomed('252275004', '275711006'),
  specimen,
  requesterKey: author('requester'),
};
const labResult = (depth) => {
  const kinds = {
    value: s.anyValue,
    absentReason: names('NOT_PERFORMED ERROR'),
    ...(depth && { members: list(labResult(depth - 1)) }),
  };
  const fields = depth === 2 ? labFields : { date: early, flags: labFields.flags, comment };
  const shape = object({ code: anyConcept }, { ...fields, ...kinds }, { either: [Object.keys(kinds)] });
  return { ...shape, arbitrary: shape.arbitrary.filter((made) => Object.keys(kinds).some((kind) => kind in made)) };
};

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
  contactPersons: object(
    { names: list(name) },
    { contactPoints, addresses: list(foreignAddress), relationships: list(snomed()) },
  ),
  medicationAgreements: object(
    { product },
    {
      ...course,
      date: early,
      reason: among('reasons', medicationReason),
      indicationKey: among('indications', link('indications', 'problems')),
      additionalInformation: snomed('360271000'),
    },
  ),
  medicationUses: object(
    { product },
    {
      ...course,
      recordedDate: late,
      reason: among('reasons', anyConcept),
      statusReason: among('statusReasons', medicationReason),
      isAsAgreed: flag,
    },
  ),
  medicationAdministrations: object(
    { product, date: early, dose: s.quantity },
    {
      ...rates,
      comment,
      performerKey,
      agreedDate: early,
      status: names('COMPLETED NOT_DONE IN_PROGRESS'),
      route: snomed(),
      isDoubleChecked: flag,
      isDeviating: flag,
      deviationReason: snomed('406149000'),
      agreementKey: link('agreement', 'medicationAgreements'),
    },
    { either: [['rate', 'rateRange']] },
  ),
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
  labResults: labResult(2),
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

const organizationKey = link('organization', 'organizations');

/** The lists that come back among a document's `resources`, by their type. */
export const PROVIDERS = {
  healthProfessionals: ['HealthProfessional', object({ names: list(name) }, { ...reachable, gender })],
  organizations: [
    'Organization',
    object({ name: text }, { contactPoints, addresses: list(foreignAddress), types: list(snomed('309915006'), 1) }),
  ],
  locations: ['Location', object({ name: text }, { contactPoints, address, organizationKey })],
};
