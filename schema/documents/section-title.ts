import { hasCode } from '../../src/fhir/codes.js';
import { ADDITIONAL_SECTIONS, crrSectionOf } from '../../src/fhir/sections.js';
import { labelIn } from '../core/enumeration.js';
import { Language, say } from '../core/language.js';
import { conceptWords, translationOf } from '../datatypes/concept.js';
import { ADDITIONAL_SECTION_TITLES, SectionKind } from '../enums/documents.js';

const ADDITIONAL = Object.keys(ADDITIONAL_SECTIONS) as (keyof typeof ADDITIONAL_SECTIONS)[];

function ourTitle(section: fhir4.CompositionSection, language: Language): string | undefined {
  const additional = ADDITIONAL.find((name) => hasCode(section.code, ADDITIONAL_SECTIONS[name]));
  return (
    labelIn(SectionKind, crrSectionOf(section), language) ??
    (additional && say(ADDITIONAL_SECTION_TITLES[additional], language))
  );
}

const counts = new WeakMap<fhir4.Composition, Map<string | undefined, number>>();

/** "Current medication" and "Past medication" may share a code, and then only the author's titles tell them apart. */
function sharesItsCode(section: fhir4.CompositionSection, composition: fhir4.Composition): boolean {
  let byTitle = counts.get(composition);
  if (!byTitle) {
    counts.set(composition, (byTitle = new Map<string | undefined, number>()));
    for (let level = composition.section ?? []; level.length > 0; level = level.flatMap((each) => each.section ?? [])) {
      for (const title of level.map((each) => ourTitle(each, Language.EN)))
        byTitle.set(title, (byTitle.get(title) ?? 0) + 1);
    }
  }
  return byTitle.get(ourTitle(section, Language.EN)) !== 1;
}

export function titleOf(
  section: fhir4.CompositionSection,
  composition: fhir4.Composition,
  asked: Language | undefined,
) {
  const language = asked ?? Language.EN;
  const carried = asked && translationOf(section._title, asked);
  if (carried) return carried;
  if (section.title && (!asked || sharesItsCode(section, composition))) return section.title;
  return ourTitle(section, language) ?? section.title ?? (section.code && conceptWords(section.code, language));
}
