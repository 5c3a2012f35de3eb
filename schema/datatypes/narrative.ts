import { ObjectType } from 'type-graphql';
import { narrativeHtml, narrativeText } from '../../src/fhir/narrative.js';
import { Element } from '../core/element.js';
import { enumerated, string } from '../core/fields.js';
import { NarrativeStatus } from '../enums/documents.js';

@ObjectType({ description: 'Text that the sender wrote or generated for people to read.' })
export class Narrative extends Element<fhir4.Narrative> {
  @string('As plain text.', 'Narrative.div')
  text() {
    return this.element.div && narrativeText(this.element.div);
  }

  @string('As sanitised HTML, safe to put in a page.', 'Narrative.div')
  html() {
    return this.element.div && narrativeHtml(this.element.div);
  }

  @enumerated(NarrativeStatus, 'Whether the text says more than the other fields.', 'Narrative.status')
  get status() {
    return this.element.status;
  }
}
