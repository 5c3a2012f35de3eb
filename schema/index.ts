import 'reflect-metadata';
import { Encounter } from './care/encounter.js';
import { Goal } from './care/goal.js';
import { DeviceProduct, MedicalDevice } from './care/medical-device.js';
import { ProcedureRequest } from './care/procedure-request.js';
import { Procedure } from './care/procedure.js';
import { Vaccination } from './care/vaccination.js';
import { OtherResource } from './core/other-resource.js';
import type { Resource } from './core/resource.js';
import { Composition } from './documents/composition.js';
import { Observation } from './findings/finding.js';
import { FunctionalOrMentalStatus, HearingFunction, VisualFunction } from './findings/functioning.js';
import { SmokingStatus } from './findings/smoking-status.js';
import { BloodPressure, BodyHeight, BodyTemperature, BodyWeight, OtherVitalSign } from './findings/vital-signs.js';
import { LabReport } from './laboratory/lab-report.js';
import { LabResult } from './laboratory/lab-result.js';
import { Specimen } from './laboratory/specimen.js';
import { MedicationAdministration } from './medication/administration.js';
import { MedicationAgreement } from './medication/agreement.js';
import { MedicationProduct } from './medication/product.js';
import { MedicationUse } from './medication/use.js';
import { ContactPerson } from './people/contact-person.js';
import { HealthProfessional, HealthProfessionalRole } from './people/health-professional.js';
import { Location, Organization } from './people/organization.js';
import { Patient } from './people/patient.js';
import { Allergy } from './problems/allergy.js';
import { Problem } from './problems/condition.js';
import { WoundAssessment } from './wounds/wound-assessment.js';
import { WoundImage } from './wounds/wound-image.js';
import { Wound } from './wounds/wound.js';
import type { Kind } from '../src/fhir/kinds.js';

/** A kind that has no class does not compile. */
const BY_KIND: Record<Kind, new (located: never) => Resource> = {
  Allergy,
  BloodPressure,
  BodyHeight,
  BodyTemperature,
  BodyWeight,
  Composition,
  ContactPerson,
  DeviceProduct,
  Encounter,
  FunctionalOrMentalStatus,
  Goal,
  HealthProfessional,
  HealthProfessionalRole,
  HearingFunction,
  LabReport,
  LabResult,
  Location,
  MedicalDevice,
  MedicationAdministration,
  MedicationAgreement,
  MedicationProduct,
  MedicationUse,
  Observation,
  Organization,
  OtherResource,
  OtherVitalSign,
  Patient,
  Problem,
  Procedure,
  ProcedureRequest,
  SmokingStatus,
  Specimen,
  Vaccination,
  VisualFunction,
  Wound,
  WoundAssessment,
  WoundImage,
};

export const resourceTypes = Object.values(BY_KIND);

export { bindReadModel } from './core/bind.js';
export { Node, Resource, view } from './core/resource.js';
export { Composition, Patient };
