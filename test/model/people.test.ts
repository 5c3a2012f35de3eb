import { CBE, NIHDI, SSIN } from '../../src/fhir/systems.js';
import { about, coded, ext, PATIENT, ref, sct, useReader } from './support.js';

const { read, live } = useReader();
const text = (name, valueString) => ext(name, { valueString });
const patient = (elements) => ({ resourceType: 'Patient', id: 'p', ...elements });

test('a patient has names with their parts, numbers and contacts', async () => {
  const official = {
    use: 'official',
    extension: [ext('nameUsage', { valueCode: 'NL4' })],
    _family: { extension: [text('ownPrefix', 'de'), text('ownName', 'Smet'), text('partnerName', 'Maes')] },
    given: ['Elisabeth', 'M.'],
    _given: [null, { extension: [ext('nameQualifier', { valueCode: 'IN' })] }],
    prefix: ['Dr'],
  };
  const resources = [
    patient({
      identifier: [{ system: SSIN, value: '85073003328' }],
      extension: [
        ext('nationality', {
          extension: [{ url: 'code', valueCodeableConcept: coded('urn:iso:std:iso:3166')('BE', 'Belgium') }],
        }),
      ],
      name: [{ use: 'usual', given: ['Lies'] }, official],
      telecom: [
        { system: 'phone', value: '02 000 00 01', use: 'old' },
        { system: 'phone', value: '02 000 00 02', rank: 2 },
        { system: 'phone', value: '0470 00 00 03', use: 'mobile', rank: 1, extension: [text('comment', 'After six')] },
      ],
      gender: 'female',
      birthDate: '1985-07',
      deceasedDateTime: '2025-01-02',
      multipleBirthInteger: 2,
      maritalStatus: { text: 'Married' },
      contact: [
        {
          name: { text: 'Tom Maes' },
          relationship: [sct('127849001', 'Husband')],
          extension: [ext('contactPerson', { valueReference: ref('RelatedPerson/tom') })],
        },
      ],
    }),
    {
      resourceType: 'RelatedPerson',
      id: 'tom',
      patient: PATIENT,
      name: [{ given: ['Tom'], family: 'Maes' }],
      telecom: [{ system: 'email', value: 'tom@mail.example' }],
    },
  ];
  expect(
    await read(
      'Patient',
      resources,
      `label givenName ssin phone email gender genderLabel(language: NL) birthDate isDeceased deathDate isMultipleBirth birthOrder
       officialName { firstNames initials family lastName lastNamePrefix partnerLastName usage titlesBefore }
       nationalities { label } maritalStatus { label } contactPoints { use comment }
       contacts { name relationships { label } contactPerson { name email } }`,
    ),
  ).toEqual({
    label: 'Dr Elisabeth M. de Smet-Maes',
    givenName: 'Lies',
    ssin: '85073003328',
    phone: '0470 00 00 03',
    email: null,
    gender: 'FEMALE',
    genderLabel: 'Vrouw',
    birthDate: '1985-07',
    isDeceased: true,
    deathDate: '2025-01-02',
    isMultipleBirth: true,
    birthOrder: 2,
    officialName: {
      firstNames: ['Elisabeth'],
      initials: ['M.'],
      family: 'de Smet-Maes',
      lastName: 'Smet',
      lastNamePrefix: 'de',
      partnerLastName: 'Maes',
      usage: 'OWN_THEN_PARTNER',
      titlesBefore: ['Dr'],
    },
    nationalities: [{ label: 'Belgium' }],
    maritalStatus: { label: 'Married' },
    contactPoints: [
      { use: 'OLD', comment: null },
      { use: null, comment: null },
      { use: 'MOBILE', comment: 'After six' },
    ],
    contacts: [
      {
        name: 'Tom Maes',
        relationships: [{ label: 'Husband' }],
        contactPerson: { name: 'Tom Maes', email: 'tom@mail.example' },
      },
    ],
  });
});

test('an address has every part, and none is guessed from its lines', async () => {
  const parts = [
    text('street', 'Kaai'),
    text('houseNumber', '12'),
    text('houseNumberIndication', 'to'),
    text('additionalAddressInformation', 'Woonboot'),
  ];
  const address = [
    {
      extension: [ext('language', { valueCode: 'nl' })],
      use: 'home',
      type: 'both',
      line: ['Kaai to 12', 'bus 3'],
      _line: [{ extension: parts }, { extension: [text('postBox', '3')] }],
      city: 'Drongen',
      district: 'Gent',
      postalCode: '9031',
      country: 'BE',
    },
    { line: ['Rue Haute 7'] },
  ];
  const { addresses } = await read(
    'Patient',
    [patient({ address })],
    'addresses { label street houseNumber houseNumberIndication additionalInformation postBox city municipality postalCode country language use type }',
  );
  expect(addresses).toEqual([
    {
      label: 'Kaai to 12, bus 3, 9031 Drongen, BE',
      street: 'Kaai',
      houseNumber: '12',
      houseNumberIndication: 'OPPOSITE',
      additionalInformation: 'Woonboot',
      postBox: '3',
      city: 'Drongen',
      municipality: 'Gent',
      postalCode: '9031',
      country: 'BE',
      language: 'nl',
      use: 'HOME',
      type: 'BOTH',
    },
    expect.objectContaining({ label: 'Rue Haute 7', street: null, houseNumber: null }),
  ]);
});

