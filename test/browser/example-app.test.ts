import { writeXml } from '../../src/fhir/xml/write.js';
import { stringifyJson } from '../../src/fhir/json.js';
import { buildReport } from '../../schema/report/report.js';
import { launchChromium, openPage } from './chromium.js';
import { card, startExample, textWith } from './example.js';

let browser, example, opened, page;
beforeAll(async () => ([browser, example] = await Promise.all([launchChromium(), startExample()])));
afterAll(() => Promise.all([browser?.close(), example?.close()]));
beforeEach(async () => ({ page } = opened = await openPage(browser, example.url, [example.api.origin])));
afterEach(async () => {
  await opened.close();
  expect(opened.faults).toEqual([]);
});

const follow = (name) => page.getByRole('link', { name }).first().click();

test('from a search to a patient, a trend and a report, in three languages', async () => {
  await page.getByRole('link', { name: 'Delvaux' }).waitFor();
  await page.getByRole('searchbox').fill('vanden');
  await page.getByRole('link', { name: 'Delvaux' }).waitFor({ state: 'detached' });
  await follow('Vandenbroucke');
  await page.getByRole('searchbox').fill('');

  expect(await textWith(card(page, 'Allergies'), 'Penicillin')).toContain('Hives');
  expect(await textWith(card(page, 'Goals'), 'HbA1c onder')).toMatch(/Due date: 30 Sept? 2025/);
  expect(await textWith(card(page, 'Medication'), 'Metformin')).toContain('a day');
  expect(await textWith(card(page, 'Wounds'), 'Tissue')).toMatch(/cm × .*cm/);
  await card(page, 'Lab trend').getByText('All values (8)').waitFor();
  expect(await page.locator('svg circle').count()).toBe(8);
  await page.getByRole('link', { name: 'Delvaux' }).waitFor();
  await page.getByRole('heading', { level: 1 }).click();
  await opened.screenshot('example-app');
  await opened.screenshot('example-patient', { fullPage: true });

  // The mistaken 6.40 was corrected, and is in no trend.
  await page.getByRole('combobox', { name: 'Test' }).selectOption({ label: 'Potassium' });
  await page.getByRole('img', { name: 'Potassium: 4.60 mmol/L → 4.10 mmol/L' }).waitFor();
  expect(await page.locator('svg circle').count()).toBe(2);

  await follow('voetkliniek');
  expect(await textWith(card(page, 'Laboratory'), 'Sodium')).toMatch(/Sodium 134 mmol\/L ?Low 135.*145/);
  const indentOf = async (name) =>
    (await page.getByRole('rowheader', { name }).getAttribute('style')).match(/[\d.]+/)[0];
  expect(await Promise.all(['Blood chemistry', 'Electrolytes', 'Sodium'].map(indentOf))).toEqual(['0', '2.5', '3.75']);
  expect(await page.getByRole('region').count()).toBeGreaterThan(11);
  await opened.screenshot('example-report', { fullPage: true });

  await page.getByRole('combobox', { name: 'Language' }).selectOption('nl');
  expect(await textWith(card(page, 'Laboratorium'), 'Natrium')).toContain('Laag');
  await page.getByRole('combobox', { name: 'Taal' }).selectOption('fr');
  await card(page, 'Laboratoire').getByText('Ionogramme').waitFor();
  expect(await page.locator('html').getAttribute('lang')).toBe('fr');
});

