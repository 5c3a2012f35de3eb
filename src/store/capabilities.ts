import { EXPUNGE } from '../fhir/systems.js';
import { RESOURCE_TYPES } from './resource-types.js';
import { parametersOf } from './search/parameters.js';
import { DEFAULT_COUNT, MAX_COUNT } from './search/query.js';

const INTERACTIONS = ['read', 'vread', 'create', 'update', 'delete', 'search-type'] as const;
const STARTED = new Date().toISOString();

export function capabilities(baseUrl: string): fhir4.CapabilityStatement {
  return {
    resourceType: 'CapabilityStatement',
    status: 'active',
    date: STARTED,
    kind: 'instance',
    software: { name: 'crr-graphql embedded store' },
    implementation: { description: 'A FHIR store on SQLite, for one machine', url: baseUrl },
    fhirVersion: '4.0.1',
    format: ['application/fhir+json', 'json'],
    rest: [
      {
        mode: 'server',
        documentation:
          `Searches take _count (${DEFAULT_COUNT} by default, at most ${MAX_COUNT}), _sort, _total, _elements and _summary=count. ` +
          'Resources are not validated, and references are not checked.',
        security: { cors: false },
        resource: [...RESOURCE_TYPES].map(resourceCapabilities),
        interaction: [{ code: 'transaction' }],
        operation: [EXPUNGE],
      },
    ],
  };
}

function resourceCapabilities(type: string): fhir4.CapabilityStatementRestResource {
  return {
    type,
    interaction: INTERACTIONS.map((code) => ({ code })),
    versioning: 'versioned-update',
    readHistory: false,
    updateCreate: true,
    conditionalCreate: true,
    conditionalRead: 'not-match',
    conditionalUpdate: false,
    conditionalDelete: 'not-supported',
    referencePolicy: ['literal'],
    searchParam: [...parametersOf(type).values()].map(({ name, kind }) => ({
      name,
      type: name === '_profile' ? 'uri' : kind,
    })),
  };
}
