import { LEVELS } from '../conformance/rules.js';
import { oneOf, onOff, text, wholeNumber } from '../server/settings/kinds.js';
import { optional, preset, SETTINGS } from '../server/settings/table.js';

const { dataDir, profiles, maxBodyBytes, maxEntries, maxElements, maxNesting } = SETTINGS;
const conformance = optional(oneOf(...LEVELS), 'level to check at; CRR if not given');
const json = preset(onOff, false, 'print the results as JSON');

/** The flags of each command but `serve`, whose flags are the settings. */
export const FLAGS = {
  store: { port: { ...SETTINGS.port, default: 8080 }, dataDir },
  validate: { conformance, profiles, json, maxBodyBytes, maxEntries, maxElements, maxNesting },
  submit: {
    url: preset(text('url'), 'http://127.0.0.1:4000', 'address of the running server'),
    conformance,
    token: optional(text('token'), 'bearer token to send'),
    json,
  },
  token: {
    patient: optional(text('id'), 'confine the token to the patient with this id'),
    ssin: optional(text('number'), 'confine the token to the patient with this national number'),
    scope: optional(text('scopes'), 'SMART scopes; patient/*.cruds for a patient if not given, else user/*.cruds'),
    subject: preset(text('name'), 'developer', 'who the audit line names'),
    expiresIn: preset(wholeNumber(1, 86_400), 3600, 'seconds until the token expires'),
    dataDir,
  },
};
