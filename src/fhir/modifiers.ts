import { hdbe, nictiz } from './systems.js';

const CYCLICAL_SCHEDULE = 'ext-InstructionsForUse.RepeatPeriodCyclicalSchedule';
const STOP_TYPE = 'ext-StopType';

/** The modifier extensions whose meaning the schema shows. Any other may change a resource in a way that it hides. */
export const KNOWN_MODIFIER_EXTENSIONS: ReadonlySet<string> = new Set([
  hdbe(CYCLICAL_SCHEDULE),
  hdbe(STOP_TYPE),
  nictiz(CYCLICAL_SCHEDULE),
  nictiz(STOP_TYPE),
]);
