import { ObjectType } from 'type-graphql';
import { joined, Part } from '../core/element.js';
import { optional, string } from '../core/fields.js';
import { FhirDateTime } from '../core/scalars.js';
import { Party } from './party.js';

@ObjectType({ description: 'A remark on a record.' })
export class Note extends Part<fhir4.Annotation> {
  @string('The remark. It may hold Markdown, and is not safe as HTML.', 'Annotation.text')
  get text(): string | undefined {
    return this.element.text;
  }

  @optional(() => Party, 'Who made it.', 'Annotation.author[x]')
  get author() {
    const { authorReference, authorString } = this.element;
    return Party.of(authorString ? { display: authorString } : authorReference, this.owner);
  }

  @optional(() => FhirDateTime, 'When it was made.', 'Annotation.time')
  get date() {
    return this.element.time;
  }
}

export function notesText(notes: fhir4.Annotation[] | undefined): string | undefined {
  return joined(
    notes?.map(({ text }) => text),
    '\n',
  );
}
