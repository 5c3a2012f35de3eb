import { EXTENSIONS } from './extension-urls.js';

/** The modifier extensions whose meaning the schema shows. Any other may change a resource in a way that it hides. */
export const KNOWN_MODIFIER_EXTENSIONS: ReadonlySet<string> = new Set([
  ...EXTENSIONS.cyclicalSchedule,
  ...EXTENSIONS.stopType,
]);
