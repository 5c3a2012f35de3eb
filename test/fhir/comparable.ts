import { decimalText } from '../../src/fhir/decimals.js';
import { canonicalNarrative } from '../../src/fhir/narrative.js';

/** Shows the written form of each number to `toEqual`, and hides how a narrative happens to be serialised. */
export function comparable(holder) {
  const show = (value, key) => {
    if (typeof value === 'number') return { number: decimalText(holder, key) };
    if (typeof value === 'string') return key === 'div' ? canonicalNarrative(value) : value;
    return typeof value === 'object' && value !== null ? comparable(value) : value;
  };
  if (Array.isArray(holder)) return holder.map(show);
  return Object.fromEntries(Object.entries(holder).map(([key, value]) => [key, show(value, key)]));
}
