import { ObjectType } from 'type-graphql';
import { absentReasonOf } from '../../src/fhir/absence.js';
import { Element } from '../core/element.js';
import { enumerated, required } from '../core/fields.js';
import { AbsentReason } from '../enums/status.js';

interface Marked {
  path: string;
  reason: string;
}

@ObjectType({ description: 'A value that the sender marked as missing, rather than leaving it out.' })
export class AbsentValue extends Element<Marked> {
  @required(() => String, 'Where the value would stand, such as `Patient.birthDate`.', 'the marked element')
  get path() {
    return this.element.path;
  }

  @enumerated(AbsentReason, 'Why it is missing.', 'extension(data-absent-reason), or a null flavour')
  get reason() {
    return this.element.reason;
  }
}

export function absentValuesIn(resource: fhir4.FhirResource): AbsentValue[] {
  const found: Marked[] = [];
  const visit = (value: unknown, path: string): void => {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) return value.forEach((item, index) => visit(item, `${path}[${index}]`));
    const reason = absentReasonOf(value);
    if (reason !== undefined) found.push({ path, reason });
    else
      for (const [key, child] of Object.entries(value))
        if (key !== 'contained') visit(child, `${path}.${key.replace(/^_/, '')}`);
  };
  visit(resource, resource.resourceType);
  return AbsentValue.all(found);
}
