import { enumeration } from '../core/enumeration.js';

export const Laterality = enumeration('Laterality', 'A side of the body. The codes are SNOMED CT.', {
  LEFT: ['7771000', 'Left', 'Links', 'Gauche'],
  RIGHT: ['24028007', 'Right', 'Rechts', 'Droite'],
  BOTH: ['51440002', 'Both sides', 'Beide zijden', 'Des deux côtés'],
});

export const VerificationStatus = enumeration('VerificationStatus', 'How certain a problem or allergy is.', {
  UNCONFIRMED: ['unconfirmed', 'Unconfirmed', 'Niet bevestigd', 'Non confirmé'],
  PROVISIONAL: ['provisional', 'Suspected', 'Vermoed', 'Suspecté'],
  DIFFERENTIAL: ['differential', 'Possible', 'Mogelijk', 'Possible'],
  CONFIRMED: ['confirmed', 'Confirmed', 'Bevestigd', 'Confirmé'],
  REFUTED: ['refuted', 'Ruled out', 'Uitgesloten', 'Exclu', 'Ruled out: the patient does not have it.'],
  ENTERED_IN_ERROR: ['entered-in-error', 'Entered in error', 'Foutief ingevoerd', 'Saisi par erreur'],
});

export const AllergyType = enumeration('AllergyType', 'The mechanism behind a reaction.', {
  ALLERGY: ['allergy', 'Allergy', 'Allergie', 'Allergie'],
  INTOLERANCE: ['intolerance', 'Intolerance', 'Intolerantie', 'Intolérance'],
});

export const AllergyCategory = enumeration('AllergyCategory', 'The kind of substance that causes a reaction.', {
  FOOD: ['food', 'Food', 'Voeding', 'Aliment'],
  MEDICATION: ['medication', 'Medicine', 'Geneesmiddel', 'Médicament'],
  ENVIRONMENT: ['environment', 'Environment', 'Omgeving', 'Environnement'],
  BIOLOGIC: ['biologic', 'Biological substance', 'Biologische stof', 'Substance biologique'],
});

export const Criticality = enumeration('Criticality', 'How dangerous a future reaction could be.', {
  LOW: ['low', 'Low risk', 'Laag risico', 'Risque faible'],
  HIGH: ['high', 'High risk', 'Hoog risico', 'Risque élevé'],
  UNABLE_TO_ASSESS: ['unable-to-assess', 'Cannot be assessed', 'Niet te beoordelen', 'Impossible à évaluer'],
});

export const ReactionSeverity = enumeration('ReactionSeverity', 'How bad a reaction was.', {
  MILD: ['mild', 'Mild', 'Licht', 'Légère'],
  MODERATE: ['moderate', 'Moderate', 'Matig', 'Modérée'],
  SEVERE: ['severe', 'Severe', 'Ernstig', 'Sévère'],
});

export const EncounterClass = enumeration('EncounterClass', 'The setting of a contact with a patient.', {
  AMBULATORY: ['AMB', 'Outpatient', 'Ambulant', 'Ambulatoire'],
  EMERGENCY: ['EMER', 'Emergency', 'Spoed', 'Urgence'],
  FIELD: ['FLD', 'In the field', 'Op locatie', 'Sur le terrain'],
  HOME: ['HH', 'Home visit', 'Huisbezoek', 'Visite à domicile'],
  INPATIENT: ['IMP', 'Inpatient', 'Opname', 'Hospitalisation'],
  INPATIENT_ACUTE: ['ACUTE', 'Acute admission', 'Acute opname', 'Hospitalisation aiguë'],
  INPATIENT_NON_ACUTE: ['NONAC', 'Non-acute admission', 'Niet-acute opname', 'Hospitalisation non aiguë'],
  OBSERVATION: ['OBSENC', 'Observation', 'Observatie', 'Observation'],
  PRE_ADMISSION: ['PRENC', 'Pre-admission', 'Preopname', 'Préadmission'],
  SHORT_STAY: ['SS', 'Short stay', 'Kort verblijf', 'Court séjour'],
  VIRTUAL: ['VR', 'Remote', 'Op afstand', 'À distance'],
});

export const RequestIntent = enumeration('RequestIntent', 'How binding a prescription or request is.', {
  PROPOSAL: ['proposal', 'Proposal', 'Voorstel', 'Proposition'],
  PLAN: ['plan', 'Plan', 'Plan', 'Plan'],
  DIRECTIVE: ['directive', 'Directive', 'Richtlijn', 'Directive'],
  ORDER: ['order', 'Order', 'Voorschrift', 'Prescription'],
  ORIGINAL_ORDER: ['original-order', 'Original order', 'Oorspronkelijk voorschrift', 'Prescription initiale'],
  REFLEX_ORDER: ['reflex-order', 'Follow-on order', 'Vervolgvoorschrift', 'Prescription réflexe'],
  FILLER_ORDER: ['filler-order', "Performer's order", 'Opdracht van de uitvoerder', "Ordre de l'exécutant"],
  INSTANCE_ORDER: ['instance-order', 'Single order', 'Eenmalige opdracht', 'Ordre ponctuel'],
  OPTION: ['option', 'Option', 'Optie', 'Option'],
});

export const RequestPriority = enumeration('RequestPriority', 'How soon a request must be acted on.', {
  ROUTINE: ['routine', 'Routine', 'Routine', 'Routine'],
  URGENT: ['urgent', 'Urgent', 'Dringend', 'Urgent'],
  AS_SOON_AS_POSSIBLE: ['asap', 'As soon as possible', 'Zo snel mogelijk', 'Dès que possible'],
  IMMEDIATE: ['stat', 'Immediately', 'Onmiddellijk', 'Immédiatement'],
});
