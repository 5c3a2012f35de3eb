import { stringifyJson } from '../../src/fhir/json.js';
import { readFhir } from '../../src/fhir/read.js';
import { writeXml } from '../../src/fhir/xml/write.js';
import { DEFAULT_LIMITS } from '../../src/limits.js';

const read = (text) => readFhir(text, DEFAULT_LIMITS);
const patient = (content) => `<Patient xmlns="http://hl7.org/fhir">${content}</Patient>`;
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

describe('reading', () => {
  test('a line that has only extensions keeps its place', async () => {
    const street = '<extension url="street"><valueString value="Veldstraat"/></extension>';
    const { value } = await read(
      patient(`<address><line value="a"/><line id="l">${street}</line><line value="c"/></address>`),
    );
    expect(value.address).toEqual([
      {
        line: ['a', null, 'c'],
        _line: [null, { id: 'l', extension: [{ url: 'street', valueString: 'Veldstraat' }] }, null],
      },
    ]);
  });

  test('prefixes, comments, CDATA, instructions and schema hints make no difference', async () => {
    const xml = `<?xml version="1.0"?><?xml-stylesheet href="a.xsl"?><!-- a & b -->
      <f:Patient xmlns:f="http://hl7.org/fhir" xmlns:h="http://www.w3.org/1999/xhtml"
          xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="http://hl7.org/fhir patient.xsd">
        <f:text><h:div xml:lang='nl'><h:b>K</h:b> <h:i><![CDATA[< 3]]><!-- low --></h:i>\r\n<h:br/></h:div></f:text>
        <!-- c --><![CDATA[ ]]><f:active value='true'></f:active>
      </f:Patient>`;
    const div = `<div ${XHTML} xml:lang="nl"><b>K</b> <i>&lt; 3</i>\n<br/></div>`;
    expect(await read(xml)).toEqual({ value: { resourceType: 'Patient', text: { div }, active: true }, issues: [] });
  });

  test.each([
    ['<colour value="red"/>', { colour: 'red' }],
    ['<constructor><a/></constructor>', { constructor: {} }],
    ['<gender value="male"/><gender value="female"/>', { gender: ['male', 'female'] }],
    ['<meta id="a"/><meta id="b"/>', { meta: [{ id: 'a' }, { id: 'b' }] }],
    ['<active value="1"/><multipleBirthInteger value="1,5"/>', { active: '1', multipleBirthInteger: '1,5' }],
    ['<name/><gender/>', { name: [{}], _gender: {} }],
    ['<contained><Pet><name value="Rex"/></Pet></contained>', { contained: [{ resourceType: 'Pet' }] }],
  ])('a fault that JSON can have too is left for validation to see: %s', async (content, elements) => {
    expect(await read(patient(content))).toEqual({ value: { resourceType: 'Patient', ...elements }, issues: [] });
  });

  test.each([
    ['<name/><name><given value="a"/><given>An</given></name>', 'xml-text', 'Patient.name[1].given[1]'],
    ['<name use="official"/>', 'xml-attribute', 'Patient.name[0]'],
    ['<contained><Basic id="a"/></contained>', 'xml-attribute', 'Patient.contained[0]'],
    ['<name><x:family xmlns:x="urn:x" value="a"/></name>', 'xml-namespace', 'Patient.name[0]'],
    ['<text><div>a</div></text>', 'xml-namespace', 'Patient.text.div'],
    ['<extension><url value="a"/></extension>', 'xml-structure', 'Patient.extension[0]'],
    ['<contained><Basic/><Basic/></contained>', 'xml-structure', 'Patient.contained[0]'],
    ['<__proto__ value="a"/>', 'xml-structure', 'Patient'],
    ['<resourceType value="Bundle"/>', 'xml-structure', 'Patient'],
  ])('a fault that only XML can have is an error with its place: %s', async (content, code, path) => {
    const { issues } = await read(patient(`\n${content}`));
    expect(issues).toEqual([{ severity: 'error', code, path, message: expect.stringContaining('line 2, column') }]);
  });

  test('elements out of order are read, with a warning', async () => {
    expect(await read(patient('<name id="a"/><gender value="male"/><name id="b"/>'))).toMatchObject({
      value: { name: [{ id: 'a' }, { id: 'b' }], gender: 'male' },
      issues: [{ severity: 'warning', code: 'xml-order', path: 'Patient.name[1]' }],
    });
  });

  test.each([
    [patient('\n<name>\n</nane>'), 'xml-syntax', 'line 3, column 7: <name> has to be closed first'],
    [patient('\n<id value="R&D"/>\n\n'), 'xml-syntax', 'line 2, column 13: write & as &amp;'],
    [patient('\n<id value="&nbsp;"/>'), 'xml-syntax', 'line 2, column 12: XML has no entity "&nbsp;"'],
    [patient('<name>').replace('</Patient>', ''), 'xml-syntax', 'ends before <name> is closed'],
    [
      patient(`<name ${Array.from({ length: 1001 }, (_, n) => `a${n}=""`).join(' ')}/>`),
      'xml-syntax',
      '1000 attributes',
    ],
    [`<!DOCTYPE Patient [<!ENTITY a "b">]>${patient('<id value="&a;"/>')}`, 'xml-doctype', 'DOCTYPE'],
  ])('what cannot be read says why (%#)', async (text, code, words) => {
    expect(await read(text)).toEqual({
      value: undefined,
      issues: [{ severity: 'error', code, message: expect.stringContaining(words) }],
    });
  });
});

describe('writing', () => {
  test("elements come in the specification's order, with decimals as they were written", async () => {
    const { value } = await read(
      '{"valueQuantity":{"value":4.10,"id":"q"},"_status":{"id":"s"},"status":"final","resourceType":"Observation","id":"a"}',
    );
    expect(writeXml(value).split('\n')).toEqual([
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<Observation xmlns="http://hl7.org/fhir">',
      '  <id value="a"/>',
      '  <status id="s" value="final"/>',
      '  <valueQuantity id="q">',
      '    <value value="4.10"/>',
      '  </valueQuantity>',
      '</Observation>',
      '',
    ]);
    expect(stringifyJson((await read(writeXml(value))).value)).toContain('"value":4.10');
  });

  test.each([
    ['<div>a&nbsp;b<br>c</div>', 'a\u00a0b<br/>c'],
    ['bare < text', 'bare &lt; text'],
    ['<div>a</div></text><active value="true"/>', 'a<active value="true"></active>'],
  ])('a narrative that is not XHTML becomes so, and stays within its div: %s', async (div, content) => {
    expect(await read(writeXml({ resourceType: 'Patient', text: { div } }))).toEqual({
      value: { resourceType: 'Patient', text: { div: `<div ${XHTML}>${content}</div>` } },
      issues: [],
    });
  });

  test('unknown elements are kept, and nothing in a resource can break the XML', async () => {
    const xml = writeXml({ resourceType: 'Patient', colour: 'red', 'a><b': 'c', id: 'a\u0000"/>' });
    expect((await read(xml)).value).toEqual({ resourceType: 'Patient', id: 'a\ufffd"/>', colour: 'red' });
  });
});
