import { ResourceType } from './registry.js';
import { Resource } from './resource.js';

@ResourceType('A record that has no type of its own in this schema. `fhir` holds all of it.')
export class OtherResource extends Resource {}
