import type { Issue } from './issue.js';
import { tidy } from './tidy.js';

/** The system of our own issue and error codes, in `OperationOutcome.issue.details`. */
const CODES = 'urn:crr-graphql:issue';

type IssueType = fhir4.OperationOutcomeIssue['code'];

/** `type` is FHIR's broad kind of issue: https://hl7.org/fhir/R4/valueset-issue-type.html. */
export function outcomeOf(issues: readonly Issue[], type: IssueType = 'invalid'): fhir4.OperationOutcome {
  return {
    resourceType: 'OperationOutcome',
    issue: issues.map(({ severity, code, message, path }) => ({
      severity,
      code: severity === 'information' ? 'informational' : type,
      // Some clients show the one text, and some the other.
      details: { coding: [{ system: CODES, code }], text: message },
      diagnostics: message,
      ...(path && { expression: [path] }),
    })),
  };
}

/** The issues that `outcomeOf` was given. Undefined if another program wrote this outcome. */
export function issuesOf(outcome: fhir4.OperationOutcome): Issue[] | undefined {
  const { issue: written = [] } = tidy(outcome) as Partial<fhir4.OperationOutcome>;
  const issues = written.flatMap(({ severity, details, expression }): Issue[] => {
    const code = details?.coding?.find(({ system }) => system === CODES)?.code;
    if (!code || severity === 'fatal') return [];
    return [{ severity, code, message: details?.text ?? '', ...(expression?.[0] && { path: expression[0] }) }];
  });
  return issues.length > 0 ? issues : undefined;
}
