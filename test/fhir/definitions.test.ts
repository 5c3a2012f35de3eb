import { coreCodeSystem, coreProfile, coreValueSet } from '../../src/fhir/core-package.js';
import { boundCodes, resourceDefinition, resourceTypeNames, typeNamed } from '../../src/fhir/definitions.js';

const property = (type, name) => typeNamed(type).properties.get(name);

test('only the concrete resources of R4 are resource types', () => {
  expect(resourceTypeNames()).toHaveLength(146);
  for (const name of ['DomainResource', 'Quantity', 'constructor', '__proto__', 7]) {
    expect(resourceDefinition(name)).toBeUndefined();
  }
});

test('a type has what it inherits, in order', () => {
  expect([...typeNamed('Age').properties.keys()].join(' ')).toBe('id extension value comparator unit system code');
  expect(typeNamed('Age').invariants.map(({ key }) => key)).toEqual(['ele-1', 'qty-3', 'age-1']);
  expect(typeNamed('positiveInt').json).toBe('number');
});

test('elements have their choices, cardinality, targets and flags', () => {
  expect(property('Observation', 'effectivePeriod').element).toBe(property('Observation', 'effectiveDateTime').element);
  expect(property('Observation', 'status').element).toMatchObject({ min: 1, list: false, modifier: true });
  expect(property('Observation', 'specimen').element.targets).toEqual(['Specimen']);
  expect(property('Observation', 'focus').element.targets).toBeUndefined();
  expect(property('Extension', 'url').element.attribute).toBe(true);
  expect(property('Composition.section', 'section').type).toBe(typeNamed('Composition.section'));
});

test('a required binding has its codes, nested ones too, unless they cannot be listed', () => {
  const codes = boundCodes(property('Observation', 'status').element.valueSet);
  expect(codes['http://hl7.org/fhir/observation-status']).toEqual(expect.arrayContaining(['final', 'corrected']));
  expect(boundCodes(property('Attachment', 'contentType').element.valueSet)).toBeUndefined();
});

test("the specification's profiles and terminology can be looked up", () => {
  expect(coreProfile('http://hl7.org/fhir/StructureDefinition/SimpleQuantity').differential.element).toContainEqual(
    expect.objectContaining({ path: 'Quantity.comparator', max: '0' }),
  );
  const [classes] = Object.values(coreValueSet('http://terminology.hl7.org/ValueSet/v3-ActEncounterCode'));
  expect(classes).toEqual(expect.arrayContaining(['AMB', 'ACUTE']));
  expect(classes).not.toContain('_ActEncounterCode');
  expect(coreCodeSystem('http://terminology.hl7.org/CodeSystem/v3-NullFlavor')).toContain('UNK');
  expect(coreValueSet('http://hl7.org/fhir/ValueSet/observation-codes')).toBeUndefined();
});
