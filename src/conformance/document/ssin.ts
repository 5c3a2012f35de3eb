import { SSIN_SYSTEMS } from '../../fhir/systems.js';
import type { Findings } from '../findings.js';
import type { ResourceSite } from '../site.js';

export const isSsin = ({ system }: fhir4.Identifier): boolean => SSIN_SYSTEMS.includes(system ?? '');

/** The number is also written as on the identity card, 85.07.30-033.28. */
export const ssinDigits = (value: string): string => value.replace(/[.\s-]/g, '');

/**
 * The last two of eleven digits are 97 less the first nine modulo 97, with a 2 put before those for a birth from 2000.
 * A bis number raises the month by 20 or 40 and follows the same sum.
 */
export function hasSsinCheckDigits(value: string): boolean {
  const digits = ssinDigits(value);
  if (!/^\d{11}$/.test(digits)) return false;
  return ['', '2'].some((century) => 97 - (Number(century + digits.slice(0, 9)) % 97) === Number(digits.slice(9)));
}

export function checkSsins(resource: ResourceSite, findings: Findings): void {
  for (const identifier of resource.get<fhir4.Identifier>('identifier')) {
    const { value } = identifier.value;
    if (identifier.type.name !== 'Identifier' || !isSsin(identifier.value)) continue;
    if (value === undefined || hasSsinCheckDigits(value)) continue;
    const message =
      'This national number (SSIN) is not eleven digits with matching check digits. Look for a typing error.';
    findings.add('ssin-check-digits', `${identifier.path}.value`, message);
  }
}
