import { type Code, loinc, snomed } from './codes.js';

/** The codes of the components of the building blocks that are Observations. The first is the one to write. */
export const COMPONENTS = {
  systolic: [loinc('8480-6'), snomed('271649006')],
  diastolic: [loinc('8462-4'), snomed('271650006')],
  meanPressure: [snomed('6797001'), loinc('8478-0')],
  diastolicEndpoint: [snomed('85549003')],
  cuffType: [snomed('70665002'), loinc('8358-4')],
  heightPosition: [snomed('425260001'), loinc('8361-8')],
  clothing: [snomed('248159006'), loinc('8352-7')],
  tobaccoType: [snomed('53661000146106')],
  smokingAmount: [snomed('266918002')],
  packYears: [snomed('401201003')],
} as const satisfies Record<string, readonly [Code, ...Code[]]>;
