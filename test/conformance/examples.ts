import { readFhir } from '../../src/fhir/read.js';
import { DEFAULT_LIMITS } from '../../src/limits.js';
import { readShared, sharedFiles } from '../support/shared.js';

export const readSharedFhir = async (path) => (await readFhir(readShared(path), DEFAULT_LIMITS)).value;

export const officialExamples = () => Promise.all(sharedFiles('cbb/examples').map(readSharedFhir));

/** The errors of a resource on its own: not those of the Bundle around it, nor of references that leave it. */
export async function errorsOfResource(validator, resource, level = 'STRICT') {
  const entry = { fullUrl: 'urn:uuid:3f2b8c1d-5e6a-4b7c-8d9e-0f1a2b3c4d5e', resource };
  const issues = await validator.validate({ resourceType: 'Bundle', type: 'document', entry: [entry] }, level);
  return issues.filter(
    ({ severity, code, path }) =>
      severity === 'error' &&
      path.startsWith('Bundle.entry[0].resource') &&
      !['composition-first', 'unresolved-reference'].includes(code),
  );
}
