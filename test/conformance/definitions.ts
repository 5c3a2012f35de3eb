import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { hl7 } from '../../src/fhir/systems.js';

const scratch = mkdtempSync(join(tmpdir(), 'crr-profiles-'));
afterAll(() => rmSync(scratch, { recursive: true }));

export const ours = (name) => `https://hospital.test/${name}`;

/** `elements` go by their id without the type. */
export function profile(name, type, elements, baseDefinition = hl7(type)) {
  const element = Object.entries(elements).map(([suffix, rules]) => {
    const id = suffix ? `${type}.${suffix}` : type;
    return { id, path: id.replace(/:[^.]+/g, ''), sliceName: /:([^.]+)$/.exec(id)?.[1], ...rules };
  });
  const head = { resourceType: 'StructureDefinition', url: ours(name), name, derivation: 'constraint' };
  return { ...head, type, baseDefinition, differential: { element } };
}

/** A new folder with these files. What is not text or bytes is written as JSON. */
export function folderWith(files) {
  const folder = mkdtempSync(join(scratch, 'set-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isWritten = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isWritten ? content : JSON.stringify(content));
  }
  return folder;
}
