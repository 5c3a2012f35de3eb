import { ObjectType } from 'type-graphql';
import { Element, extension } from '../core/element.js';
import { optional } from '../core/fields.js';
import { FhirDateTime } from '../core/scalars.js';
import { Quantity } from './quantity.js';

@ObjectType({ description: 'A stretch of time. Either end may be open.' })
export class Period extends Element<fhir4.Period> {
  @optional(() => FhirDateTime, 'When it begins.', 'Period.start')
  get start() {
    return this.element.start;
  }

  @optional(() => FhirDateTime, 'When it ends, that day or moment included.', 'Period.end')
  get end() {
    return this.element.end;
  }

  @optional(
    () => Quantity,
    'How long it lasts, where the sender says so.',
    'Period.extension(ext-TimeInterval.Duration)',
  )
  get duration() {
    return Quantity.of(extension(this.element, 'duration')?.valueDuration);
  }
}
