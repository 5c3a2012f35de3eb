import { caveatOf } from '../../core/caveat.js';
import { extensions, joined } from '../../core/element.js';
import { labelIn } from '../../core/enumeration.js';
import type { Language } from '../../core/language.js';
import { stopTypeIn, unknownModifiersIn } from '../../core/modifiers.js';
import { StopType } from '../../enums/medication.js';
import { dosagesOf, type MedicationRecord, periodOfUse, stepsOf } from '../prescription.js';
import { dosageClause } from './dosage.js';
import { Phrases } from './phrases.js';
import { atMostOne, Unsayable, unsayable } from './whitelist.js';

/** The whole dosage in words, or undefined: a sentence that leaves something out would be another prescription. */
export function dosageSentence(record: MedicationRecord, language: Language): string | undefined {
  const dosages = dosagesOf(record);
  if (dosages.length === 0 || unknownModifiersIn(record).length > 0) return undefined;
  if (record.resourceType === 'MedicationRequest' && record.doNotPerform) return undefined;
  const p = new Phrases(language);
  try {
    const frame = joined([period(record, p), cycle(record, p)], ', ');
    const [first, ...later] = steps(dosages, p);
    const sentences = [
      caveatOf(record, language),
      stop(record, p),
      joined([frame, first], p.say(': ', ': ', ' : ')),
      ...later.map((step) => `${p.say('then', 'daarna', 'ensuite')} ${step}`),
    ];
    return joined(sentences.map((text) => text && `${text.charAt(0).toUpperCase()}${text.slice(1)}.`));
  } catch (error) {
    if (error instanceof Unsayable) return undefined;
    throw error;
  }
}

function steps(dosages: fhir4.Dosage[], p: Phrases): string[] {
  const numbered = dosages.filter(({ sequence }) => sequence !== undefined).length;
  if (numbered > 0 && numbered < dosages.length) unsayable();
  // Only sequence numbers say that dosages add up.
  const link = numbered > 0 ? p.say('; plus ', '; daarnaast ', ' ; en plus ') : p.say('; ', '; ', ' ; ');
  return stepsOf(dosages).map((step) => step.map((dosage) => dosageClause(dosage, p)).join(link));
}

function period(record: MedicationRecord, p: Phrases): string | undefined {
  const stated = atMostOne(...extensions(record, 'periodOfUse'));
  const used = periodOfUse(record);
  if (stated && stated.valuePeriod !== used) unsayable();
  return used && p.period(used);
}

function cycle(record: MedicationRecord, p: Phrases): string | undefined {
  const stated = atMostOne(...extensions(record, 'cyclicalSchedule'));
  if (!stated) return undefined;
  const length = p.measure(stated.valueDuration ?? unsayable());
  return `${p.say('in a repeating cycle of', 'in een herhaalde cyclus van', 'par cycle répété de')} ${length}`;
}

function stop(record: MedicationRecord, p: Phrases): string | undefined {
  const stated = atMostOne(...extensions(record, 'stopType'));
  return stated && (labelIn(StopType, stopTypeIn(stated), p.language) ?? unsayable());
}
