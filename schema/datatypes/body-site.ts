import { ObjectType } from 'type-graphql';
import { Element, extension } from '../core/element.js';
import { codeIn, labelIn } from '../core/enumeration.js';
import { enumerated, optional, translated } from '../core/fields.js';
import { type LanguageArgs, languageOf, type Preference } from '../core/language.js';
import { Laterality } from '../enums/clinical.js';
import { CodeableConcept, conceptLabel } from './concept.js';

@ObjectType({ description: 'A place on the body, with its side.' })
export class BodySite extends Element<fhir4.CodeableConcept> {
  private get side() {
    return extension(this.element, 'laterality')?.valueCodeableConcept;
  }

  @translated('The place and its side, ready to show: `Knee (left)`.', 'bodySite')
  label(args: LanguageArgs, context: Preference) {
    const language = languageOf(args, context);
    const place = conceptLabel(this.element, language);
    const side = labelIn(Laterality, codeIn(Laterality, this.side), language) ?? conceptLabel(this.side, language);
    return place && side ? `${place} (${side.toLowerCase()})` : (place ?? side);
  }

  @optional(() => CodeableConcept, 'The place, without its side.', 'bodySite')
  get location() {
    return this.element.coding || this.element.text ? new CodeableConcept(this.element) : undefined;
  }

  @enumerated(Laterality, 'The side of the body.', 'bodySite.extension(ext-AnatomicalLocation.Laterality)')
  get laterality() {
    return codeIn(Laterality, this.side);
  }

  @optional(
    () => CodeableConcept,
    'The side as the sender coded it.',
    'bodySite.extension(ext-AnatomicalLocation.Laterality)',
  )
  get lateralityCode() {
    return CodeableConcept.of(this.side);
  }
}
