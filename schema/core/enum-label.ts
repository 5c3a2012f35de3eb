import { ObjectType } from 'type-graphql';
import { FacadeError } from '../../src/errors.js';
import { Element } from './element.js';
import { enumerations, labelIn } from './enumeration.js';
import { required } from './fields.js';
import type { Language } from './language.js';

@ObjectType({ description: 'One value of an enum, and how to show it.' })
export class EnumLabel extends Element<{ value: string; label: string }> {
  @required(() => String, 'The value as the schema spells it, such as `FEMALE`.')
  get value() {
    return this.element.value;
  }

  @required(() => String, 'The value, ready to show.')
  get label() {
    return this.element.label;
  }
}

export function enumLabels(name: string, language: Language): EnumLabel[] {
  const values = enumerations.get(name);
  if (!values) {
    const names = [...enumerations.keys()].sort().join(', ');
    throw new FacadeError('BAD_USER_INPUT', `The argument "enum" must be one of: ${names}.`);
  }
  return EnumLabel.all(
    Object.entries(values).map(([value, code]) => ({ value, label: labelIn(values, code, language) ?? value })),
  );
}
