import type { ADDITIONAL_SECTIONS, CrrSection } from '../../src/fhir/sections.js';
import { enumeration } from '../core/enumeration.js';
import type { Words } from '../core/language.js';

// prettier-ignore
export const SectionKind = enumeration('SectionKind', 'The eleven sections of a clinical report, and any other.', {
  ADMINISTRATIVE_DATA: ['ADMINISTRATIVE_DATA', 'Administrative data', 'Administratieve gegevens', 'Données administratives', 'Contact persons, health professionals, organisations and locations.'],
  MEDICATION: ['MEDICATION', 'Medication', 'Medicatie', 'Médication', 'Medicines that were prescribed, used or given.'],
  ALLERGIES: ['ALLERGIES', 'Allergies and intolerances', 'Allergieën en intoleranties', 'Allergies et intolérances'],
  PROBLEMS: ['PROBLEMS', 'Problems', 'Problemen', 'Problèmes', 'Diagnoses, symptoms and complaints.'],
  PROCEDURES: ['PROCEDURES', 'Procedures', 'Verrichtingen', 'Interventions', 'Procedures that were done or requested.'],
  IMMUNIZATIONS: ['IMMUNIZATIONS', 'Vaccinations', 'Vaccinaties', 'Vaccinations'],
  MEDICAL_DEVICES: ['MEDICAL_DEVICES', 'Medical devices', 'Medische hulpmiddelen', 'Dispositifs médicaux'],
  VITAL_SIGNS: ['VITAL_SIGNS', 'Vital signs', 'Vitale parameters', 'Paramètres vitaux', 'Blood pressure, height, weight and temperature.'],
  FUNCTIONAL_STATUS: ['FUNCTIONAL_STATUS', 'Functional status', 'Functionele toestand', 'État fonctionnel', 'Functional and mental status, hearing and vision, and their aids.'],
  SOCIAL_HISTORY: ['SOCIAL_HISTORY', 'Social history', 'Sociale anamnese', 'Anamnèse sociale', 'Smoking.'],
  ENCOUNTERS: ['ENCOUNTERS', 'Encounters', 'Contacten', 'Contacts', 'Consultations, visits and stays.'],
  ADDITIONAL: ['ADDITIONAL', 'Additional section', 'Bijkomende sectie', 'Section supplémentaire', 'Any other section, such as lab results. Its `code` says which.'],
}) satisfies Record<CrrSection, string>;

export const ADDITIONAL_SECTION_TITLES: Record<keyof typeof ADDITIONAL_SECTIONS, Words> = {
  LAB_RESULTS: ['Laboratory results', 'Laboratoriumresultaten', 'Résultats de laboratoire'],
  GOALS: ['Treatment objectives', 'Behandeldoelen', 'Objectifs de traitement'],
  WOUNDS: ['Wounds', 'Wonden', 'Plaies'],
};

// prettier-ignore
export const SectionState = enumeration('SectionState', 'What a section amounts to. Only `NONE_KNOWN` means "there are none".', {
  HAS_ENTRIES: ['HAS_ENTRIES', 'Has entries', 'Bevat gegevens', 'Contient des données', 'It, or a section within it, has entries to show.'],
  NONE_KNOWN: ['NONE_KNOWN', 'None known', 'Geen bekend', 'Aucun connu', 'The sender states that none are known.'],
  NO_INFORMATION: ['NO_INFORMATION', 'No information', 'Geen informatie', 'Aucune information', 'The sender did not ask, or does not know.'],
  WITHHELD: ['WITHHELD', 'Withheld', 'Afgeschermd', 'Masqué', "The sender, or the caller's scopes, may be keeping some or all entries back."],
  INCOMPLETE: ['INCOMPLETE', 'Incomplete', 'Onvolledig', 'Incomplet', 'Some or all entries cannot be followed. `entryReferences` names them.'],
  TEXT_ONLY: ['TEXT_ONLY', 'Text only', 'Alleen tekst', 'Texte uniquement', 'It has a narrative and no entries. Show the narrative.'],
  EMPTY: ['EMPTY', 'Empty', 'Leeg', 'Vide', 'It holds nothing, and does not say why.'],
});

// prettier-ignore
export const NarrativeStatus = enumeration('NarrativeStatus', 'How a narrative relates to the rest of its record.', {
  GENERATED: ['generated', 'Generated', 'Gegenereerd', 'Généré', 'It says only what the other fields say.'],
  EXTENSIONS: ['extensions', 'Generated, with extensions', 'Gegenereerd, met extensies', 'Généré, avec extensions'],
  ADDITIONAL: ['additional', 'With additional information', 'Met bijkomende informatie', 'Avec des informations en plus'],
  EMPTY: ['empty', 'Empty', 'Leeg', 'Vide', 'It is a placeholder.'],
});

export const AttestationMode = enumeration('AttestationMode', 'The capacity in which someone vouches for a report.', {
  PERSONAL: ['personal', 'Personal', 'Persoonlijk', 'Personnel'],
  PROFESSIONAL: ['professional', 'Professional', 'Beroepsmatig', 'Professionnel'],
  LEGAL: ['legal', 'Legally responsible', 'Wettelijk verantwoordelijk', 'Responsable légal'],
  OFFICIAL: ['official', 'For an organisation', 'Namens een organisatie', "Au nom d'une organisation"],
});

export const RelationType = enumeration('RelationType', 'What a report does to an earlier one.', {
  REPLACES: ['replaces', 'Replaces', 'Vervangt', 'Remplace'],
  APPENDS: ['appends', 'Adds to', 'Vult aan', 'Complète'],
  TRANSFORMS: ['transforms', 'Converts', 'Zet om', 'Convertit'],
  SIGNS: ['signs', 'Signs', 'Ondertekent', 'Signe'],
});

export const Confidentiality = enumeration('Confidentiality', 'How sensitive the sender holds a report to be.', {
  UNRESTRICTED: ['U', 'Unrestricted', 'Onbeperkt', 'Sans restriction'],
  LOW: ['L', 'Low', 'Laag', 'Faible'],
  MODERATE: ['M', 'Moderate', 'Matig', 'Modérée'],
  NORMAL: ['N', 'Normal', 'Normaal', 'Normale'],
  RESTRICTED: ['R', 'Restricted', 'Beperkt', 'Restreinte'],
  VERY_RESTRICTED: ['V', 'Very restricted', 'Zeer beperkt', 'Très restreinte'],
});
