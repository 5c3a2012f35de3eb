import { extension, joined } from '../../core/element.js';
import { codeIn, labelIn } from '../../core/enumeration.js';
import { Laterality } from '../../enums/clinical.js';
import type { Phrases } from './phrases.js';
import { timingClauses } from './timing.js';
import { AS_NEEDED_CONDITIONS, ROUTES } from './vocabulary.js';
import { atMostOne, only, unsayable } from './whitelist.js';

// prettier-ignore
const SAID = [
  'sequence', 'doseAndRate', 'timing', 'asNeededBoolean', 'asNeededCodeableConcept', 'route', 'site', 'method',
  'maxDosePerPeriod', 'maxDosePerAdministration', 'maxDosePerLifetime', 'additionalInstruction', 'patientInstruction', 'text',
] as const;

/** One dosage: "1 tablet, 3 times a day, by mouth, for 5 days". */
export function dosageClause(dosage: fhir4.Dosage, p: Phrases): string {
  only(dosage, ...SAID);
  const { dose, rate } = amounts(dosage, p);
  const { when, limits } = timingClauses(dosage.timing ?? {}, p);
  // Without an amount or a time there is no dosage to make a sentence of, only the sender's text.
  if (![dose, rate, ...when, ...limits].some(Boolean)) unsayable();
  const clauses = [dose, ...when, asNeeded(dosage, p), ...maximums(dosage, p), ...manner(dosage, p), rate, ...limits];
  // Free text may say more than the structured parts do, so it is quoted rather than dropped.
  const quoted = [...new Set([dosage.patientInstruction, dosage.text])].map((text) => text && `“${text}”`);
  const remarks = joined([...(dosage.additionalInstruction ?? []).map((each) => p.concept(each)), ...quoted], '; ');
  return joined([joined(clauses, ', '), remarks && `(${remarks})`]) ?? unsayable();
}

function amounts({ doseAndRate = [] }: fhir4.Dosage, p: Phrases) {
  const amount = atMostOne(...doseAndRate) ?? {};
  const { type, doseQuantity, doseRange, rateQuantity, rateRange, rateRatio } = only(
    amount,
    'type',
    'doseQuantity',
    'doseRange',
    'rateQuantity',
    'rateRange',
    'rateRatio',
  );
  if (type && !type.coding?.some(({ code }) => code === 'ordered')) unsayable();
  const dose = atMostOne(doseQuantity && p.quantity(doseQuantity), doseRange && p.range(doseRange));
  const rate = atMostOne(
    rateQuantity && p.measure(rateQuantity),
    rateRange && p.range(rateRange, (end) => p.measure(end)),
    rateRatio && p.ratio(rateRatio),
  );
  const isBare = dose !== undefined && !p.unit(doseQuantity ?? doseRange?.high ?? doseRange?.low ?? {});
  return {
    dose: isBare ? `${p.say('dose of', 'dosis van', 'dose de')} ${dose}` : dose,
    rate: rate && `${p.say('at a rate of', 'met een snelheid van', 'à un débit de')} ${rate}`,
  };
}

function asNeeded({ asNeededBoolean, asNeededCodeableConcept: condition }: fhir4.Dosage, p: Phrases) {
  if (!atMostOne<unknown>(asNeededBoolean, condition)) return undefined;
  const when = condition && (p.known(condition, AS_NEEDED_CONDITIONS) ?? `(${p.concept(condition)})`);
  return joined([p.say('as needed', 'zo nodig', 'si nécessaire'), when]);
}

function maximums(
  { maxDosePerPeriod, maxDosePerAdministration: atOnce, maxDosePerLifetime: ever }: fhir4.Dosage,
  p: Phrases,
) {
  return [
    atOnce && p.atMost(`${p.quantity(atOnce)} ${p.say('at a time', 'per keer', 'par prise')}`),
    maxDosePerPeriod && p.atMost(p.ratio(maxDosePerPeriod)),
    ever && p.atMost(`${p.quantity(ever)} ${p.say('in a lifetime', 'in het hele leven', 'sur toute la vie')}`),
  ];
}

function manner({ route, site, method }: fhir4.Dosage, p: Phrases) {
  return [
    route && (p.known(route, ROUTES) ?? p.say('route: ', 'toedieningsweg: ', 'voie : ') + p.concept(route)),
    site && p.say('site: ', 'plaats: ', 'site : ') + siteWords(site, p),
    method && p.say('method: ', 'methode: ', 'méthode : ') + p.concept(method),
  ];
}

function siteWords(site: fhir4.CodeableConcept, p: Phrases): string {
  const laterality = extension(site, 'laterality');
  if (!laterality || site.extension?.length !== 1) return p.concept(site);
  const side = labelIn(Laterality, codeIn(Laterality, laterality.valueCodeableConcept), p.language) ?? unsayable();
  return `${p.concept({ ...site, extension: undefined })} (${side.toLowerCase()})`;
}
