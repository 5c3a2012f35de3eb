import { type FullIdentifier, keyOf, keysOf, spellingsOf } from '../fhir/identifiers.js';
import type { Connection } from '../upstream/connection.js';
import { token } from '../upstream/search-values.js';

/** The patients who really hold one of these identifiers, whatever the server made of the search. */
export async function findPatients(connection: Connection, identifiers: FullIdentifier[]): Promise<fhir4.Patient[]> {
  const keys = identifiers.map(keyOf);
  const values = identifiers.flatMap(spellingsOf).map(({ system, value }) => token(system, value));
  const found = await connection.searchAny('Patient', 'identifier', values);
  return found.filter((patient) => !isMergedAway(patient) && keysOf(patient).some((key) => keys.includes(key)));
}

/** After a merge, the record that lost keeps its identifiers but is no longer the patient. */
function isMergedAway(patient: fhir4.Patient): boolean {
  return patient.active === false && (patient.link?.some(({ type }) => type === 'replaced-by') ?? false);
}
