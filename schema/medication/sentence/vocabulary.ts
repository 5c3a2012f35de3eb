import { hdbeCodes, SNOMED } from '../../../src/fhir/systems.js';
import type { Words } from '../../core/language.js';

export type Noun = readonly [one: Words, several: Words];

// prettier-ignore
export const TIME_UNITS: ReadonlyMap<string, Noun> = new Map([
  ['s', [['second', 'seconde', 'seconde'], ['seconds', 'seconden', 'secondes']]],
  ['min', [['minute', 'minuut', 'minute'], ['minutes', 'minuten', 'minutes']]],
  ['h', [['hour', 'uur', 'heure'], ['hours', 'uur', 'heures']]],
  ['d', [['day', 'dag', 'jour'], ['days', 'dagen', 'jours']]],
  ['wk', [['week', 'week', 'semaine'], ['weeks', 'weken', 'semaines']]],
  ['mo', [['month', 'maand', 'mois'], ['months', 'maanden', 'mois']]],
  ['a', [['year', 'jaar', 'an'], ['years', 'jaar', 'ans']]],
]);

/** "Toutes les heures" but "tous les jours"; "elk uur" but "elke dag". */
export const FEMININE_IN_FRENCH = ['s', 'min', 'h', 'wk'];
export const NEUTER_IN_DUTCH = ['h', 'a'];

// prettier-ignore
const COUNTED: [ucum: string, Noun][] = [
  ['{tbl}', [['tablet', 'tablet', 'comprimé'], ['tablets', 'tabletten', 'comprimés']]],
  ['{capsule}', [['capsule', 'capsule', 'gélule'], ['capsules', 'capsules', 'gélules']]],
  ['[drp]', [['drop', 'druppel', 'goutte'], ['drops', 'druppels', 'gouttes']]],
  ['{puff}', [['puff', 'puf', 'bouffée'], ['puffs', 'pufs', 'bouffées']]],
  ['{sachet}', [['sachet', 'zakje', 'sachet'], ['sachets', 'zakjes', 'sachets']]],
  ['{patch}', [['patch', 'pleister', 'patch'], ['patches', 'pleisters', 'patchs']]],
  ['{suppository}', [['suppository', 'zetpil', 'suppositoire'], ['suppositories', 'zetpillen', 'suppositoires']]],
];

/** The units that are words, by their code and by each of their spellings. */
export const COUNTED_UNITS: ReadonlyMap<string, Noun> = new Map(
  COUNTED.flatMap(([code, noun]) => [code, `{${noun[0][0]}}`, ...noun.flat()].map((key) => [key, noun] as const)),
);

const inSystem = (system: string, rows: Record<string, Words>): ReadonlyMap<string, Words> =>
  new Map(Object.entries(rows).map(([code, words]) => [`${system}|${code}`, words]));

export const ROUTES = inSystem(SNOMED, {
  '26643006': ['by mouth', 'oraal', 'par voie orale'],
  '47625008': ['intravenously', 'intraveneus', 'par voie intraveineuse'],
  '78421000': ['intramuscularly', 'intramusculair', 'par voie intramusculaire'],
  '34206005': ['subcutaneously', 'subcutaan', 'par voie sous-cutanée'],
  '37839007': ['under the tongue', 'onder de tong', 'par voie sublinguale'],
  '37161004': ['rectally', 'rectaal', 'par voie rectale'],
  '46713006': ['nasally', 'nasaal', 'par voie nasale'],
  '45890007': ['transdermally', 'transdermaal', 'par voie transdermique'],
  '6064005': ['topically', 'lokaal', 'par voie topique'],
});

/** What follows "as needed". One of the codes says no more than that. */
export const AS_NEEDED_CONDITIONS = inSystem(hdbeCodes('AsNeededCriterium'), {
  NC0001: ['for a seizure', 'bij een aanval', 'en cas de crise'],
  NC0002: ['for shortness of breath', 'bij kortademigheid', "en cas d'essoufflement"],
  NC0003: ['for diarrhoea', 'bij diarree', 'en cas de diarrhée'],
  NC0004: ['for pain', 'bij pijn', 'en cas de douleur'],
  NC0005: ['for itching', 'bij jeuk', 'en cas de démangeaisons'],
  NC0006: ['', '', ''],
  NC0007: ['for headache', 'bij hoofdpijn', 'en cas de maux de tête'],
  NC0008: ['for fever', 'bij koorts', 'en cas de fièvre'],
  NC0009: ['for high fever', 'bij hoge koorts', 'en cas de forte fièvre'],
  NC0010: ['for fever or pain', 'bij koorts of pijn', 'en cas de fièvre ou de douleur'],
  NC0011: ['for cough', 'bij hoest', 'en cas de toux'],
  NC0012: ['for menstrual pain', 'bij menstruatiepijn', 'en cas de douleurs menstruelles'],
});
