import { createContext, use } from 'react';

export const LOCALES = { en: 'English', nl: 'Nederlands', fr: 'Français' };
export type Locale = keyof typeof LOCALES;
export const isLocale = (tag: string): tag is Locale => Object.hasOwn(LOCALES, tag);
export const LocaleContext = createContext<Locale>('en');

/** The app's own words. Section titles, statuses, flags and dosages come translated from the server. */
const WORDS = {
  appName: ['Clinical reports', 'Klinische verslagen', 'Rapports cliniques'],
  language: ['Language', 'Taal', 'Langue'],
  patients: ['Patients', 'Patiënten', 'Patients'],
  search: ['Search by name', 'Zoeken op naam', 'Rechercher par nom'],
  choosePatient: ['Choose a patient', 'Kies een patiënt', 'Choisissez un patient'],
  loading: ['Loading…', 'Laden…', 'Chargement…'],
  more: ['Show more', 'Meer tonen', 'Afficher plus'],
  retry: ['Try again', 'Opnieuw proberen', 'Réessayer'],
  failed: ['Could not be loaded.', 'Kon niet worden geladen.', 'Chargement impossible.'],
  notFound: ['Not found', 'Niet gevonden', 'Introuvable'],
  nothingRecorded: ['Nothing recorded', 'Niets geregistreerd', "Rien d'enregistré"],
  reports: ['Reports', 'Verslagen', 'Rapports'],
  allergies: ['Allergies', 'Allergieën', 'Allergies'],
  medication: ['Medication', 'Medicatie', 'Médication'],
  prescription: ['prescription', 'voorschrift', 'prescription'],
  use: ['use', 'gebruik', 'utilisation'],
  administration: ['administration', 'toediening', 'administration'],
  request: ['request', 'aanvraag', 'demande'],
  role: ['role', 'rol', 'rôle'],
  goals: ['Goals', 'Doelen', 'Objectifs'],
  wounds: ['Wounds', 'Wonden', 'Plaies'],
  laboratory: ['Laboratory', 'Laboratorium', 'Laboratoire'],
  trend: ['Lab trend', 'Verloop van een labotest', "Évolution d'une analyse"],
  allValues: ['All values', 'Alle waarden', 'Toutes les valeurs'],
  test: ['Test', 'Test', 'Analyse'],
  result: ['Result', 'Resultaat', 'Résultat'],
  range: ['Reference range', 'Referentiewaarden', 'Valeurs de référence'],
  date: ['Date', 'Datum', 'Date'],
  due: ['Due date', 'Streefdatum', 'Échéance'],
  size: ['Length × width × depth', 'Lengte × breedte × diepte', 'Longueur × largeur × profondeur'],
  tissue: ['Tissue', 'Weefsel', 'Tissu'],
  infected: ['Infected', 'Geïnfecteerd', 'Infectée'],
  prohibited: ['Must NOT be given or done', 'NIET geven of uitvoeren', 'À NE PAS donner ni faire'],
  modified: [
    'Has a condition that is not shown',
    'Heeft een voorbehoud dat niet wordt getoond',
    'Comporte une réserve non affichée',
  ],
  narrative: ["The sender's text", 'Tekst van de afzender', "Texte de l'expéditeur"],
  deeper: ['Subsections that are not shown:', 'Niet getoonde subsecties:', 'Sous-sections non affichées :'],
  partial: [
    'You may see only part of this report.',
    'U mag slechts een deel van dit verslag zien.',
    "Vous ne pouvez voir qu'une partie de ce rapport.",
  ],
  replacement: [
    'Open the report that replaces it',
    'Open het vervangende verslag',
    'Ouvrir le rapport qui le remplace',
  ],
  sendReport: ['Send a report', 'Verslag versturen', 'Envoyer un rapport'],
  writeReport: ['Write one', 'Zelf opstellen', 'Le rédiger'],
  sendFile: ['Or send a file', 'Of een bestand versturen', 'Ou envoyer un fichier'],
  drop: [
    'Drop a FHIR Bundle here, as JSON or XML',
    'Sleep een FHIR Bundle hierheen, als JSON of XML',
    'Déposez ici un Bundle FHIR, en JSON ou XML',
  ],
  patient: ['Patient', 'Patiënt', 'Patient'],
  author: ['Author', 'Auteur', 'Auteur'],
  goal: ['Goal', 'Doel', 'Objectif'],
  firstName: ['First name', 'Voornaam', 'Prénom'],
  lastName: ['Last name', 'Achternaam', 'Nom'],
  ssin: ['National number', 'Rijksregisternummer', 'Numéro national'],
  birthDate: ['Date of birth', 'Geboortedatum', 'Date de naissance'],
  nihdi: ['NIHDI number', 'RIZIV-nummer', 'Numéro INAMI'],
  loinc: ['LOINC code', 'LOINC-code', 'Code LOINC'],
  unit: ['Unit', 'Eenheid', 'Unité'],
  description: ['Description', 'Omschrijving', 'Description'],
  send: ['Send', 'Versturen', 'Envoyer'],
  sending: ['Sending…', 'Versturen…', 'Envoi…'],
  sendFailed: [
    'Sending failed. It is safe to send again.',
    'Versturen is mislukt. Opnieuw versturen kan geen kwaad.',
    "L'envoi a échoué. Vous pouvez renvoyer sans risque.",
  ],
  openReport: ['Open the report', 'Open het verslag', 'Ouvrir le rapport'],
  CREATED: ['The report is stored.', 'Het verslag is opgeslagen.', 'Le rapport est enregistré.'],
  DUPLICATE: ['This report was stored before.', 'Dit verslag was al opgeslagen.', 'Ce rapport était déjà enregistré.'],
  REJECTED: ['Refused. Nothing was stored.', 'Geweigerd. Er is niets opgeslagen.', "Refusé. Rien n'a été enregistré."],
} satisfies Record<string, [en: string, nl: string, fr: string]>;

export type Word = keyof typeof WORDS;

export function wordsIn(locale: Locale) {
  const column = Object.keys(LOCALES).indexOf(locale);
  return Object.fromEntries(Object.entries(WORDS).map(([key, row]) => [key, row[column]])) as Record<Word, string>;
}

export const useWords = () => wordsIn(use(LocaleContext));
