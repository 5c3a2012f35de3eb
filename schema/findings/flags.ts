import { joined } from '../core/element.js';
import { isIn } from '../core/enumeration.js';
import type { Language } from '../core/language.js';
import { conceptLabel } from '../datatypes/concept.js';
import { FLAG_BY_SNOMED, ResultFlag } from '../enums/results.js';

/** A local system may use a letter such as `R` for something else, so its codes are only in `flagCodes`. */
const FLAG_SYSTEMS =
  /ObservationInterpretation$|observation-interpretation$|v2[-/]0078$|\/ResultFlags$|snomed\.info|\.113883\.5\.83$/;

export function flagsIn(interpretations: fhir4.CodeableConcept[] | undefined): string[] {
  const flags: string[] = [];
  for (const { coding = [] } of interpretations ?? []) {
    for (const { system, code = '' } of coding) {
      const flag = FLAG_BY_SNOMED.get(code) ?? code;
      if (isIn(ResultFlag, flag) && !flags.includes(flag) && (!system || FLAG_SYSTEMS.test(system))) flags.push(flag);
    }
  }
  return flags;
}

export function interpretationIn(interpretations: fhir4.CodeableConcept[] | undefined, language: Language) {
  const inWords = interpretations?.filter(({ coding }) => !coding);
  return joined(
    inWords?.map((concept) => conceptLabel(concept, language)),
    '\n',
  );
}
