import { addDecimal, decimalText, setDecimal } from './decimals.js';
import type { TypeDefinition } from './definitions.js';
import { isNumberText, type JsonObject } from './json.js';

// A primitive is addressed by its holder and key, since the holder keeps a decimal's written form.

/** The string, number or boolean at `holder[key]` as text. */
export function primitiveText(holder: object, key: string | number): string | undefined {
  const value = (holder as JsonObject)[key];
  return typeof value === 'string' || typeof value === 'boolean' ? String(value) : decimalText(holder, key);
}

/**
 * Sets `holder[key]` to the JSON value that the text stands for. False, with nothing set, if there is none.
 * A holder that is a list must be one that is being built.
 */
export function setPrimitive(holder: object, key: string | number, text: string, { json }: TypeDefinition): boolean {
  if (json === 'string') (holder as JsonObject)[key] = text;
  else if (json === 'number' && isNumberText(text))
    (Array.isArray(holder) ? addDecimal : setDecimal)(holder, key, text);
  else if (json === 'boolean' && (text === 'true' || text === 'false')) (holder as JsonObject)[key] = text === 'true';
  else return false;
  return true;
}
