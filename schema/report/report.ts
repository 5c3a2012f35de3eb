import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import type { Issue } from '../../src/fhir/issue.js';
import { Language } from '../core/language.js';
import { dateTime } from './core/dates.js';
import { finish } from './core/draft.js';
import { Entries } from './core/entries.js';
import { given, Place, required } from './core/given.js';
import { Origins } from './core/origins.js';
import { identifier } from './datatypes/identifier.js';
import { addComposition, ReportInput } from './document/composition.js';
import { narrate } from './document/narrative.js';

export { ReportInput };

const ROOT = 'report';

export interface BuiltReport {
  /** If `issues` has errors, this lacks the faulty values: it may be validated, but must not be sent. */
  bundle: fhir4.Bundle;
  /** What is wrong with the input itself, at paths such as `report.goals[0].dueDate`. */
  issues: Issue[];
  /** Points an issue that was found in `bundle` at the nearest input field. */
  toInputIssue: (issue: Issue) => Issue;
  /** `issues`, and those found in `bundle` at their input fields, with each mistake told once. */
  allIssues: (found: readonly Issue[]) => Issue[];
}

export function buildReport(report: ReportInput): BuiltReport {
  const issues: Issue[] = [];
  const origins = new Origins(ROOT);
  const input = given(report, new Place(ROOT, issues));
  const now = new Date().toISOString();
  if (input.identifier) {
    required(input, 'date', 'With an identifier, give the date too, so that sending again sends the same report.');
  }
  const date = dateTime(input.date);
  const fresh = { system: 'urn:ietf:rfc:3986', value: `urn:uuid:${randomUUID()}` };
  const id = finish<fhir4.Identifier | undefined>(identifier(input.identifier), 'Bundle.identifier', origins) ?? fresh;
  const entries = new Entries(`${id.system}|${id.value}`, input.language?.value ?? Language.EN, date?.value ?? now);
  const entry = entries.finish(addComposition(input, date ?? now, entries), origins);
  const byUrl = new Map(entry.map(({ fullUrl, resource }) => [fullUrl, resource]));
  narrate(entry[0]?.resource as fhir4.Composition, (to) => byUrl.get(to?.reference ?? ''), entries.language);
  const toInputIssue = (issue: Issue) => origins.toInputIssue(issue);
  return {
    bundle: { resourceType: 'Bundle', identifier: id, type: 'document', timestamp: now, entry },
    issues,
    toInputIssue,
    allIssues: (found) => merge(issues, found.map(toInputIssue)),
  };
}

/**
 * A faulty field is left out of the Bundle, where the validator then misses it: at that field or at one around it.
 * And one field can stand in many places, as a panel's date does.
 */
function merge(own: Issue[], found: Issue[]): Issue[] {
  const explained = new Set<string>();
  for (const { path = '' } of own) {
    for (const { index } of `${path}.`.matchAll(/[.[]/g)) explained.add(path.slice(0, index));
  }
  const kept = [...own, ...found.filter(({ path = '' }) => !explained.has(path))];
  return [...new Map(kept.map((issue) => [`${issue.path} ${issue.code} ${issue.message}`, issue])).values()];
}
