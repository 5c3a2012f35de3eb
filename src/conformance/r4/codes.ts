import { UCUM } from '../../fhir/systems.js';
import { quote } from '../../fhir/text.js';
import type { Findings } from '../findings.js';
import type { Site } from '../site.js';
import { notInValueSet, type Terminology, uncheckedValueSet } from '../terminology.js';
import { isUcumUnit } from '../ucum.js';

const ABSOLUTE_URI = /^[a-zA-Z][a-zA-Z0-9+.-]*:./;
const MALFORMED_URN = /^urn:(?:oid:(?![0-2](?:\.(?:0|[1-9]\d*))+$)|uuid:(?![\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$))/;
const MIME_TYPE = /^[\w.+-]+\/[\w.+-]+\s*(?:;|$)/;

/** A required binding of R4 itself. */
export function checkBinding(site: Site, valueSet: string, terminology: Terminology, findings: Findings): void {
  if (valueSet.endsWith('/mimetypes')) {
    if (typeof site.value !== 'string' || MIME_TYPE.test(site.value)) return;
    const message = `${quote(site.value)} is not a media type. Write one such as application/pdf.`;
    return findings.settle('required-binding', site.path, message);
  }
  const verdict = terminology.admits(valueSet, site);
  if (verdict === undefined) findings.notChecked(site.path, uncheckedValueSet(valueSet));
  if (verdict !== false) return;
  // Servers parse a bare code into an enumeration and refuse any other, but store a CodeableConcept as it comes.
  const code = site.type.kind === 'primitive' ? 'invalid-code' : 'required-binding';
  findings.settle(code, site.path, notInValueSet(site, valueSet, terminology));
}

/** The `system` of an Identifier, a Coding or a Quantity, and the code where that system is known in full. */
export function checkSystem(site: Site, terminology: Terminology, findings: Findings): void {
  if (site.type.properties.get('system')?.type.name !== 'uri') return;
  const { system = '', code } = site.value as fhir4.Coding;
  if (!ABSOLUTE_URI.test(system) || MALFORMED_URN.test(system.slice(0, 1000))) {
    const message = `${quote(system)} is not a valid absolute URI. Write a URL, or urn:oid: and an OID.`;
    // A concept with a local coding is still carried by its other codings and its text.
    findings.add('invalid-system', `${site.path}.system`, message, site.type.name === 'Coding' ? 'warning' : undefined);
  } else if (system === UCUM) {
    // The table of units is slow to load, so it is consulted only where the outcome counts.
    if (findings.level !== 'STRICT' || code === undefined || isUcumUnit(code) !== false) return;
    const message = `${quote(code)} is not a UCUM unit. Write one such as mm[Hg], 10*9/L or {tablet}, or keep only the unit's text.`;
    findings.add('unknown-code', `${site.path}.code`, message);
  } else if (typeof code === 'string' && terminology.defines(system, code) === false) {
    const message = `The code system ${system} has no code ${quote(code)}. Correct the code or the system.`;
    findings.add('unknown-code', `${site.path}.code`, message);
  }
}