test.each([
  ['A', 'A', null],
  ['A 2 hoog', 'A', '2 hoog'],
  [' bis', null, 'bis'],
])('the suffix "%s" is letter %s and addition %s', async (packed, houseNumberLetter, houseNumberAddition) => {
  const address = [{ line: ['Kaai 12'], _line: [{ extension: [text('houseNumberSuffix', packed)] }] }];
  expect(await read('Patient', [patient({ address })], 'address { houseNumberLetter houseNumberAddition }')).toEqual({
    address: { houseNumberLetter, houseNumberAddition },
  });
});

const CARE = [
  {
    resourceType: 'PractitionerRole',
    id: 'role',
    practitioner: ref('Practitioner/doctor'),
    organization: ref('Organization/clinic'),
    specialty: [sct('394582007', 'Dermatology')],
  },
  {
    resourceType: 'Practitioner',
    id: 'doctor',
    identifier: [{ system: NIHDI, value: '10000000000' }],
    name: [{ given: ['An'], family: 'Claes' }],
  },
  {
    resourceType: 'Organization',
    id: 'clinic',
    name: 'De Linde',
    identifier: [{ system: CBE, value: '0000000097' }],
    type: [{ text: 'Hospital' }],
  },
];

test('a party leads through a role to the professional and the organisation', async () => {
  const { generalPractitioners } = await read(
    'Patient',
    [patient({ generalPractitioner: [ref('PractitionerRole/role')] }), ...CARE],
    'generalPractitioners { label professional { nihdi } role { specialties { label } } organization { name cbe types { label } } }',
  );
  expect(generalPractitioners).toEqual([
    {
      label: 'An Claes',
      professional: { nihdi: '10000000000' },
      role: { specialties: [{ label: 'Dermatology' }] },
      organization: { name: 'De Linde', cbe: '0000000097', types: [{ label: 'Hospital' }] },
    },
  ]);
});

test('a reference that cannot be followed keeps its display and identifier', async () => {
  const generalPractitioner = [
    ref('Practitioner/gone', 'Dr Gone'),
    { identifier: { system: NIHDI, value: '10000000000' } },
    ref('https://elsewhere.example/fhir/Practitioner/1'),
  ];
  const answer = await read(
    'Patient',
    [patient({ generalPractitioner })],
    'generalPractitioners { label identifier { value } resourceType target { id } }',
  );
  expect(answer.generalPractitioners).toEqual([
    { label: 'Dr Gone', identifier: null, resourceType: 'Practitioner', target: null },
    { label: '10000000000', identifier: { value: '10000000000' }, resourceType: null, target: null },
    { label: null, identifier: null, resourceType: 'Practitioner', target: null },
  ]);
});

test('a location has its numbers and its organisation', async () => {
  const identifier = ['Location', 'Department'].map((name) => ({
    system: `https://fhir.healthdata.be/NamingSystem/${name}IdentificationNumber`,
    value: name[0],
  }));
  const ward = {
    resourceType: 'Location',
    id: 'ward',
    status: 'active',
    name: 'Ward 4',
    identifier,
    address: { city: 'Gent' },
    managingOrganization: ref('Organization/clinic'),
  };
  expect(
    await read(
      'Location',
      [ward, ...CARE],
      'name status locationNumber departmentNumber addresses { city } organization { label }',
    ),
  ).toEqual({
    name: 'Ward 4',
    status: 'ACTIVE',
    locationNumber: 'L',
    departmentNumber: 'D',
    addresses: [{ city: 'Gent' }],
    organization: { label: 'De Linde' },
  });
});

test('an unknown code reads as null, and a value that was marked absent says why', async () => {
  const _birthDate = { extension: [ext('dataAbsentReason', { valueCode: 'asked-declined' })] };
  expect(
    await live(
      [patient({ gender: 'F', _birthDate })],
      '... on Patient { gender genderLabel birthDate absentValues { path reason } }',
    ),
  ).toEqual({
    gender: null,
    genderLabel: null,
    birthDate: null,
    absentValues: [{ path: 'Patient.birthDate', reason: 'DECLINED' }],
  });
});

test('a record with no type of its own keeps the common fields, its extensions and its FHIR', async () => {
  const flag = about('Flag', 'flag', {
    meta: { profile: ['https://sender.example/flag'] },
    text: { status: 'generated', div: '<div xmlns="http://www.w3.org/1999/xhtml"><b>Falls</b> &amp; more</div>' },
    extension: [
      { url: 'https://sender.example/score', valueDecimal: 2.5 },
      { url: 'https://sender.example/other', valueCode: 'x' },
    ],
    modifierExtension: [{ url: 'https://sender.example/negated', valueBoolean: true }],
    status: 'entered-in-error',
    code: { text: 'Fall risk' },
  });
  const answer = await read(
    'OtherResource',
    [flag],
    `resourceType label status isEnteredInError profiles unknownModifiers narrative { text }
     score: extensions(url: "https://sender.example/score") { text value } extensions { isModifier }`,
  );
  expect(answer).toEqual({
    resourceType: 'Flag',
    label: 'Fall risk',
    status: 'ENTERED_IN_ERROR',
    isEnteredInError: true,
    profiles: ['https://sender.example/flag'],
    unknownModifiers: ['https://sender.example/negated'],
    narrative: { text: 'Falls & more' },
    score: [{ text: '2.5', value: 2.5 }],
    extensions: [{ isModifier: false }, { isModifier: false }, { isModifier: true }],
  });
  expect((await live([flag], '... on Resource { fhir }')).fhir).toMatchObject({
    code: flag.code,
    extension: flag.extension,
  });
});
