import { startFacade } from './facade.js';

const IDS = `{ patients(name: "Vandenbroucke") { nodes { id documents(first: 1) { nodes { id } } } } }`;

/** The façade on the demo data, with the ids of the patient and the report that have something of everything. */
export async function startDemo(settings = {}) {
  const facade = await startFacade({ demo: true, ...settings });
  const [patient] = (await facade.data(IDS)).patients.nodes;
  return { ...facade, patientId: patient.id, documentId: patient.documents.nodes[0].id };
}