test('a superseded report is marked, and leads to its correction', async () => {
  await follow('Vandenbroucke');
  await card(page, 'Reports')
    .getByRole('listitem')
    .filter({ hasText: /Superseded|Replaced/ })
    .getByRole('link')
    .click();
  await textWith(card(page, 'Laboratory'), '6.40');
  await opened.screenshot('example-superseded');
  await page.getByRole('alert').getByRole('link').click();
  await textWith(card(page, 'Laboratory'), '4.60 mmol/L');
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('"none known" and "not asked" look different', async () => {
  const allergiesIn = async (patient, report) => {
    await follow(patient);
    await follow(report);
    await page.getByRole('heading', { name: report }).waitFor();
    return card(page, /^Allergies/)
      .locator('.notice')
      .getAttribute('class');
  };
  expect(await allergiesIn('Delvaux', 'Rapport de sortie')).toBe('notice good');
  expect(await allergiesIn('Benhaddou', 'Consultation report')).toBe('notice unknown');
});

test('the form shows each issue beside its field, and stores the mended report once', async () => {
  const field = (group, name) => page.getByRole('group', { name: group }).getByLabel(name);
  const issueAt = async (input) => page.locator(`[id="${await input.getAttribute('aria-describedby')}"]`).innerText();
  const send = async (outcome) => {
    await page.getByRole('button', { name: 'Send', exact: true }).click();
    await page.getByText(outcome).waitFor();
  };
  await follow('Send a report');
  await send('Refused');
  await opened.screenshot('example-form-empty', { fullPage: true });
  expect(await page.getByRole('group', { name: 'Patient' }).locator('[aria-invalid=true]').count()).toBeGreaterThan(0);

  await field('Patient', 'First name').fill('Noor');
  await field('Patient', 'Last name').fill('Wauters');
  await field('Patient', 'National number').fill('72030511210');
  await field('Author', 'Last name').fill('Coppens');
  await field('Laboratory', 'Test').fill('Potassium');
  await field('Laboratory', 'LOINC').fill('2823-3');
  await field('Laboratory', 'Result').fill('4,10');
  await field('Laboratory', 'Unit').fill('mmol/L');
  await field('Goal', 'Description').fill('Walk every day');
  await field('Goal', 'Due date').fill('2025-02-30');
  await send('This is not a number');
  expect(await issueAt(field('Laboratory', 'Result'))).toContain('not a number');
  expect(await issueAt(field('Goal', 'Due date'))).toMatch(/date|day/);
  expect(await page.locator('[aria-invalid=true]').count()).toBe(2);
  await opened.screenshot('example-form', { fullPage: true });

  await field('Laboratory', 'Result').fill('4.10');
  await field('Goal', 'Due date').fill('2025-09');
  await send('The report is stored.');
  await send('stored before');
  await page.getByRole('navigation').getByText('Noor Wauters').waitFor();
  await follow('Open the report');
  await textWith(card(page, 'Laboratory'), '4.10 mmol/L');
});

const reportOf = (value) => ({
  identifier: { system: 'https://example.org/files', value },
  date: '2025-05-06',
  patient: { identifiers: [{ system: 'https://example.org/people', value }], names: [{ lastName: 'Zoë Lefèvre' }] },
  author: { names: [{ lastName: 'Coppens' }] },
  labResults: [
    { code: { loinc: '2823-3', text: 'Potassium' }, value: { quantity: { value: '4.10', unit: 'mmol/L' } } },
  ],
});

const declared = (xml) => `<?xml version="1.0" encoding="ISO-8859-1"?>${xml.replace(/^<\?xml.*?\?>/, '')}`;

test.each([
  ['utf-16.json', (bundle) => Buffer.from(`\ufeff${stringifyJson(bundle)}`, 'utf16le')],
  ['latin-1.xml', (bundle) => Buffer.from(declared(writeXml(bundle)), 'latin1')],
])('a dropped file keeps its accents and decimals: %s', async (name, encode) => {
  await follow('Send a report');
  const dataTransfer = await page.evaluateHandle(`{
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array([${[...encode(buildReport(reportOf(name)).bundle)]}])], '${name}'));
    transfer;
  }`);
  await page.getByText('Drop a FHIR Bundle').dispatchEvent('drop', { dataTransfer });
  await follow('Open the report');
  await textWith(card(page, 'Laboratory'), '4.10 mmol/L');
  await textWith(page.getByRole('main'), 'Zoë Lefèvre');
});

test('a withdrawn report is marked in the list and on its page', async () => {
  const report = reportOf('withdrawn');
  const { patient, author, identifier } = report;
  const sent = await example.api.submit(buildReport(report).bundle);
  const withdrawal = buildReport({ patient, author, replaces: identifier, status: 'entered-in-error' }).bundle;
  expect((await example.api.submit(withdrawal)).status).toBe('CREATED');

  await page.goto(`${example.url}#patient=${sent.patient.id}`);
  await card(page, 'Reports').getByRole('listitem').filter({ hasText: 'Withdrawn' }).getByRole('link').click();
  await textWith(page.getByRole('alert'), 'Withdrawn');
});

test('a broken file is refused with the place of the fault', async () => {
  await follow('Send a report');
  const buffer = Buffer.from('{\n  "resourceType": "Bundle",,\n}');
  await page
    .getByLabel('Drop a FHIR Bundle')
    .setInputFiles({ name: 'broken.json', mimeType: 'application/json', buffer });
  expect(await textWith(card(page, 'Or send a file'), 'Refused')).toContain('line 2');
});
