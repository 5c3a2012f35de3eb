// Faults that senders make, applied blindly to any place in a resource where they fit. They know nothing of the
// validator's rules, so many of them are harmless, and that verdict has to be right too.

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isDate = (value) => typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value);
const CHOICE =
  /^(value|effective|onset|abatement|performed|occurrence|timing|deceased|detail|due|collected|dose|rate|bounds|asNeeded|medication)[A-Z]/;
const isChoice = ({ key }) => CHOICE.test(key) && !['doseAndRate', 'doseQuantity'].includes(key);
const OTHER_TYPES = { String: 'text', Boolean: true, Period: { start: '2020-01-01' }, CodeableConcept: { text: 'x' } };

const set = (make) => (place) => void (place.holder[place.key] = make(place.value));
const add = (key, value) => (place) => void (place.value[key] = structuredClone(value));
const isText = ({ value }) => typeof value === 'string';
const holdsObject = ({ value }) => isObject(value);
const isList = ({ value }) => Array.isArray(value);
const isExtension = ({ path }) => /xtension\[\d+\]$/.test(path);
const isQuantity = ({ key, value }) => /quantity$|^(low|high)$/i.test(key) && isObject(value);
const isRoot = ({ path }) => path === 'id';
const narrative = (html) => ({ status: 'generated', div: `<div xmlns="http://www.w3.org/1999/xhtml">${html}</div>` });
const BIRTH_TIME = 'http://hl7.org/fhir/StructureDefinition/patient-birthTime';

function remove({ holder, key }) {
  if (Array.isArray(holder)) holder.splice(key, 1);
  else Reflect.deleteProperty(holder, key);
}

function retype(type, keep) {
  return (place) => {
    if (!keep) remove(place);
    place.holder[CHOICE.exec(place.key)[1] + type] = structuredClone(OTHER_TYPES[type]);
  };
}

/** Each is a test of where it fits, and the change. */
export const FAULTS = {
  'missing element': [({ holder }) => !Array.isArray(holder), remove],
  'missing item': [({ holder }) => Array.isArray(holder) && holder.length > 1, remove],
  'repeated item': [isList, ({ value }) => value.push(structuredClone(value[0]))],
  'other code': [({ key, value }) => key === 'code' && typeof value === 'string', set(() => '12345678')],
  'other word': [
    ({ key }) => /^(status|use|gender|intent|\w+Unit|country|criticality)$/.test(key),
    set(() => 'banana'),
  ],
  'other status': [({ key }) => key === 'status', set(() => 'entered-in-error')],
  'other use': [({ key }) => key === 'use', set(() => 'old')],
  'other system': [({ key }) => key === 'system', set(() => 'https://hospital.test/codes')],
  'relative system': [({ key }) => key === 'system', set(() => 'local')],
  'text for a concept': [({ value }) => value?.coding, set(() => ({ text: 'In words' }))],
  'second coding': [
    ({ key }) => key === 'coding',
    ({ value }) => value.push({ system: 'urn:oid:1.2.56.7', code: 'x' }),
  ],
  'unknown element': [holdsObject, add('colour', 'green')],
  'misspelt element': [({ key }) => /^[a-z]/.test(key), (at) => (remove(at), (at.holder[`${at.key}s`] = at.value))],
  'number for text': [isText, set(() => 7)],
  'text for a number': [({ value }) => ['number', 'boolean'].includes(typeof value), set(String)],
  'text for an object': [holdsObject, set(() => 'text')],
  'item for a list': [isList, set(([first]) => first)],
  'list for an item': [(place) => !isList(place), set((value) => [value])],
  'empty text': [isText, set(() => '')],
  'empty list': [isList, set(() => [])],
  'empty object': [holdsObject, set(() => ({}))],
  null: [() => true, set(() => null)],
  'padded text': [isText, set((text) => `${text} `)],
  'impossible date': [({ value }) => isDate(value), set((date) => `${date.slice(0, 5)}02-30${date.slice(10)}`)],
  'local date': [({ value }) => isDate(value), set(() => '31/01/2020')],
  'time with no zone': [({ value }) => isDate(value), set((date) => `${date.slice(0, 10)}T10:00:00`)],
  'year only': [({ value }) => isDate(value), set((date) => date.slice(0, 4))],
  'period that ends first': [({ value }) => isDate(value?.start), add('end', '1901-01-01')],
  'negative number': [({ value }) => typeof value === 'number', set(() => -1)],
  fraction: [({ value }) => typeof value === 'number', set(() => 1.5)],
  comparator: [isQuantity, add('comparator', '<')],
  'other unit': [isQuantity, add('code', 'mol')],
  'misspelt unit': [isQuantity, add('code', 'mmHg')],
  'script in a narrative': [isRoot, (at) => (at.holder.text = narrative('<script>go()</script>Text'))],
  'broken narrative': [isRoot, (at) => (at.holder.text = narrative('<b>Text'))],
  'language by name': [isRoot, (at) => (at.holder.language = 'Nederlands')],
  'misplaced extension': [holdsObject, add('extension', [{ url: BIRTH_TIME, valueDateTime: '2020-01-01' }])],
  'choice as text': [isChoice, retype('String')],
  'choice as boolean': [isChoice, retype('Boolean')],
  'choice as period': [isChoice, retype('Period')],
  'choice as concept': [isChoice, retype('CodeableConcept')],
  'two choices': [isChoice, retype('String', true)],
  'absent and present': [({ key }) => /^value[A-Z]/.test(key), (at) => (at.holder.dataAbsentReason = { text: 'Lost' })],
  'nested beside a value': [isExtension, add('extension', [{ url: 'part', valueString: 'x' }])],
  'foreign extension': [holdsObject, add('extension', [{ url: 'https://hospital.test/flag', valueBoolean: true }])],
  'extension as modifier': [
    ({ path }) => path === 'extension' || path === 'modifierExtension',
    (at) => (remove(at), (at.holder[at.key === 'extension' ? 'modifierExtension' : 'extension'] = at.value)),
  ],
  'lost contained target': [({ key, value }) => key === 'reference' && typeof value === 'string', set(() => '#lost')],
  'other target type': [({ value }) => typeof value?.reference === 'string', set(() => ({ reference: 'Account/1' }))],
};

function* placesIn(holder, keys = [], parent = '') {
  for (const [name, value] of Object.entries(holder)) {
    // These say which rules apply, so changing them would change the question.
    if (keys.length === 0 && ['resourceType', 'meta'].includes(name)) continue;
    const key = Array.isArray(holder) ? Number(name) : name;
    const path = typeof key === 'number' ? `${parent}[${key}]` : parent ? `${parent}.${key}` : key;
    yield { holder, key, value, path, keys };
    if (typeof value === 'object' && value !== null) yield* placesIn(value, [...keys, key], path);
  }
}

/** Every fault at every place where it fits. `make()` gives the changed copy. */
export function variationsOf(resource) {
  return [...placesIn(resource)].flatMap((place) =>
    Object.entries(FAULTS)
      .filter(([, [fits]]) => fits(place))
      .map(([fault, [, change]]) => ({
        fault,
        path: place.path,
        make() {
          const copy = JSON.parse(JSON.stringify(resource));
          const holder = place.keys.reduce((parent, key) => parent[key], copy);
          change({ holder, key: place.key, value: holder[place.key] });
          return copy;
        },
      })),
  );
}
