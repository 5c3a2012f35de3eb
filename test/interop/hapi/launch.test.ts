import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientOf, idsOf, nextOf } from '../../store/client.js';
import { launchHapi } from './launch.js';

const url = 'https://example.org/StructureDefinition/patient-with-birth-date';
const profile = {
  resourceType: 'StructureDefinition',
  url,
  name: 'PatientWithBirthDate',
  status: 'active',
  kind: 'resource',
  abstract: false,
  type: 'Patient',
  baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Patient',
  derivation: 'constraint',
  differential: { element: [{ id: 'Patient.birthDate', path: 'Patient.birthDate', min: 1 }] },
};

test('the launcher runs a real HAPI with its options and its validator, and leaves no JVM', async () => {
  const profiles = mkdtempSync(join(tmpdir(), 'crr-profiles-'));
  writeFileSync(join(profiles, 'patient.json'), JSON.stringify(profile));
  const hapi = await launchHapi({ clientIds: false, maxPageSize: 2, profiles }).finally(() =>
    rmSync(profiles, { recursive: true }),
  );
  try {
    const { get, post, put, send } = clientOf(hapi.baseUrl);
    expect((await get('metadata')).body).toMatchObject({
      fhirVersion: '4.0.1',
      software: { name: 'HAPI FHIR Server' },
    });

    const patient = { resourceType: 'Patient', name: [{ family: 'Peeters' }] };
    const [created] = [await post(patient), await post(patient), await post(patient)];
    const page = (await get('Patient?family=peeters&_count=100')).body;
    expect(idsOf(page)).toHaveLength(2);
    expect(idsOf((await get(nextOf(page))).body)).toHaveLength(1);
    expect((await put({ ...patient, id: 'chosen' })).status).toBe(404);

    const query = { query: '{ name { family } }' };
    const answer = await send('POST', `Patient/${created.body.id}/$graphql`, query, {
      'content-type': 'application/json',
    });
    expect(answer.body).toEqual({ data: { name: [{ family: 'Peeters' }] } });

    const errorsOf = async (resource) =>
      (await hapi.validate(resource, url)).issues.filter(({ severity }) => severity === 'error');
    expect(hapi.loaded).toEqual({ profiles: 1, terminology: 0, failures: [] });
    expect(await errorsOf(patient)).toMatchObject([{ path: 'Patient', message: expect.stringContaining('birthDate') }]);
    expect(await errorsOf({ ...patient, birthDate: '1980' })).toEqual([]);
  } finally {
    await hapi.close();
  }
  expect(() => process.kill(hapi.pid, 0)).toThrow('ESRCH');
});
